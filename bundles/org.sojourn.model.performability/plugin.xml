<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.sojourn.solvers">
    <solver id="performability" class="org.sojourn.model.performability.internal.PerformabilitySolver"
        topic="How will software behave in the field?"/>
  </extension>
</plugin>
