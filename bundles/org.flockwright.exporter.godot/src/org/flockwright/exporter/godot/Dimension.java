package org.flockwright.exporter.godot;

import java.util.Locale;

/** Godot has a family of nodes for each. */
enum Dimension {
    SPACE("3D"),
    PLANE("2D");

    private final String suffix;

    Dimension(String suffix) {
        this.suffix = suffix;
    }

    /** Such as {@code Node3D}. */
    String type(String stem) {
        return stem + suffix;
    }

    /** Such as {@code level_3d.tscn}. */
    String file(String stem, String ending) {
        return stem + "_" + suffix.toLowerCase(Locale.ROOT) + "." + ending;
    }
}
