package org.flockwright.compiler;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.flockwright.model.WallSight;
import org.flockwright.model.edit.FlockPreset;
import org.flockwright.model.edit.RoadmapEdits;
import org.flockwright.navigation.Gathering;
import org.flockwright.runtime.paths.Navigator;
import org.flockwright.runtime.paths.Pathfinder;
import org.flockwright.runtime.paths.Position;
import org.flockwright.runtime.scene.Behavior;
import org.flockwright.runtime.scene.Flock;
import org.flockwright.runtime.scene.Obstacle;
import org.flockwright.runtime.scene.Route;
import org.flockwright.runtime.scene.Scene;
import org.flockwright.runtime.scene.World;
import org.flockwright.runtime.scene.Zone;

/** Makes the scene in which one group walks a level from a start to a goal, and nothing else moves. */
public final class Rehearsal {
    private static final float SPACING = 0.5f;
    private static final float SMALL_OBSTACLE = 3;

    private Rehearsal() {}

    /** Takes the agents' radius, in metres. They start on the free ground that is nearest to the start on foot. */
    public static Scene of(
            World world,
            List<Obstacle> obstacles,
            Pathfinder paths,
            Position from,
            Position to,
            int count,
            double radius) {
        org.flockwright.model.Flock walkers = FlockPreset.walkers();
        walkers.setId("group");
        walkers.setCount(count);
        walkers.setRadius(radius);
        walkers.setSeparationRange(3 * radius);
        walkers.setWalls(WallSight.HIDE);
        Flock plain = FlockCompiler.compile(walkers, world, part -> true);
        Flock group = new Flock(
                plain.id(),
                plain.name(),
                count,
                false,
                plain.radius(),
                plain.movement(),
                plain.senses(),
                plain.appearance(),
                Optional.of("start"),
                plain.mixing(),
                Stream.concat(
                                Stream.of(new Behavior.TravelRoute((float) RoadmapEdits.TRAVEL_WEIGHT, "route")),
                                plain.behaviors().stream())
                        .toList(),
                Optional.empty());
        Route route = new Route(
                "route",
                "Route",
                paths.roadmap().id(),
                Position.lineOf(List.of(from, to)),
                Optional.empty(),
                Route.Repeat.ONCE,
                Route.Formation.LOOSE,
                SPACING,
                0,
                SMALL_OBSTACLE);
        Zone start = new Zone(
                "start",
                "Start",
                Zone.Kind.SPAWN,
                0,
                0,
                Gathering.around(
                        paths, paths.nearestFree(from, Navigator.BAND_REACH).orElseThrow(), count, radius));
        return new Scene(
                world,
                List.of(group),
                List.of(),
                List.of(start),
                obstacles,
                List.of(),
                List.of(),
                List.of(paths.roadmap()),
                List.of(route));
    }
}
