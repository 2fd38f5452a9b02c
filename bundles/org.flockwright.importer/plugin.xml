<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="formats" name="Level formats" schema="schema/formats.exsd"/>
  <extension point="org.flockwright.importer.formats">
    <format name="Moving AI map" endings="map" class="org.flockwright.importer.internal.MovingAiFormat"/>
    <format name="Tiled map" endings="tmx, tmj, json" class="org.flockwright.importer.internal.tiled.TiledFormat"/>
    <format name="LDtk project" endings="ldtk, ldtkl, json" class="org.flockwright.importer.internal.ldtk.LdtkFormat"/>
    <format name="Black-and-white picture" endings="png" class="org.flockwright.importer.internal.MaskFormat"/>
  </extension>
</plugin>
