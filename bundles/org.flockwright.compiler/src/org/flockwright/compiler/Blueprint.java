package org.flockwright.compiler;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flockwright.compiler.field.FieldPlan;
import org.flockwright.runtime.scene.Flock;
import org.flockwright.runtime.scene.Machine;
import org.flockwright.runtime.scene.Marker;
import org.flockwright.runtime.scene.Obstacle;
import org.flockwright.runtime.scene.Polyline;
import org.flockwright.runtime.scene.Route;
import org.flockwright.runtime.scene.Shape;
import org.flockwright.runtime.scene.World;
import org.flockwright.runtime.scene.Zone;

/** A scene as plain data, before the heavy work. It is small and immutable, so it can cross threads and be kept. */
public record Blueprint(
        World world,
        List<Flock> flocks,
        List<Marker> markers,
        List<Zone> zones,
        List<Obstacle> obstacles,
        List<FieldPlan> fields,
        List<Machine> machines,
        List<RoadmapPlan> roadmaps,
        List<Route> routes) {
    private static final int BYTES_PER_ELEMENT = 200;

    /** About how much memory it takes besides the outlines that it shares with an earlier one. */
    public long bytesBeyond(Blueprint earlier) {
        Set<Polyline> shared = earlier.polylines().collect(Collectors.toSet());
        long elements = 1L
                + flocks.size()
                + markers.size()
                + zones.size()
                + obstacles.size()
                + routes.size()
                + roadmaps.stream().mapToInt(plan -> plan.waypointIds().size()).sum()
                + machines.stream()
                        .flatMap(machine -> machine.states().stream())
                        .mapToInt(state -> 1
                                + state.behaviors().size()
                                + state.transitions().size())
                        .sum()
                + fields.stream().mapToInt(field -> field.lines().size()).sum();
        return BYTES_PER_ELEMENT * elements
                + polylines()
                        .filter(line -> !shared.contains(line))
                        .mapToLong(line -> 2L * Float.BYTES * line.size())
                        .sum();
    }

    private Stream<Polyline> polylines() {
        Stream<Shape> shapes = Stream.concat(
                obstacles.stream().map(Obstacle::shape), zones.stream().map(Zone::shape));
        return Stream.concat(
                fields.stream().flatMap(field -> field.lines().stream()).map(FieldPlan.Line::points),
                shapes.flatMap(shape -> shape instanceof Shape.Polygon polygon
                        ? polygon.rings().stream()
                        : shape instanceof Shape.Wall wall ? Stream.of(wall.points()) : Stream.empty()));
    }

    /** The same with some flocks emptied, so that what refers to them still can. */
    Blueprint withoutAgentsOf(List<Flock> emptied) {
        List<Flock> changed = flocks.stream()
                .map(flock -> emptied.contains(flock) ? flock.withCount(0) : flock)
                .toList();
        return new Blueprint(world, changed, markers, zones, obstacles, fields, machines, roadmaps, routes);
    }
}
