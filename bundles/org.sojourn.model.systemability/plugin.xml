<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.sojourn.solvers">
    <solver id="systemability" class="org.sojourn.model.systemability.internal.SystemabilitySolver"/>
    <solver id="systemability-intervals" class="org.sojourn.model.systemability.internal.IntervalsSolver"/>
    <solver id="systemability-availability" class="org.sojourn.model.systemability.internal.FieldAvailabilitySolver"/>
  </extension>
</plugin>
