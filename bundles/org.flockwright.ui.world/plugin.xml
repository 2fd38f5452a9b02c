<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.flockwright.ui.world.editor" name="World" icon="icons/scene.svg"
        class="org.flockwright.ui.world.WorldEditor"/>
  </extension>
</plugin>
