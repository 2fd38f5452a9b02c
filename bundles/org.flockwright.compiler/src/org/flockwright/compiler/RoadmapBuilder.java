package org.flockwright.compiler;

import java.util.List;
import java.util.Optional;
import org.flockwright.navigation.ConfigurationSpace;
import org.flockwright.navigation.MedialAxis;
import org.flockwright.navigation.Stages;
import org.flockwright.runtime.paths.Pathfinder;
import org.flockwright.runtime.scene.Obstacle;
import org.flockwright.runtime.scene.Roadmap;
import org.flockwright.runtime.scene.World;

/** Builds roadmaps, and redoes only what an edit changed. One thread at a time may use it. */
public final class RoadmapBuilder {
    private final Memo<ConfigurationSpace, Roadmap> spaces = new Memo<>();
    private final Memo<List<Object>, Pathfinder> built = new Memo<>();

    public List<Pathfinder> build(List<RoadmapPlan> plans, World world, List<Obstacle> obstacles, Stages stages) {
        spaces.nextRound();
        built.nextRound();
        return plans.stream()
                .map(plan -> {
                    ConfigurationSpace space = plan.spaceIn(world, obstacles);
                    Roadmap bare = spaces.get(space, unbuilt -> space.triangulate("", "", stages));
                    return built.get(
                            List.of(space, plan),
                            unbuilt -> new Pathfinder(new Roadmap(
                                    plan.id(),
                                    plan.name(),
                                    bare.grid(),
                                    bare.corners(),
                                    bare.triangles(),
                                    graphOf(plan, bare, stages))));
                })
                .toList();
    }

    public static Pathfinder buildOne(RoadmapPlan plan, World world, List<Obstacle> obstacles, Stages stages) {
        return new RoadmapBuilder()
                .build(List.of(plan), world, obstacles, stages)
                .get(0);
    }

    private static Optional<Roadmap.Graph> graphOf(RoadmapPlan plan, Roadmap bare, Stages stages) {
        stages.reach("Finding the links", 0.75);
        return switch (plan.kind()) {
            case VISIBILITY -> Optional.empty();
            case VORONOI -> Optional.of(new MedialAxis(bare).graph(stages));
            case WAYPOINTS -> Optional.of(plan.waypoints().graph(new Pathfinder(bare)));
        };
    }
}
