<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.flockwright.ui.simulation.view" name="Simulation" icon="icons/simulation.svg"
        class="org.flockwright.ui.simulation.SimulationView"/>
    <view id="org.flockwright.ui.simulation.plots" name="Plots" icon="icons/plots.svg"
        class="org.flockwright.ui.simulation.PlotsView"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.flockwright.play" name="Play or Pause"/>
    <command id="org.flockwright.step" name="Step"/>
    <command id="org.flockwright.reset" name="Reset"/>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.flockwright.play" class="org.flockwright.ui.simulation.SimulationCommands">
      <enabledWhen><reference definitionId="org.flockwright.sceneIsOpen"/></enabledWhen>
    </handler>
    <handler commandId="org.flockwright.step" class="org.flockwright.ui.simulation.SimulationCommands">
      <enabledWhen><reference definitionId="org.flockwright.sceneIsOpen"/></enabledWhen>
    </handler>
    <handler commandId="org.flockwright.reset" class="org.flockwright.ui.simulation.SimulationCommands">
      <enabledWhen><reference definitionId="org.flockwright.sceneIsOpen"/></enabledWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.flockwright.play" sequence="F5" schemeId="org.flockwright.keys"/>
    <key commandId="org.flockwright.step" sequence="F6" schemeId="org.flockwright.keys"/>
    <key commandId="org.flockwright.reset" sequence="M2+F5" schemeId="org.flockwright.keys"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:simulation?after=play">
      <command commandId="org.flockwright.play" mnemonic="P" icon="icons/play.svg"/>
      <command commandId="org.flockwright.step" mnemonic="S" icon="icons/step.svg"/>
      <command commandId="org.flockwright.reset" mnemonic="R" icon="icons/reset.svg"/>
    </menuContribution>
  </extension>
</plugin>
