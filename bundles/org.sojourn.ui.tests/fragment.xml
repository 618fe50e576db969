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
</fragment>
