<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.flockwright.feature" label="Flockwright" version="0.1.0.qualifier" provider-name="Flockwright">
  <description>Puts flocks and crowds into games.</description>

  <plugin id="org.flockwright.runtime" version="0.0.0"/>
  <plugin id="org.flockwright.files" version="0.0.0"/>
  <plugin id="org.flockwright.model" version="0.0.0"/>
  <plugin id="org.flockwright.navigation" version="0.0.0"/>
  <plugin id="org.flockwright.compiler" version="0.0.0"/>
  <plugin id="org.flockwright.importer" version="0.0.0"/>
  <plugin id="org.flockwright.render" version="0.0.0"/>
  <plugin id="org.flockwright.exporter" version="0.0.0"/>
  <plugin id="org.flockwright.exporter.godot" version="0.0.0"/>
  <plugin id="org.flockwright.exporter.unity" version="0.0.0"/>
  <plugin id="org.flockwright.examples" version="0.0.0"/>
  <plugin id="org.flockwright.cli" version="0.0.0"/>
  <plugin id="org.flockwright.ui" version="0.0.0"/>
  <plugin id="org.flockwright.ui.world" version="0.0.0"/>
  <plugin id="org.flockwright.ui.fsm" version="0.0.0"/>
  <plugin id="org.flockwright.ui.roadmap" version="0.0.0"/>
  <plugin id="org.flockwright.ui.simulation" version="0.0.0"/>
  <plugin id="org.flockwright.app" version="0.0.0"/>

  <!-- Needed at run time, though no bundle imports them. -->
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.eclipse.ui.themes" version="0.0.0"/>
  <plugin id="org.eclipse.swt.svg" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.swt.gtk" version="0.0.0" os="linux" ws="gtk"/>
  <plugin id="org.eclipse.swt.gtk.linux.aarch64" version="0.0.0" os="linux" ws="gtk" arch="aarch64"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" version="0.0.0" os="linux" ws="gtk" arch="x86_64"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" version="0.0.0" os="win32" ws="win32" arch="x86_64"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" version="0.0.0" os="macosx" ws="cocoa" arch="aarch64"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.x86_64" version="0.0.0" os="macosx" ws="cocoa" arch="x86_64"/>
</feature>
