package org.flockwright.compiler;

import java.util.List;
import java.util.Optional;
import org.flockwright.model.RoadmapKind;
import org.flockwright.navigation.ConfigurationSpace;
import org.flockwright.navigation.Waypoints;
import org.flockwright.runtime.scene.Obstacle;
import org.flockwright.runtime.scene.Polyline;
import org.flockwright.runtime.scene.World;

/**
 * A roadmap as plain data, before it is built.
 *
 * @param waypointIds of the elements, in the order of the points
 */
public record RoadmapPlan(
        String id,
        String name,
        RoadmapKind kind,
        float radius,
        Optional<Polyline> outline,
        boolean hulls,
        Waypoints waypoints,
        List<String> waypointIds) {
    public static RoadmapPlan forDisc(RoadmapKind kind, float radius) {
        return new RoadmapPlan(
                "roadmap",
                "Roadmap",
                kind,
                radius,
                Optional.empty(),
                false,
                new Waypoints(List.of(), List.of(), 0),
                List.of());
    }

    public RoadmapPlan as(RoadmapKind other) {
        return new RoadmapPlan(id, name, other, radius, outline, hulls, waypoints, waypointIds);
    }

    public RoadmapPlan withRadius(float disc) {
        return new RoadmapPlan(id, name, kind, disc, Optional.empty(), hulls, waypoints, waypointIds);
    }

    public ConfigurationSpace spaceIn(World world, List<Obstacle> obstacles) {
        return new ConfigurationSpace(
                world.bounds(), obstacles.stream().map(Obstacle::shape).toList(), radius, outline, hulls);
    }
}
