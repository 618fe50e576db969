<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.sojourn.solvers">
    <solver id="systemability" class="org.sojourn.model.systemability.internal.SystemabilitySolver"
        topic="How will software behave in the field?"/>
    <solver id="systemability-intervals" class="org.sojourn.model.systemability.internal.IntervalsSolver"
        topic="How will software behave in the field?"/>
    <solver id="systemability-availability" class="org.sojourn.model.systemability.internal.FieldAvailabilitySolver"
        topic="How will software behave in the field?"/>
  </extension>
</plugin>
