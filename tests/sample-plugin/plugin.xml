<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.flockwright.importer.formats">
    <format name="Text sketch" endings="sketch" class="org.example.sketch.SketchFormat"/>
  </extension>
  <extension point="org.flockwright.exporter.targets">
    <target id="census" name="Census" class="org.example.sketch.CensusTarget"
        description="A text file that counts the obstacles and each flock."/>
  </extension>
</plugin>
