<?xml version="1.0" encoding="UTF-8"?>
<!-- Every bundle that the command line starts with, one a line. The headless archive holds exactly these. -->
<feature id="org.sojourn.headless" label="Sojourn command line and models" version="1.1.0.qualifier" provider-name="Sojourn">
  <description>The models of Sojourn and its command line. Needs no display.</description>
  <license>Apache License, Version 2.0</license>

  <plugin id="org.sojourn.core" version="0.0.0"/>
  <plugin id="org.sojourn.bdd" version="0.0.0"/>
  <plugin id="org.sojourn.data" version="0.0.0"/>
  <plugin id="org.sojourn.debugging" version="0.0.0"/>
  <plugin id="org.sojourn.dependability" version="0.0.0"/>
  <plugin id="org.sojourn.formula" version="0.0.0"/>
  <plugin id="org.sojourn.markov" version="0.0.0"/>
  <plugin id="org.sojourn.numerics" version="0.0.0"/>
  <plugin id="org.sojourn.stochastic" version="0.0.0"/>
  <plugin id="org.sojourn.survival" version="0.0.0"/>
  <plugin id="org.sojourn.cli" version="0.0.0"/>
  <plugin id="org.sojourn.launcher" version="0.0.0"/>
  <plugin id="org.sojourn.report" version="0.0.0"/>
  <plugin id="org.sojourn.runtime" version="0.0.0"/>
  <plugin id="org.sojourn.model.availability" version="0.0.0"/>
  <plugin id="org.sojourn.model.faulttree" version="0.0.0"/>
  <plugin id="org.sojourn.model.growth" version="0.0.0"/>
  <plugin id="org.sojourn.model.lifedata" version="0.0.0"/>
  <plugin id="org.sojourn.model.outages" version="0.0.0"/>
  <plugin id="org.sojourn.model.performability" version="0.0.0"/>
  <plugin id="org.sojourn.model.prism" version="0.0.0"/>
  <plugin id="org.sojourn.model.rejuvenation" version="0.0.0"/>
  <plugin id="org.sojourn.model.resort" version="0.0.0"/>
  <plugin id="org.sojourn.model.systemability" version="0.0.0"/>

  <plugin id="org.eclipse.osgi" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.common" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.registry" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.app" version="0.0.0"/>

  <plugin id="picocli" version="0.0.0"/>
  <plugin id="org.snakeyaml.engine" version="0.0.0"/>
  <plugin id="org.apache.commons.math3" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-csv" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-io" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-codec" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-compress" version="0.0.0"/>
  <plugin id="org.apache.commons.lang3" version="0.0.0"/>
  <plugin id="com.fasterxml.aalto-xml" version="0.0.0"/>
  <plugin id="stax2-api" version="0.0.0"/>

  <plugin id="org.eclipse.elk.core" version="0.0.0"/>
  <plugin id="org.eclipse.elk.graph" version="0.0.0"/>
  <plugin id="org.eclipse.elk.alg.common" version="0.0.0"/>
  <plugin id="org.eclipse.elk.alg.layered" version="0.0.0"/>
  <plugin id="org.eclipse.emf.common" version="0.0.0"/>
  <plugin id="org.eclipse.emf.ecore" version="0.0.0"/>
  <plugin id="org.eclipse.emf.ecore.xmi" version="0.0.0"/>
  <plugin id="org.eclipse.xtext.xbase.lib" version="0.0.0"/>
  <plugin id="com.google.guava" version="0.0.0"/>
  <plugin id="com.google.guava.failureaccess" version="0.0.0"/>
</feature>
