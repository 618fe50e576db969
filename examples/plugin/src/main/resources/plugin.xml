<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.sojourn.solvers">
    <solver id="checkpoint" class="org.example.checkpoint.Checkpoint"/>
  </extension>
  <extension point="org.sojourn.exporters">
    <exporter id="properties" name="Java properties" extensions="properties" class="org.example.checkpoint.PropertiesExporter"/>
  </extension>
</plugin>
