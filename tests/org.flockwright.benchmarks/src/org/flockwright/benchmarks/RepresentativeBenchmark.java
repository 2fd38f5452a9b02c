package org.flockwright.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flockwright.files.BadInputException;
import org.flockwright.render.Point3;
import org.flockwright.runtime.Checkpoint;
import org.flockwright.runtime.Simulation;
import org.flockwright.runtime.scene.Scene;

/** Repeats the table of Lee (2008), and measures how far the representatives steer from the exact nearest neighbours. */
final class RepresentativeBenchmark {
    static final int[] COUNTS = {100, 120, 140, 160, 180, 200};
    static final int MOST_EXACT_RINGS = 3;

    private static final int STEPS = 2000;
    private static final int STEPS_BETWEEN_SAMPLES = 200;

    /** The errors are in degrees. */
    record Result(double stepsPerSecond, double medianError, double highError) {}

    private RepresentativeBenchmark() {}

    static void print(Path plot) throws BadInputException, IOException {
        System.out.println("Steps a second; and the median and 95th-percentile error of the steering direction.\n");
        System.out.println("| k | exact | o = 1 | o = 2 | o = 3 |\n|---|---|---|---|---|");
        List<List<Result>> rows = new ArrayList<>();
        for (int count : COUNTS) {
            List<Result> row = measure(count);
            rows.add(row);
            System.out.printf(
                    Locale.ROOT,
                    "| %d | %,.0f | %s |%n",
                    count,
                    row.get(0).stepsPerSecond(),
                    row.stream()
                            .skip(1)
                            .map(result -> String.format(
                                    Locale.ROOT,
                                    "%,.0f; %.1f°, %.0f°",
                                    result.stepsPerSecond(),
                                    result.medianError(),
                                    result.highError()))
                            .collect(Collectors.joining(" | ")));
        }
        Files.createDirectories(plot.toAbsolutePath().getParent());
        Files.writeString(plot, RepresentativePlot.of(rows));
        System.out.println("\nThe plot is in " + plot);
    }

    /** The exact result comes first, and then one for each number of exact rings. */
    private static List<Result> measure(int count) throws BadInputException {
        List<Scene> scenes = new ArrayList<>();
        for (int rings = 0; rings <= MOST_EXACT_RINGS; rings++) {
            scenes.add(Workloads.paper(count, rings));
        }
        List<Checkpoint> states = new ArrayList<>();
        Simulation exact = new Simulation(scenes.get(0));
        while (exact.steps() < STEPS) {
            if (exact.steps() % STEPS_BETWEEN_SAMPLES == 0) {
                states.add(exact.checkpoint());
            }
            exact.step();
        }
        List<Point3> truth = steering(scenes.get(0), states);
        return scenes.stream()
                .map(scene -> {
                    List<Point3> found = steering(scene, states);
                    double[] errors = IntStream.range(0, truth.size())
                            .mapToDouble(index -> degreesBetween(truth.get(index), found.get(index)))
                            .toArray();
                    return new Result(
                            stepsPerSecond(scene), Stopwatch.percentile(errors, 50), Stopwatch.percentile(errors, 95));
                })
                .toList();
    }

    /** The median of three whole runs. */
    private static double stepsPerSecond(Scene scene) {
        double[] millis = Stream.generate(() -> new Simulation(scene))
                .limit(3)
                .mapToDouble(simulation ->
                        Stopwatch.millis(() -> IntStream.range(0, STEPS).forEach(step -> simulation.step())))
                .toArray();
        return 1000 * STEPS / Stopwatch.percentile(millis, 50);
    }

    /** The sum of the behaviours, for every agent in each state. */
    private static List<Point3> steering(Scene scene, List<Checkpoint> states) {
        List<Point3> sums = new ArrayList<>();
        Simulation simulation = new Simulation(scene);
        for (Checkpoint state : states) {
            simulation.restore(state, scene);
            IntStream.range(0, scene.agentCount())
                    .forEach(agent -> sums.add(simulation.inspect(0, agent).forces().stream()
                            .map(force -> new Point3(force.x(), force.y(), force.z()))
                            .reduce(Point3::plus)
                            .orElseThrow()));
        }
        return sums;
    }

    private static double degreesBetween(Point3 one, Point3 other) {
        return Math.abs(Math.toDegrees(Math.atan2(one.x() * other.z() - one.z() * other.x(), one.dot(other))));
    }
}
