<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.sojourn.solvers">
    <solver id="prism" class="org.sojourn.model.prism.internal.PrismSolver"
        topic="How available and reliable is my system?"/>
  </extension>
  <extension point="org.sojourn.importers">
    <importer id="prism" name="PRISM model" extensions="sm,prism" model="prism"
        class="org.sojourn.model.prism.internal.PrismImporter"/>
  </extension>
  <extension point="org.sojourn.ui.languages">
    <language name="PRISM" extensions="sm prism pm props csl pctl" comment="//"
        keywords="ctmc stochastic const int double bool rate prob formula label global module endmodule init endinit rewards endrewards system endsystem true false min max floor ceil round pow mod log filter"/>
  </extension>
</plugin>
