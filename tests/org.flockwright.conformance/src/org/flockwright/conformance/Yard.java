package org.flockwright.conformance;

import java.util.List;
import java.util.stream.IntStream;
import org.flockwright.runtime.scene.Behavior;
import org.flockwright.runtime.scene.Bounds;
import org.flockwright.runtime.scene.Field;
import org.flockwright.runtime.scene.Floats;
import org.flockwright.runtime.scene.Marker;
import org.flockwright.runtime.scene.Movement;
import org.flockwright.runtime.scene.Polyline;
import org.flockwright.runtime.scene.Shape;
import org.flockwright.runtime.scene.Zone;
import org.flockwright.testkit.FlockSketch;
import org.flockwright.testkit.SceneSketch;

/** A small scene with something of every kind to steer by. */
final class Yard {
    private Yard() {}

    static SceneSketch of(boolean spatial, Movement.Locomotion locomotion) {
        SceneSketch sketch = new SceneSketch();
        sketch.seed = Long.MIN_VALUE + 11;
        sketch.bounds = new Bounds(-3, 2, 13, 14);
        sketch.height = 5;
        sketch.flock.id = "비둘기 🕊";
        sketch.flock.count = 10;
        sketch.flock.spatial = spatial;
        sketch.flock.locomotion = locomotion;
        sketch.add(
                        4,
                        new Shape.Polygon(
                                SceneSketch.box(6, 4, 9.5f, 7.5f).outline(),
                                List.of(SceneSketch.box(7.6f, 5.6f, 7.9f, 5.9f).outline())))
                .add(1.2f, new Shape.Circle(1, 10.5f, 1))
                .add(3, new Shape.Wall(new Polyline(0, 4, 2, 5.5f, 3, 4.2f), 0.2f));
        sketch.markers.add(new Marker("post", "Post", 4.3f, 1.5f, 8.6f));
        sketch.zones.add(new Zone("pen", "Pen", Zone.Kind.AIR, 1, 3, SceneSketch.box(7, 9, 12, 13)));
        sketch.zones.add(new Zone("lawn", "Lawn", Zone.Kind.LANDING, 0, 1, new Shape.Circle(4, 11, 2)));
        sketch.fields.add(
                new Field("wind", "Wind", -3, 2, 8, 2, 2, 1, new Floats(3, 0, 1, -1, 0, 2, 0.5f, 0, -3, -2, 0, -1)));
        sketch.fields.add(new Field(
                "draught", "Draught", -3, 2, 3, 2, 1, 2, new Floats(3, 1, 1, -1, 2, 2, 0.5f, -1, -3, -2, 0.5f, -1)));
        FlockSketch others = sketch.addFlock("others");
        others.name = "Others";
        others.count = 3;
        others.spatial = spatial;
        others.behaviors = List.of(new Behavior.Wander(1, 0.5f));
        return sketch;
    }

    /** The marker walks, and then teleports. */
    static List<Cue> walkOfThePost(int steps) {
        return IntStream.range(4, steps)
                .mapToObj(step -> new Cue(
                        step,
                        "moveMarker",
                        "",
                        "Post",
                        step < steps - 4 ? 4.3f - step / 23f : 11,
                        1.5f,
                        8.6f + step / 57f))
                .toList();
    }
}
