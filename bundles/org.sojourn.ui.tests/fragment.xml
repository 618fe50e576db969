<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<!-- Not shipped. WorkbenchTest in tests/ adds this fragment to a copy of the product, and starts its application. -->
<fragment>
  <extension id="org.sojourn.ui.tests.application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.sojourn.ui.tests.DrivenApplication"/></application>
  </extension>
  <extension point="org.sojourn.solvers">
    <solver id="probe" class="org.sojourn.ui.tests.Probe"/>
  </extension>
  <extension point="org.sojourn.ui.editorPages">
    <page id="org.sojourn.ui.tests.page" name="Doubler" model="probe" class="org.sojourn.ui.tests.ProbePage"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:study?after=additions">
      <command commandId="org.eclipse.ui.edit.undo" label="Added by a Plug-in"/>
    </menuContribution>
  </extension>
</fragment>
