<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.flockwright.exporter.targets">
    <target id="unity" name="Unity" bakes="optional" landmark="ProjectSettings/ProjectVersion.txt"
        class="org.flockwright.exporter.unity.UnityTarget"
        description="A prefab that plays the scene in Unity, with the package that it needs and a preview scene."/>
  </extension>
</plugin>
