<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.sojourn.exporters">
    <exporter id="table" name="Plain text" extensions="txt" class="org.sojourn.report.internal.Exporters$AsText"/>
    <exporter id="csv" name="CSV" extensions="csv" class="org.sojourn.report.internal.Exporters$AsCsv"/>
    <exporter id="json" name="JSON" extensions="json" class="org.sojourn.report.internal.Exporters$AsJson"/>
    <exporter id="html" name="HTML report" extensions="html,htm" class="org.sojourn.report.internal.Exporters$AsHtml"/>
  </extension>
</plugin>
