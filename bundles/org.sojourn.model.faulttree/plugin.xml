<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.sojourn.solvers">
    <solver id="fault-tree" class="org.sojourn.model.faulttree.internal.FaultTreeSolver"
        topic="How available and reliable is my system?"/>
  </extension>
  <extension point="org.sojourn.importers">
    <importer id="open-psa" name="Open-PSA model" extensions="xml,opsa" model="fault-tree"
        class="org.sojourn.model.faulttree.internal.TreeImporter"/>
    <importer id="galileo" name="Galileo fault tree" extensions="dft" model="fault-tree"
        class="org.sojourn.model.faulttree.internal.TreeImporter"/>
  </extension>
  <extension point="org.sojourn.exporters">
    <exporter id="open-psa" name="Open-PSA model" extensions="xml"
        class="org.sojourn.model.faulttree.internal.openpsa.OpenPsaExporter"/>
  </extension>
  <extension point="org.sojourn.ui.diagrams">
    <tree model="fault-tree" root="top" groups="gates" leaves="events" shares="importance/fussell-vesely" sets="cut-sets"
        figures="probability|mtbf|failure-rate|failure-time" mentions="common-cause/*/events"/>
  </extension>
</plugin>
