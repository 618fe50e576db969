<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.sojourn.solvers">
    <solver id="system" class="org.sojourn.model.resort.internal.system.SystemSolver"
        topic="How available and reliable is my system?"/>
    <solver id="chain" class="org.sojourn.model.resort.internal.chain.ChainSolver"
        topic="How available and reliable is my system?"/>
  </extension>
  <extension point="org.sojourn.importers">
    <importer id="resort" name="RESORT input file" extensions="resort" model="system"
        class="org.sojourn.model.resort.internal.system.ResortFile"/>
  </extension>
  <extension point="org.sojourn.importers">
    <importer id="matrix" name="Markov chain (PRISM transitions, Matrix Market)" extensions="tra,mtx" model="chain"
        class="org.sojourn.model.resort.internal.chain.MatrixImporter"/>
  </extension>
  <extension point="org.sojourn.exporters">
    <exporter id="tra" name="PRISM transitions (needs export: tra)" extensions="tra"
        class="org.sojourn.model.resort.internal.chain.TraExporter"/>
  </extension>
  <extension point="org.sojourn.ui.diagrams">
    <blocks model="system" root="structure" groups="blocks" leaves="units" shares="importance/share" sets="outage-causes"
        figures="mtbf|mttf|failure-rate|failure-time mttr|repair-rate|repair-time"/>
    <chain model="chain" transitions="transitions" up="up" initial="initial" shares="states/steady-probability"
        mentions="rewards/*"/>
  </extension>
</plugin>
