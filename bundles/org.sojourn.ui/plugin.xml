<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.sojourn.ui.internal.app.Application"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.sojourn.ui.application" name="Sojourn">
      <property name="appName" value="Sojourn"/>
      <property name="windowImages" value="icons/logo.svg,icons/window.svg"/>
      <property name="preferenceCustomization" value="preferences.ini"/>
      <property name="cssTheme" value="none"/>
    </product>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.sojourn.ui.layout.start" name="Start" class="org.sojourn.ui.internal.app.StartLayout" fixed="true"/>
    <perspective id="org.sojourn.ui.layout.study" name="Study" class="org.sojourn.ui.internal.app.StudyLayout"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.sojourn.ui.start" name="Start" icon="icons/models.svg" class="org.sojourn.ui.internal.views.StartView"/>
    <view id="org.sojourn.ui.models" name="Models" icon="icons/models.svg" class="org.sojourn.ui.internal.views.ModelsView"/>
    <view id="org.sojourn.ui.results" name="Results" icon="icons/results.svg" class="org.sojourn.ui.internal.views.ResultsView"/>
    <view id="org.sojourn.ui.plots" name="Plots" icon="icons/plots.svg" class="org.sojourn.ui.internal.views.PlotsView"/>
    <view id="org.sojourn.ui.tables" name="Tables" icon="icons/tables.svg" class="org.sojourn.ui.internal.views.TablesView"/>
    <view id="org.sojourn.ui.problems" name="Problems" icon="icons/problems.svg" class="org.sojourn.ui.internal.views.ProblemsView"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.sojourn.ui.study" name="Study" icon="icons/study.svg" class="org.sojourn.ui.internal.editor.StudyEditor"/>
  </extension>
  <extension point="org.eclipse.ui.elementFactories">
    <factory id="org.sojourn.ui.studyInput" class="org.sojourn.ui.internal.editor.StudyInput$Factory"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.sojourn.ui.new" name="New Study"/>
    <command id="org.sojourn.ui.open" name="Open Study"/>
    <command id="org.sojourn.ui.close" name="Close the Study"/>
    <command id="org.sojourn.ui.run" name="Run"/>
    <command id="org.sojourn.ui.cancel" name="Cancel the Run"/>
    <command id="org.sojourn.ui.pin" name="Pin the Run"/>
    <command id="org.sojourn.ui.report" name="Export a Report"/>
  </extension>
  <!-- A scheme without a parent, so that no shortcut opens a dialog of the Eclipse IDE. -->
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.sojourn.ui.keys" name="Sojourn"/>
    <key schemeId="org.sojourn.ui.keys" sequence="M1+N" commandId="org.sojourn.ui.new"/>
    <key schemeId="org.sojourn.ui.keys" sequence="M1+O" commandId="org.sojourn.ui.open"/>
    <key schemeId="org.sojourn.ui.keys" sequence="M1+R" commandId="org.sojourn.ui.run"/>
    <key schemeId="org.sojourn.ui.keys" sequence="M1+." commandId="org.sojourn.ui.cancel"/>
    <key schemeId="org.sojourn.ui.keys" sequence="M1+P" commandId="org.sojourn.ui.pin"/>
    <key schemeId="org.sojourn.ui.keys" sequence="M1+E" commandId="org.sojourn.ui.report"/>
    <key schemeId="org.sojourn.ui.keys" sequence="M1+S" commandId="org.eclipse.ui.file.save"/>
    <key schemeId="org.sojourn.ui.keys" sequence="M1+M2+S" commandId="org.eclipse.ui.file.saveAs"/>
    <key schemeId="org.sojourn.ui.keys" sequence="M1+W" commandId="org.sojourn.ui.close"/>
    <key schemeId="org.sojourn.ui.keys" sequence="M1+M2+W" commandId="org.eclipse.ui.file.closeAll"/>
    <key schemeId="org.sojourn.ui.keys" sequence="M1+Q" commandId="org.eclipse.ui.file.exit"/>
    <key schemeId="org.sojourn.ui.keys" sequence="M1+Z" commandId="org.eclipse.ui.edit.undo"/>
    <key schemeId="org.sojourn.ui.keys" sequence="M1+Y" commandId="org.eclipse.ui.edit.redo"/>
    <key schemeId="org.sojourn.ui.keys" sequence="M1+M2+Z" commandId="org.eclipse.ui.edit.redo"/>
    <key schemeId="org.sojourn.ui.keys" sequence="M1+X" commandId="org.eclipse.ui.edit.cut"/>
    <key schemeId="org.sojourn.ui.keys" sequence="M1+C" commandId="org.eclipse.ui.edit.copy"/>
    <key schemeId="org.sojourn.ui.keys" sequence="M1+V" commandId="org.eclipse.ui.edit.paste"/>
    <key schemeId="org.sojourn.ui.keys" sequence="M1+A" commandId="org.eclipse.ui.edit.selectAll"/>
    <key schemeId="org.sojourn.ui.keys" sequence="M1+M" commandId="org.eclipse.ui.window.maximizePart"/>
    <key schemeId="org.sojourn.ui.keys" sequence="M1+F6" commandId="org.eclipse.ui.window.nextEditor"/>
    <key schemeId="org.sojourn.ui.keys" sequence="M1+F7" commandId="org.eclipse.ui.window.nextView"/>
    <key schemeId="org.sojourn.ui.keys" sequence="M3+F7" commandId="org.eclipse.ui.part.nextPage"/>
  </extension>
</plugin>
