<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.sojourn.solvers">
    <solver id="availability" class="org.sojourn.model.availability.internal.AvailabilitySolver"
        topic="How will software behave in the field?"/>
  </extension>
</plugin>
