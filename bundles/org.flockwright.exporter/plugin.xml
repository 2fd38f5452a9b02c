<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="targets" name="Export targets" schema="schema/targets.exsd"/>
  <extension point="org.flockwright.exporter.targets">
    <target id="gltf" name="glTF" bakes="true" class="org.flockwright.exporter.internal.gltf.GltfTarget"
        description="One .glb file with the level and a recording of the run, for any engine or 3D tool."/>
    <target id="java" name="Java" bakes="optional" landmark="pom.xml, build.gradle, build.gradle.kts"
        class="org.flockwright.exporter.internal.java.JavaTarget"
        description="The editor's own runtime as a jar, and the scene. A new project is a libGDX game."/>
    <target id="json" name="JSON" bakes="optional" class="org.flockwright.exporter.internal.json.JsonTarget"
        description="The compiled scene and its schema, for a runtime of your own."/>
  </extension>
</plugin>
