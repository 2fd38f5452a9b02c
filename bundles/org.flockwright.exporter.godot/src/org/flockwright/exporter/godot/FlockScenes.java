package org.flockwright.exporter.godot;

import java.util.HashSet;
import java.util.Set;
import org.flockwright.runtime.scene.Flock;
import org.flockwright.runtime.scene.Scene;

/** The Godot scenes that a game puts into its level: a node that plays the data, with a child for each flock. */
record FlockScenes(Scene scene, Layout layout) {
    String in(Dimension dimension) {
        ResourceText file = ResourceText.scene();
        file.root("Flocks", dimension.type("Node"))
                .set("script", file.script(dimension.file("flockwright", "gd")))
                .set("data", file.external("Resource", layout.data()));
        String script = file.script(dimension.file("flockwright_flock", "gd"));
        Set<String> taken = new HashSet<>();
        for (Flock flock : scene.flocks()) {
            file.node(".", nodeName(flock.name(), taken), dimension.type("MultiMeshInstance"))
                    .set("script", script)
                    .set("flock", Literals.text(flock.id()));
        }
        return file.text();
    }

    /** Without what Godot reads as part of a path, and unlike its siblings. */
    private static String nodeName(String name, Set<String> taken) {
        String plain = name.replaceAll("[.:@/\"%\\\\\\p{Cntrl}]", "_").strip();
        String stem = plain.isEmpty() ? "Flock" : plain;
        String unique = stem;
        for (int number = 2; !taken.add(unique); number++) {
            unique = stem + number;
        }
        return unique;
    }
}
