<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.flockwright.ui.planExtensions">
    <tools class="org.flockwright.ui.roadmap.RoadmapExtension"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <view id="org.flockwright.ui.roadmap.view" name="Roadmap" icon="platform:/plugin/org.flockwright.ui/icons/roadmap.svg"
        class="org.flockwright.ui.roadmap.RoadmapView"/>
  </extension>
</plugin>
