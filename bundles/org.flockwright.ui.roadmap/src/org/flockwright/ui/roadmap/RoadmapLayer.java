package org.flockwright.ui.roadmap;

/** What can be switched on to see how routes are found and followed. */
public enum RoadmapLayer {
    SPACE("Configuration Space", false),
    GRAPH("Graph", false),
    BACKBONE("Backbone Path", false),
    SHAPED("Shaped Path", true),
    FEELERS("Leaders and Feelers", false),
    NARROWS("Passages Too Narrow", false);

    final String label;
    final boolean usual;

    RoadmapLayer(String label, boolean usual) {
        this.label = label;
        this.usual = usual;
    }
}
