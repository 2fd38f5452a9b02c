package org.flockwright.conformance;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.flockwright.runtime.scene.Behavior;
import org.flockwright.runtime.scene.Directed;
import org.flockwright.runtime.scene.Floats;
import org.flockwright.runtime.scene.Flock;
import org.flockwright.runtime.scene.Movement;
import org.flockwright.runtime.scene.Neighborhood;
import org.flockwright.runtime.scene.Polyline;
import org.flockwright.runtime.scene.Senses;
import org.flockwright.runtime.scene.Shape;
import org.flockwright.runtime.scene.World;
import org.flockwright.testkit.SceneSketch;

/** Each behaviour alone, for walkers and fliers with both kinds of locomotion, and then each setting of a flock. */
public final class SteeringCases {
    private static final int STEPS = 20;

    private SteeringCases() {}

    private static List<Behavior> behaviors() {
        Polyline path = new Polyline(-1, 7, 5, 9, 11, 12);
        return List.of(
                new Behavior.Separation(2),
                new Behavior.Alignment(2),
                new Behavior.Cohesion(2),
                new Behavior.AvoidObstacles(8, 0.8f),
                new Behavior.AvoidWalls(3, 2),
                new Behavior.AvoidFlock(2, "others", 5),
                new Behavior.AvoidCrowding(2, 3),
                new Behavior.Wander(2, 0.2f),
                new Behavior.LevelFlight(2),
                new Behavior.FollowField(1, "wind"),
                new Behavior.FollowField(1, "draught"),
                new Behavior.StayInZone(2, "pen"),
                new Behavior.FollowPath(1, path, new Floats(1, 3, 2), true),
                new Behavior.FollowPath(1, path, new Floats(1, 3, 2), false),
                new Directed.Seek(1, "post"),
                new Directed.Pursue(1, "others"),
                new Directed.Pursue(1, "post"),
                new Directed.Flee(1, "post", 6),
                new Directed.Evade(1, "others", 6),
                new Directed.Arrive(1, "lawn", 3),
                new Directed.Arrive(1, "pen", 3),
                new Directed.Arrive(1, "post", 2),
                new Directed.Interpose(1, "post", "others"),
                new Directed.Hide(1, "post", 9),
                new Directed.OffsetPursuit(1, "others", 2, -1),
                new Directed.OffsetPursuit(1, "post", 1, 1));
    }

    public static List<Case> all() {
        List<Case> cases = new ArrayList<>();
        List<Behavior> behaviors = behaviors();
        for (int index = 0; index < 4 * behaviors.size(); index++) {
            SceneSketch sketch = Yard.of(index % 2 == 1, Movement.Locomotion.values()[index / 2 % 2]);
            sketch.flock.behaviors = List.of(behaviors.get(index / 4));
            cases.add(Case.lockstep(
                    "%s %d, %s, %s"
                            .formatted(
                                    behaviors.get(index / 4).getClass().getSimpleName(),
                                    index / 4,
                                    sketch.flock.spatial ? "3D" : "planar",
                                    sketch.flock.locomotion),
                    sketch.build(),
                    STEPS,
                    Yard.walkOfThePost(STEPS)));
        }
        settings().forEach((name, setting) -> {
            for (boolean spatial : List.of(false, true)) {
                SceneSketch sketch =
                        Yard.of(spatial, spatial ? Movement.Locomotion.HEADING : Movement.Locomotion.FORCE);
                sketch.flock.count = 24;
                setting.accept(sketch);
                cases.add(Case.lockstep(name + (spatial ? ", 3D" : ", planar"), sketch.build(), 3 * STEPS, List.of()));
            }
        });
        return cases;
    }

    private static Map<String, Consumer<SceneSketch>> settings() {
        Map<String, Consumer<SceneSketch>> settings = new TreeMap<>();
        for (World.EdgeRule edges : World.EdgeRule.values()) {
            settings.put("edges " + edges, sketch -> sketch.edges = edges);
        }
        settings.put("priority", sketch -> {
            sketch.flock.mixing = Flock.Mixing.PRIORITY;
            sketch.flock.maxForce = 3;
        });
        settings.put("all round", sketch -> sketch.flock.senses = new Senses(5, 2, 360));
        settings.put("narrow view", sketch -> sketch.flock.senses = new Senses(5, 1, 100));
        settings.put(
                "nearest", sketch -> sketch.flock.senses = sketch.flock.senses.with(new Neighborhood.Nearest(4, 0)));
        settings.put(
                "nearest behind walls",
                sketch -> sketch.flock.senses = new Senses(6, 3, 360, true).with(new Neighborhood.Nearest(12, 1)));
        settings.put(
                "nearest of too few",
                sketch -> sketch.flock.senses = sketch.flock.senses.with(new Neighborhood.Nearest(200, 0)));
        for (int rings : List.of(1, 2)) {
            settings.put(
                    "representatives from ring " + rings,
                    sketch -> sketch.flock.senses =
                            new Senses(6, 5, 300).with(new Neighborhood.Representatives(12, rings, 1.5f)));
        }
        settings.put("nearest across edges", sketch -> {
            sketch.edges = World.EdgeRule.WRAP;
            sketch.flock.senses = sketch.flock.senses.with(new Neighborhood.Nearest(20, 0));
        });
        settings.put("representatives across edges", sketch -> {
            sketch.edges = World.EdgeRule.WRAP;
            sketch.flock.senses = sketch.flock.senses.with(new Neighborhood.Representatives(200, 1, 4));
        });
        settings.put("crush", sketch -> {
            // So many fliers cannot all be within touch without overlapping.
            sketch.flock.count = 48;
            sketch.spawn(sketch.flock, new Shape.Circle(5, 5, 0.3f), 3, 3.3f);
        });
        settings.put("walls hide", sketch -> sketch.flock.senses = new Senses(6, 2, 300, true));
        settings.put("blind at speed", sketch -> {
            sketch.flock.speed = 12;
            sketch.flock.behaviors = List.of();
        });
        settings.put("jam", sketch -> {
            sketch.spawn(sketch.flock, new Shape.Circle(4.8f, 6, 0.9f), 0, 1);
            sketch.flock.behaviors = List.of(new Directed.Seek(1, "pen"));
        });
        return settings;
    }
}
