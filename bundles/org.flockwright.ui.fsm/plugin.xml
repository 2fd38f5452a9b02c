<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.flockwright.ui.fsm.view" name="State Machine" icon="platform:/plugin/org.flockwright.ui/icons/stateMachine.svg"
        class="org.flockwright.ui.fsm.MachineView"/>
  </extension>
</plugin>
