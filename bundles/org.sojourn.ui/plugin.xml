<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="org.sojourn.ui.editorPages" name="Editor pages" schema="schema/editorPages.exsd"/>
  <extension-point id="org.sojourn.ui.diagrams" name="Diagrams" schema="schema/diagrams.exsd"/>
  <extension-point id="org.sojourn.ui.languages" name="Languages" schema="schema/languages.exsd"/>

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
    <perspective id="org.sojourn.ui.layout.start" name="Start" class="org.sojourn.ui.internal.app.StartPerspective" fixed="true"/>
    <perspective id="org.sojourn.ui.layout.study" name="Study" class="org.sojourn.ui.internal.app.StudyPerspective"/>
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
  <extension point="org.sojourn.ui.editorPages">
    <page id="org.sojourn.ui.diagram" name="Diagram" order="10" class="org.sojourn.ui.internal.diagram.DiagramPage"/>
    <page id="org.sojourn.ui.form" name="Form" order="20" class="org.sojourn.ui.internal.form.FormPage"/>
    <page id="org.sojourn.ui.text" name="YAML" order="30" class="org.sojourn.ui.internal.editor.TextPage"/>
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
    <command id="org.sojourn.ui.showView" name="Show a View"><commandParameter id="view" name="View"/></command>
    <command id="org.sojourn.ui.resetLayout" name="Reset the Layout"/>
    <command id="org.sojourn.ui.unpin" name="Unpin All"/>
    <command id="org.sojourn.ui.find" name="Find"/>
    <command id="org.sojourn.ui.manual" name="Manual"/>
    <command id="org.sojourn.ui.help" name="Help on the Model"/>
    <command id="org.sojourn.ui.about" name="About Sojourn"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="file" label="File" mnemonic="F">
        <command commandId="org.sojourn.ui.new" label="New…" mnemonic="N" icon="icons/new.svg"/>
        <command commandId="org.sojourn.ui.open" label="Open…" mnemonic="O" icon="icons/open.svg"/>
        <menu id="recent" label="Open Recent" mnemonic="c">
          <dynamic id="org.sojourn.ui.recent" class="org.sojourn.ui.internal.app.ChangingMenu$Recent"/>
        </menu>
        <separator name="close" visible="true"/>
        <command commandId="org.sojourn.ui.close" label="Close" mnemonic="C"/>
        <command commandId="org.eclipse.ui.file.closeAll" label="Close All" mnemonic="l"/>
        <separator name="save" visible="true"/>
        <command commandId="org.eclipse.ui.file.save" label="Save" mnemonic="S" icon="icons/save.svg"/>
        <command commandId="org.eclipse.ui.file.saveAs" label="Save As…" mnemonic="A"/>
        <command commandId="org.eclipse.ui.file.saveAll" label="Save All" mnemonic="v"/>
        <separator name="output" visible="true"/>
        <menu id="export" label="Export" mnemonic="E">
          <command commandId="org.sojourn.ui.report" label="Report…" mnemonic="R" icon="icons/report.svg"/>
          <dynamic id="org.sojourn.ui.export" class="org.sojourn.ui.internal.app.ChangingMenu$Export"/>
          <separator name="additions" visible="true"/>
        </menu>
        <separator name="additions" visible="true"/>
        <separator name="quit" visible="true"/>
        <command commandId="org.eclipse.ui.file.exit" label="Exit" mnemonic="x" id="quit"/>
      </menu>
      <menu id="edit" label="Edit" mnemonic="E">
        <command commandId="org.eclipse.ui.edit.undo" label="Undo" mnemonic="U" icon="icons/undo.svg"/>
        <command commandId="org.eclipse.ui.edit.redo" label="Redo" mnemonic="R" icon="icons/redo.svg"/>
        <separator name="clipboard" visible="true"/>
        <command commandId="org.eclipse.ui.edit.cut" label="Cut" mnemonic="t"/>
        <command commandId="org.eclipse.ui.edit.copy" label="Copy" mnemonic="C"/>
        <command commandId="org.eclipse.ui.edit.paste" label="Paste" mnemonic="P"/>
        <command commandId="org.eclipse.ui.edit.selectAll" label="Select All" mnemonic="A"/>
        <command commandId="org.sojourn.ui.find" label="Find and Replace" mnemonic="F"/>
        <separator name="additions" visible="true"/>
      </menu>
      <menu id="study" label="Study" mnemonic="S">
        <command commandId="org.sojourn.ui.run" label="Run" mnemonic="R" icon="icons/run.svg"/>
        <command commandId="org.sojourn.ui.cancel" label="Cancel" mnemonic="C" icon="icons/cancel.svg"/>
        <separator name="pins" visible="true"/>
        <command commandId="org.sojourn.ui.pin" label="Pin" mnemonic="P" icon="icons/pin.svg"/>
        <command commandId="org.sojourn.ui.unpin" label="Unpin All" mnemonic="U"/>
        <separator name="additions" visible="true"/>
      </menu>
      <menu id="view" label="View" mnemonic="V">
        <command commandId="org.sojourn.ui.showView" label="Models" mnemonic="M">
          <parameter name="view" value="org.sojourn.ui.models"/>
        </command>
        <command commandId="org.sojourn.ui.showView" label="Results" mnemonic="R">
          <parameter name="view" value="org.sojourn.ui.results"/>
        </command>
        <command commandId="org.sojourn.ui.showView" label="Plots" mnemonic="P">
          <parameter name="view" value="org.sojourn.ui.plots"/>
        </command>
        <command commandId="org.sojourn.ui.showView" label="Tables" mnemonic="T">
          <parameter name="view" value="org.sojourn.ui.tables"/>
        </command>
        <command commandId="org.sojourn.ui.showView" label="Problems" mnemonic="b">
          <parameter name="view" value="org.sojourn.ui.problems"/>
        </command>
        <separator name="additions" visible="true"/>
        <separator name="layout" visible="true"/>
        <command commandId="org.sojourn.ui.resetLayout" label="Reset the Layout" mnemonic="L"/>
      </menu>
      <separator name="additions"/>
      <menu id="help" label="Help" mnemonic="H">
        <command commandId="org.sojourn.ui.manual" label="Manual" mnemonic="M"/>
        <command commandId="org.sojourn.ui.help" label="This Model" mnemonic="T"/>
        <separator name="additions" visible="true"/>
        <command commandId="org.sojourn.ui.about" label="About Sojourn" mnemonic="A" id="about"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="org.sojourn.ui.toolbar">
        <command commandId="org.sojourn.ui.new" label="New" icon="icons/new.svg" tooltip="Start a study"/>
        <command commandId="org.sojourn.ui.open" label="Open" icon="icons/open.svg" tooltip="Open a study, a model or a data file"/>
        <command commandId="org.eclipse.ui.file.save" label="Save" icon="icons/save.svg"/>
        <command commandId="org.eclipse.ui.edit.undo" label="Undo" icon="icons/undo.svg"/>
        <command commandId="org.eclipse.ui.edit.redo" label="Redo" icon="icons/redo.svg"/>
        <separator name="study" visible="true"/>
        <command commandId="org.sojourn.ui.run" label="Run" icon="icons/run.svg" mode="FORCE_TEXT" tooltip="Solve the study"/>
        <command commandId="org.sojourn.ui.cancel" label="Cancel" icon="icons/cancel.svg" mode="FORCE_TEXT"/>
        <command commandId="org.sojourn.ui.pin" label="Pin" icon="icons/pin.svg" mode="FORCE_TEXT" tooltip="Pin this design, to compare later ones with it"/>
        <command commandId="org.sojourn.ui.report" label="Report…" icon="icons/report.svg" mode="FORCE_TEXT" tooltip="Export the result as one HTML page"/>
        <separator name="additions" visible="true"/>
      </toolbar>
    </menuContribution>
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
    <key schemeId="org.sojourn.ui.keys" sequence="M1+F" commandId="org.sojourn.ui.find"/>
    <key schemeId="org.sojourn.ui.keys" sequence="F1" commandId="org.sojourn.ui.help"/>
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
