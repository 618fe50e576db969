<?xml version="1.0" encoding="UTF-8"?>
<!-- The workbench. What these bundles require comes with them; listed is only what nothing requires by name. -->
<feature id="org.sojourn.desktop" label="Sojourn workbench" version="1.1.0.qualifier" provider-name="Sojourn">
  <description>The desktop workbench of Sojourn.</description>
  <license>Apache License, Version 2.0</license>

  <includes id="org.sojourn.headless" version="0.0.0"/>

  <plugin id="org.sojourn.ui" version="0.0.0"/>
  <plugin id="org.eclipse.ui" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.eclipse.swt.svg" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" version="0.0.0" os="linux" ws="gtk" arch="x86_64"/>
  <plugin id="org.eclipse.swt.gtk.linux.aarch64" version="0.0.0" os="linux" ws="gtk" arch="aarch64"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" version="0.0.0" os="win32" ws="win32" arch="x86_64"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" version="0.0.0" os="macosx" ws="cocoa" arch="aarch64"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.x86_64" version="0.0.0" os="macosx" ws="cocoa" arch="x86_64"/>
</feature>
