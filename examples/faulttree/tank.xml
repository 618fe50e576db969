<?xml version="1.0" encoding="UTF-8"?>
<opsa-mef>
  <define-fault-tree name="tank">
    <define-gate name="overflow">
      <label>The tank overflows</label>
      <and>
        <basic-event name="controller"/>
        <gate name="no-trip"/>
      </and>
    </define-gate>
    <define-gate name="no-trip">
      <label>The inflow is not stopped</label>
      <or>
        <basic-event name="valve"/>
        <and>
          <basic-event name="switch-1"/>
          <basic-event name="switch-2"/>
        </and>
      </or>
    </define-gate>
  </define-fault-tree>
  <define-CCF-group name="switches" model="beta-factor">
    <members>
      <basic-event name="switch-1"/>
      <basic-event name="switch-2"/>
    </members>
    <distribution><float value="0.02"/></distribution>
    <factor level="2"><float value="0.1"/></factor>
  </define-CCF-group>
  <model-data>
    <define-parameter name="controller-rate" unit="hours-1">
      <lognormal-deviate><float value="1e-5"/><float value="3"/><float value="0.95"/></lognormal-deviate>
    </define-parameter>
    <define-basic-event name="controller">
      <GLM><float value="0"/><parameter name="controller-rate"/><float value="0.05"/><system-mission-time/></GLM>
    </define-basic-event>
    <define-basic-event name="valve">
      <beta-deviate><float value="2"/><float value="998"/></beta-deviate>
    </define-basic-event>
  </model-data>
</opsa-mef>
