<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.flockwright.exporter.targets">
    <target id="godot" name="Godot 4" bakes="optional" landmark="project.godot"
        class="org.flockwright.exporter.godot.GodotTarget"
        description="An add-on, and scenes that play live in 3D and in 2D. A new project runs as it is."/>
  </extension>
</plugin>
