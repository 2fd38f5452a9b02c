package org.flockwright.benchmarks;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flockwright.runtime.Checkpoint;
import org.flockwright.runtime.Kernel;
import org.flockwright.runtime.Simulation;
import org.flockwright.runtime.scene.Scene;

/**
 * Something whose steps are timed against those of others.
 *
 * @param rewind brings it back to the stretch of its run that is timed, if it can go back
 * @param steps how many steps it takes in its turn
 */
record Entrant(int agents, int steps, Runnable rewind, Runnable step) {
    private static final int ROUNDS = 7;

    /** Times the same steps of a run in each turn. */
    static Entrant of(Scene scene, Checkpoint start, int steps, int threads, Kernel kernel) {
        Simulation simulation = new Simulation(scene, threads, kernel);
        return new Entrant(scene.agentCount(), steps, () -> simulation.restore(start, scene), simulation::step);
    }

    /** On one thread, from a step on. */
    static Entrant of(Scene scene, int from, int steps) {
        return of(scene, after(scene, from).checkpoint(), steps, 1, Kernel.fastest());
    }

    static Simulation after(Scene scene, int steps) {
        try (Simulation simulation =
                new Simulation(scene, Runtime.getRuntime().availableProcessors(), Kernel.fastest())) {
            IntStream.range(0, steps).forEach(step -> simulation.step());
            return simulation;
        }
    }

    /** The median ns an agent-step of each. They take turns, so that a busy moment of the machine hits all alike; two rounds warm up. */
    static double[] race(Entrant... entrants) {
        double[][] nanos = new double[entrants.length][ROUNDS];
        for (int round = -2; round < ROUNDS; round++) {
            for (int index = 0; index < entrants.length; index++) {
                nanos[index][Math.max(0, round)] = entrants[index].takeTurn();
            }
        }
        return Stream.of(nanos)
                .mapToDouble(turns -> Stopwatch.percentile(turns, 50))
                .toArray();
    }

    /** The first step after rewinding starts with cold caches, and is not timed. */
    private double takeTurn() {
        rewind.run();
        step.run();
        long start = System.nanoTime();
        for (int taken = 0; taken < steps; taken++) {
            step.run();
        }
        return (System.nanoTime() - start) / (double) steps / agents;
    }
}
