package org.flockwright.exporter.godot;

import java.util.Comparator;
import java.util.List;
import org.flockwright.exporter.targets.ExportContext;
import org.flockwright.files.Counts;
import org.flockwright.runtime.scene.Flock;
import org.flockwright.runtime.scene.Neighborhood;
import org.flockwright.runtime.scene.Scene;

/** Whether GDScript can keep up with a scene. The figures come from the benchmark in docs/godot.md. */
record Workload(Scene scene, boolean hasRecording) {
    /** The most agents of a flock that the nodes play live, unless the designer says otherwise. */
    static final int AGENT_LIMIT = 1000;

    /** About as many agents as take up a whole 60 Hz frame. */
    private static final int LIVE_AGENTS = 1000;

    private static final int BAKED_AGENTS = 30_000;

    /** What an agent costs, in those of a plain flock. */
    private static final int COST_ON_A_ROUTE = 5;

    private static final int COST_WITH_A_MACHINE = 4;

    /** Beyond the few that a plain agent has, each so many nearest neighbours cost as much as another agent. */
    private static final double NEAREST_FOR_THE_COST_OF_ONE = 28;

    private static final int NEAREST_OF_A_PLAIN_AGENT = 10;

    boolean isTooHeavy() {
        return scene.flocks().stream().mapToDouble(this::shareOfAFrame).sum() > 1
                || scene.flocks().stream().anyMatch(flock -> flock.count() > AGENT_LIMIT);
    }

    void report(ExportContext context) {
        List<Flock> largest = scene.flocks().stream()
                .filter(flock -> flock.count() > AGENT_LIMIT)
                .toList();
        String outcome = hasRecording ? "; the nodes play the recording" : "; export with a bake to play it all";
        for (Flock flock : largest) {
            context.report(
                    "flock",
                    flock.name(),
                    "has " + Counts.of(flock.count(), "agent") + ", too many for GDScript, so only "
                            + Counts.of(AGENT_LIMIT, "agent") + " play live (the nodes' agent_limit)" + outcome);
        }
        if (largest.isEmpty() && isTooHeavy()) {
            Flock heaviest = scene.flocks().stream()
                    .max(Comparator.comparingDouble(this::shareOfAFrame))
                    .orElseThrow();
            context.report(
                    "flock",
                    heaviest.name(),
                    "is the heaviest of a scene that GDScript may not play live at full speed" + outcome);
        }
        if (hasRecording && scene.agentCount() > BAKED_AGENTS) {
            context.report(
                    "recording",
                    context.name(),
                    "has " + Counts.of(scene.agentCount(), "agent") + ", and GDScript draws about "
                            + Counts.of(BAKED_AGENTS, "agent") + " in a 60 Hz frame");
        }
        if (hasRecording && isTooHeavy()) {
            scene.markers()
                    .forEach(marker -> context.report(
                            "marker", marker.name(), "moving it has no effect while the recording plays"));
        }
    }

    private double shareOfAFrame(Flock flock) {
        double stepsInAFrame = 1 / (60 * scene.world().timeStep());
        return stepsInAFrame * flock.count() * (costOf(flock) + extraCostOfNeighbors(flock)) / LIVE_AGENTS;
    }

    private int costOf(Flock flock) {
        if (scene.routesOf(flock).findAny().isPresent()) {
            return COST_ON_A_ROUTE;
        }
        return flock.machine().isPresent() ? COST_WITH_A_MACHINE : 1;
    }

    private static double extraCostOfNeighbors(Flock flock) {
        Neighborhood neighborhood = flock.senses().neighborhood().orElse(null);
        if (neighborhood instanceof Neighborhood.Nearest nearest) {
            return Math.max(0, nearest.count() - NEAREST_OF_A_PLAIN_AGENT) / NEAREST_FOR_THE_COST_OF_ONE;
        }
        return neighborhood != null && flock.spatial() ? 1 : 0;
    }
}
