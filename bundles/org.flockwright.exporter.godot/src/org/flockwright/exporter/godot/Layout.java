package org.flockwright.exporter.godot;

/** Where the files of one scene go, from the project's folder. */
record Layout(String stem) {
    static final String ADD_ON = "addons/flockwright";

    static String inAddOn(String file) {
        return ADD_ON + "/" + file;
    }

    String flocks(Dimension dimension) {
        return own(dimension.file("flocks", "tscn"));
    }

    String demo(Dimension dimension) {
        return own(dimension.file("demo", "tscn"));
    }

    String data() {
        return generated("data.tres");
    }

    String recording() {
        return generated("recording.tres");
    }

    String level(Dimension dimension) {
        return generated(dimension.file("level", "tscn"));
    }

    String obstacleMesh() {
        return generated("obstacles.tres");
    }

    private String own(String file) {
        return "flockwright/" + stem + "/" + file;
    }

    private String generated(String file) {
        return own("generated/" + file);
    }
}
