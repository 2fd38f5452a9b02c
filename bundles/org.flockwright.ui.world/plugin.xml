<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.flockwright.ui.world.editor" name="World" icon="icons/scene.svg"
        class="org.flockwright.ui.world.WorldEditor" contributorClass="org.flockwright.ui.world.WorldStatusLine"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.flockwright.fit" name="Fit the World"/>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.flockwright.fit" class="org.flockwright.ui.world.FitCommand">
      <enabledWhen><reference definitionId="org.flockwright.sceneIsOpen"/></enabledWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.flockwright.fit" sequence="M1+0" schemeId="org.flockwright.keys"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:view?after=camera">
      <command commandId="org.flockwright.fit"/>
    </menuContribution>
  </extension>
</plugin>
