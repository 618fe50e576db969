<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="org.sojourn.solvers" name="Solvers" schema="schema/solvers.exsd"/>
  <extension-point id="org.sojourn.importers" name="Importers" schema="schema/importers.exsd"/>
  <extension-point id="org.sojourn.exporters" name="Exporters" schema="schema/exporters.exsd"/>
</plugin>
