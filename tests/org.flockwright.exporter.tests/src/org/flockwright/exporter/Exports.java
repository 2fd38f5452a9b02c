package org.flockwright.exporter;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.flockwright.files.BadInputException;
import org.flockwright.runtime.scene.Appearance;
import org.flockwright.runtime.scene.Behavior;
import org.flockwright.runtime.scene.Bounds;
import org.flockwright.runtime.scene.Directed;
import org.flockwright.runtime.scene.Field;
import org.flockwright.runtime.scene.Floats;
import org.flockwright.runtime.scene.Ints;
import org.flockwright.runtime.scene.Machine;
import org.flockwright.runtime.scene.Marker;
import org.flockwright.runtime.scene.Polyline;
import org.flockwright.runtime.scene.Roadmap;
import org.flockwright.runtime.scene.Route;
import org.flockwright.runtime.scene.Scene;
import org.flockwright.runtime.scene.Shape;
import org.flockwright.testkit.FlockSketch;
import org.flockwright.testkit.MachineSketch;
import org.flockwright.testkit.SceneSketch;

/** Exports scenes as the wizard and the command line do. */
final class Exports {
    private Exports() {}

    static List<Path> run(Scene scene, String target, Path folder, double seconds) throws BadInputException {
        return run(
                        scene,
                        target,
                        folder,
                        seconds > 0 || target.equals("gltf") ? Optional.of(new Bake(seconds, false)) : Optional.empty())
                .files();
    }

    static Export.Result run(Scene scene, String target, Path folder, Optional<Bake> bake) throws BadInputException {
        return new Export(scene, "scene", 0, ExportTargets.find(target).orElseThrow(), folder, bake)
                .run(new NullProgressMonitor(), files -> {
                    throw new BadInputException("in the way: "
                            + files.stream().map(folder::relativize).toList());
                });
    }

    /** A random scene with every behaviour, every look, a hole, a crossed outline and awkward names. */
    static Scene busyScene(long seed) {
        SceneSketch sketch = SceneSketch.random(seed * 7919);
        sketch.seed = Long.MIN_VALUE + seed;
        Bounds bounds = sketch.bounds;
        float x = bounds.minX();
        float z = bounds.minZ();
        sketch.add(
                2,
                new Shape.Polygon(
                        SceneSketch.box(x, z, x + 6, z + 6).outline(),
                        List.of(SceneSketch.box(x + 1, z + 1, x + 3, z + 3).outline())));
        sketch.add(1, new Shape.Polygon(new Polyline(x + 8, z, x + 10, z + 2, x + 10, z, x + 8, z + 2), List.of()));
        sketch.fields.add(new Field("wind", "Wind", x, z, 30, 2, 1, 1, new Floats(1, 0, 0.1f, -2, 0, 1e-9f)));
        sketch.markers.add(new Marker("marker", "\"Player\"\n../비둘기", x, 1, z));
        sketch.spawn(sketch.flock, SceneSketch.box(x, z, bounds.maxX(), bounds.maxZ()), 0, 10);
        for (Appearance.Look look : Appearance.Look.values()) {
            FlockSketch flock = sketch.addFlock(look.name());
            flock.name = "\\ \" \t 🕊 " + look;
            flock.look = look;
            flock.count = look.ordinal();
            flock.behaviors = List.of(
                    new Behavior.AvoidFlock(1, "flock", 2),
                    new Behavior.Wander(0.1f, 3),
                    new Behavior.LevelFlight(1),
                    new Behavior.FollowField(1, "wind"),
                    new Behavior.AvoidCrowding(2, 1),
                    new Behavior.AvoidWalls(1, 2),
                    new Behavior.TravelRoute(1, "route"),
                    new Behavior.StayInZone(1, "zone-0"),
                    new Behavior.FollowPath(1, new Polyline(x, z, x + 9, z + 9), new Floats(1, 2), true),
                    new Directed.Seek(1, "marker"),
                    new Directed.Pursue(1, "flock"),
                    new Directed.Flee(1, "marker", 3),
                    new Directed.Evade(1, "flock", 4),
                    new Directed.Hide(1, "flock", 9),
                    new Directed.Arrive(1, "zone-0", 2),
                    new Directed.Interpose(1, "marker", "flock"),
                    new Directed.OffsetPursuit(1, "flock", 2, -1));
        }
        sketch.roadmaps.add(new Roadmap(
                "roadmap",
                "Roadmap",
                0x1p-10f,
                new Polyline(0, 0, 4, 0, 0, 4),
                new Ints(0, 1, 2),
                Optional.of(new Roadmap.Graph(new Polyline(1, 1, 2, 1), new Ints(0, 1), new Floats(2)))));
        sketch.routes.add(new Route(
                "route",
                "Route",
                "roadmap",
                new Polyline(1, 1, 1, 2),
                Optional.of("marker"),
                Route.Repeat.PATROL,
                Route.Formation.WEDGE,
                0.5f,
                0,
                2));
        return MachineSketch.busy(sketch, Machine.Scope.values()[(int) seed % 2])
                .build();
    }
}
