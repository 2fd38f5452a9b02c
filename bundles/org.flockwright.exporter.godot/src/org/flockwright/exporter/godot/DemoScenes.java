package org.flockwright.exporter.godot;

/** Scenes that run as they are, with the level, the flocks, a camera and a player; and a project round them. */
record DemoScenes(Layout layout, double pixelsPerMetre) {
    private static final int BACKDROP_COLOR = 0xEEF1F4;
    private static final int TEXT_COLOR = 0x232A33;
    private static final int PLAYER_COLOR = 0xE5484D;
    private static final double PLAYER_RADIUS = 0.4;
    private static final double PLAYER_HEIGHT = 1.8;
    private static final int PLAYER_SIDES = 20;

    /** From top to bottom, in degrees. */
    private static final double FIELD_OF_VIEW = 40;

    /** The motion mode of a body that knows no gravity and no floor. */
    private static final int FLOATING = 1;

    /** For a background or an ambient light that is one colour. */
    private static final int COLOR_BACKGROUND = 1;

    private static final int COLOR_AMBIENCE = 2;

    String in(Dimension dimension) {
        return dimension == Dimension.SPACE ? inSpace() : inThePlane();
    }

    String project(String name) {
        return "config_version=5\n\n[application]\n\nconfig/name=" + Literals.text(name)
                + "\nrun/main_scene=" + Literals.path(layout.demo(Dimension.SPACE))
                + """


                [rendering]

                renderer/rendering_method="gl_compatibility"
                renderer/rendering_method.mobile="gl_compatibility"
                anti_aliasing/quality/msaa_3d=2
                environment/defaults/default_clear_color=""" + Literals.color(BACKDROP_COLOR) + "\n";
    }

    private String inSpace() {
        ResourceText file = ResourceText.scene();
        String environment = file.internal("Environment");
        file.set("background_mode", COLOR_BACKGROUND)
                .set("background_color", Literals.color(BACKDROP_COLOR))
                .set("ambient_light_source", COLOR_AMBIENCE)
                .set("ambient_light_color", Literals.color(0xFFFFFF))
                .set("ambient_light_energy", 0.42);
        String coat = file.internal("StandardMaterial3D");
        file.set("albedo_color", Literals.color(PLAYER_COLOR));
        String mesh = file.internal("CapsuleMesh");
        file.set("material", coat).set("radius", PLAYER_RADIUS).set("height", PLAYER_HEIGHT);
        String shape = file.internal("CapsuleShape3D");
        file.set("radius", PLAYER_RADIUS).set("height", PLAYER_HEIGHT);
        begin(file, Dimension.SPACE);
        String middle = Literals.of("Vector3", 0, PLAYER_HEIGHT / 2 + 0.01, 0);
        file.node("Player", "Body", "MeshInstance3D").set("position", middle).set("mesh", mesh);
        file.node("Player", "Shape", "CollisionShape3D").set("position", middle).set("shape", shape);
        file.node(".", "Sky", "WorldEnvironment").set("environment", environment);
        file.node(".", "Sun", "DirectionalLight3D")
                .set("rotation", Literals.of("Vector3", -1.05, -0.6, 0))
                .set("light_energy", 0.11)
                .set("shadow_enabled", true);
        return end(file, Dimension.PLANE);
    }

    private String inThePlane() {
        double radius = PLAYER_RADIUS * pixelsPerMetre;
        ResourceText file = ResourceText.scene();
        String shape = file.internal("CircleShape2D");
        file.set("radius", Literals.number(radius));
        begin(file, Dimension.PLANE);
        double[] disc = new double[2 * PLAYER_SIDES];
        for (int corner = 0; corner < PLAYER_SIDES; corner++) {
            disc[2 * corner] = radius * StrictMath.cos(2 * Math.PI * (corner + 0.5) / PLAYER_SIDES);
            disc[2 * corner + 1] = radius * StrictMath.sin(2 * Math.PI * (corner + 0.5) / PLAYER_SIDES);
        }
        file.node("Player", "Body", "Polygon2D")
                .set("color", Literals.color(PLAYER_COLOR))
                .set("polygon", Literals.of("PackedVector2Array", disc));
        file.node("Player", "Shape", "CollisionShape2D").set("shape", shape);
        return end(file, Dimension.SPACE);
    }

    private void begin(ResourceText file, Dimension dimension) {
        file.root("Demo", dimension.type("Node"))
                .set("script", file.script("internal/demo/" + dimension.file("demo", "gd")));
        file.instance("Level", layout.level(dimension));
        file.instance("Flocks", layout.flocks(dimension));
        file.node(".", "Camera", dimension.type("Camera"));
        if (dimension == Dimension.SPACE) {
            file.set("fov", FIELD_OF_VIEW);
        }
        file.node(".", "Player", dimension.type("CharacterBody")).set("motion_mode", FLOATING);
    }

    private String end(ResourceText file, Dimension other) {
        file.node(".", "Hud", "CanvasLayer");
        return file.node("Hud", "Text", "Label")
                .set("offset_left", 12.0)
                .set("offset_top", 6.0)
                .set("theme_override_colors/font_color", Literals.color(TEXT_COLOR))
                .set("theme_override_colors/font_outline_color", Literals.color(BACKDROP_COLOR))
                .set("theme_override_constants/outline_size", 6)
                .set("script", file.script("internal/demo/hud.gd"))
                .set("other_demo", Literals.path(layout.demo(other)))
                .text();
    }
}
