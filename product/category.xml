<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="sojourn" label="Sojourn"/>
  <feature id="org.sojourn.headless"><category name="sojourn"/></feature>
  <feature id="org.sojourn.desktop"><category name="sojourn"/></feature>
  <bundle id="org.sojourn.testkit"><category name="sojourn"/></bundle>
</site>
