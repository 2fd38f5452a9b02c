package org.flockwright.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.DoubleSummaryStatistics;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.flockwright.runtime.FlockFrame;
import org.flockwright.runtime.Frame;
import org.flockwright.runtime.Kernel;
import org.flockwright.runtime.Simulation;
import org.flockwright.runtime.scene.Scene;

/** Runs scenes for tests. */
public final class Trials {
    private Trials() {}

    public static String hash(Scene scene, int steps, int threads, Kernel kernel) {
        try (Simulation simulation = new Simulation(scene, threads, kernel)) {
            assertEquals(kernel, simulation.kernel());
            advance(simulation, steps);
            return simulation.hash();
        }
    }

    public static void advance(Simulation simulation, int steps) {
        for (int step = 0; step < steps; step++) {
            simulation.step();
        }
    }

    /** Shows the watcher the first flock before and after each step, and returns the last frame. */
    public static Frame watch(Scene scene, int steps, BiConsumer<FlockFrame, FlockFrame> watcher) {
        try (Simulation simulation = new Simulation(scene)) {
            Frame before = simulation.frame();
            for (int step = 0; step < steps; step++) {
                simulation.step();
                Frame after = simulation.frame();
                watcher.accept(before.flocks().get(0), after.flocks().get(0));
                before = after;
            }
            return before;
        }
    }

    /** The first flock after a number of steps. */
    public static FlockFrame after(Scene scene, int steps) {
        return watch(scene, steps, (before, after) -> {}).flocks().get(0);
    }

    public static double distance(FlockFrame one, int agent, FlockFrame other, int otherAgent) {
        double dx = one.x(agent) - other.x(otherAgent);
        double dy = one.y(agent) - other.y(otherAgent);
        double dz = one.z(agent) - other.z(otherAgent);
        return Math.sqrt(dx * dx + dy * dy + dz * dz);
    }

    /** For each agent, the distance to its nearest flockmate. */
    public static DoubleStream spacings(FlockFrame flock) {
        return IntStream.range(0, flock.count())
                .mapToDouble(agent -> IntStream.range(0, flock.count())
                        .filter(other -> other != agent)
                        .mapToDouble(other -> distance(flock, agent, flock, other))
                        .min()
                        .orElseThrow());
    }

    /** The mean cosine of the angle between the headings of agents that are within perception range. */
    public static double alignment(FlockFrame flock) {
        DoubleSummaryStatistics cosines = new DoubleSummaryStatistics();
        for (int agent = 0; agent < flock.count(); agent++) {
            for (int other = 0; other < agent; other++) {
                if (distance(flock, agent, flock, other)
                        < flock.flock().senses().perceptionRange()) {
                    cosines.accept(flock.headingX(agent) * flock.headingX(other)
                            + flock.headingY(agent) * flock.headingY(other)
                            + flock.headingZ(agent) * flock.headingZ(other));
                }
            }
        }
        return cosines.getAverage();
    }
}
