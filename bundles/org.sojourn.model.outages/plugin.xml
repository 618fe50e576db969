<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.sojourn.solvers">
    <solver id="outages" class="org.sojourn.model.outages.internal.OutagesSolver"
        topic="What do my failure records say?"/>
  </extension>
</plugin>
