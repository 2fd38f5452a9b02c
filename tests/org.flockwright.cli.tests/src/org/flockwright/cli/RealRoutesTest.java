package org.flockwright.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flockwright.compiler.Blueprint;
import org.flockwright.compiler.Rehearsal;
import org.flockwright.compiler.RoadmapBuilder;
import org.flockwright.compiler.RoadmapPlan;
import org.flockwright.compiler.SceneCompiler;
import org.flockwright.examples.SceneSource;
import org.flockwright.model.RoadmapKind;
import org.flockwright.navigation.Stages;
import org.flockwright.runtime.FlockFrame;
import org.flockwright.runtime.Frame;
import org.flockwright.runtime.Group;
import org.flockwright.runtime.Simulation;
import org.flockwright.runtime.paths.Pathfinder;
import org.flockwright.runtime.paths.Position;
import org.flockwright.runtime.scene.Scene;
import org.flockwright.testkit.Checkout;
import org.flockwright.testkit.Levels;
import org.flockwright.testkit.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class RealRoutesTest {
    private static final double RADIUS = 0.3;
    private static final int WALKERS = 30;

    @TempDir
    Path folder;

    private Path sceneOf(Path map) {
        Path scene = folder.resolve("level.flock");
        Commands.run("import", map, "-o", scene).succeeded();
        return scene;
    }

    private static double[] lengthsOf(String table) {
        return table.lines()
                .skip(1)
                .mapToDouble(row -> Double.parseDouble(row.split(",", -1)[4]))
                .toArray();
    }

    @ParameterizedTest
    @FieldSource("org.flockwright.testkit.Levels#REAL_MAPS")
    void visibilityGivesThePublishedLengthsAndVoronoiAWayForEach(String name) throws IOException {
        Path queries = Checkout.realLevel("movingai/" + name + ".map.anyangle.csv");
        Path scene = sceneOf(Checkout.realLevel("movingai/" + name + ".map"));
        double[] expected = lengthsOf(Files.readString(queries));
        assertArrayEquals(
                expected,
                lengthsOf(Commands.run("route", scene, "--roadmap", "visibility", "--radius", 0, "--queries", queries)
                        .succeeded()
                        .out()),
                1e-6);
        double[] voronoi =
                lengthsOf(Commands.run("route", scene, "--roadmap", "voronoi", "--radius", 0, "--queries", queries)
                        .succeeded()
                        .out());
        IntStream.range(0, expected.length).forEach(row -> assertTrue(voronoi[row] >= expected[row] - 1e-6));
    }

    @ParameterizedTest
    @FieldSource("org.flockwright.testkit.Levels#REAL_MAPS")
    void groupsArriveInTimeWithoutTouchingWallsOrEachOther(String name) throws Exception {
        walkRoutes(Checkout.realLevel("movingai/" + name + ".map"), 20);
    }

    @Test
    void theyDoSoInOurOwnTownToo() throws Exception {
        walkRoutes(Files.writeString(folder.resolve("town.map"), Levels.movingAi(Levels.town())), 60);
    }

    private void walkRoutes(Path map, int routes) throws Exception {
        List<String> rows = Files.readAllLines(map).stream().skip(4).toList();
        Blueprint level = new SceneCompiler()
                .draft(SceneSource.named(sceneOf(map)).load())
                .blueprint()
                .orElseThrow();
        Pathfinder paths = RoadmapBuilder.buildOne(
                RoadmapPlan.forDisc(RoadmapKind.VISIBILITY, (float) RADIUS),
                level.world(),
                level.obstacles(),
                Stages.UNWATCHED);
        Random random = new Random(5);
        Supplier<Position> cell =
                () -> new Position(random.nextInt(rows.get(0).length()) + 0.5, random.nextInt(rows.size()) + 0.5);
        List<Runnable> walks = Stream.generate(() -> paths.shortest(cell.get(), cell.get()))
                .flatMap(Optional::stream)
                .filter(way -> Position.lengthOf(way) > 20)
                .limit(routes)
                .<Runnable>map(way -> {
                    Scene scene = Rehearsal.of(
                            level.world(),
                            level.obstacles(),
                            paths,
                            way.get(0),
                            way.get(way.size() - 1),
                            WALKERS,
                            RADIUS);
                    return () -> walk(scene, way, rows, map.toString().matches(".*(maze|random)-100.*"));
                })
                .toList();
        walks.parallelStream().forEach(Runnable::run);
    }

    /** Filing through takes the time in which a single file with a body's length between each two passes a point. */
    private static void walk(Scene scene, List<Position> way, List<String> rows, boolean tangled) {
        double top = scene.flocks().get(0).movement().maxSpeed();
        // In the maze and on the random map, no time is promised.
        double allowed = (tangled ? 3 : 1) * (2 * Position.lengthOf(way) + WALKERS * 4 * RADIUS) / top;
        Position goal = way.get(way.size() - 1);
        try (Simulation simulation = new Simulation(scene)) {
            Frame frame = simulation.frame();
            do {
                Trials.advance(simulation, 15);
                FlockFrame flock = simulation.refresh(frame).flocks().get(0);
                Supplier<String> when =
                        () -> way.get(0) + " to " + goal + " at " + simulation.time() + " s of " + allowed;
                assertTrue(simulation.time() <= allowed, when);
                assertTrue(
                        simulation.time() < 1 || Trials.spacings(flock).min().orElseThrow() > 0.94 * 2 * RADIUS,
                        () -> Trials.spacings(flock).min() + when.get());
                assertTrue(
                        IntStream.range(0, WALKERS).allMatch(agent -> isClear(rows, flock.x(agent), flock.z(agent))),
                        when);
            } while (frame.groups().get(0).count(Group.Mode.ARRIVED) < WALKERS);
            FlockFrame flock = frame.flocks().get(0);
            DoubleSummaryStatistics distances = IntStream.range(0, WALKERS)
                    .mapToDouble(agent -> goal.distanceTo(new Position(flock.x(agent), flock.z(agent))))
                    .summaryStatistics();
            assertTrue(distances.getMin() < 1 && distances.getMax() < WALKERS * 3 * RADIUS, distances.toString());
        }
    }

    private static boolean isClear(List<String> rows, double x, double z) {
        return IntStream.range(0, 9).allMatch(around -> {
            int column = (int) x + around % 3 - 1;
            int row = (int) z + around / 3 - 1;
            boolean free = row >= 0
                    && row < rows.size()
                    && column >= 0
                    && column < rows.get(0).length()
                    && ".GS".indexOf(rows.get(row).charAt(column)) >= 0;
            return free
                    || Math.hypot(
                                    Math.max(0, Math.abs(x - column - 0.5) - 0.5),
                                    Math.max(0, Math.abs(z - row - 0.5) - 0.5))
                            > RADIUS - 1e-3;
        });
    }
}
