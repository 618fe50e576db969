<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.sojourn.solvers">
    <solver id="system" class="org.sojourn.model.resort.internal.system.SystemSolver"/>
    <solver id="chain" class="org.sojourn.model.resort.internal.chain.ChainSolver"/>
  </extension>
</plugin>
