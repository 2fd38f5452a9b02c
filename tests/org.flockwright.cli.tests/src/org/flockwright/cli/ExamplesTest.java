package org.flockwright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.flockwright.compiler.Compilation;
import org.flockwright.examples.Example;
import org.flockwright.files.BadInputException;
import org.flockwright.model.SceneModel;
import org.flockwright.model.file.SceneFile;
import org.flockwright.runtime.FlockFrame;
import org.flockwright.runtime.Kernel;
import org.flockwright.runtime.Simulation;
import org.flockwright.runtime.scene.Scene;
import org.flockwright.testkit.Checkout;
import org.flockwright.testkit.Trespass;
import org.flockwright.testkit.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExamplesTest {
    private static Scene compile(Example example) throws BadInputException {
        return Compilation.of(example.load()).scene().orElseThrow();
    }

    @ParameterizedTest
    @EnumSource(Example.class)
    void hasNoProblemsAndIsWrittenAsTheEditorSaves(Example example) throws Exception {
        Path file = Checkout.path("bundles/org.flockwright.examples/scenes/" + example.id() + ".flock");
        assertEquals(List.of(), Compilation.of(example.load()).problems());
        assertEquals(Files.readString(file), SceneFile.toText(example.load(), file));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void boidsFlyInAlignedGroupsWithoutTremblingOrOverlapping(long seed) throws BadInputException {
        SceneModel model = Example.BOIDS.load();
        model.getWorld().setSeed(seed);
        Scene scene = Compilation.of(model).scene().orElseThrow();
        double[] lastTurn = new double[scene.agentCount()];
        AtomicInteger reversals = new AtomicInteger();
        AtomicInteger step = new AtomicInteger();
        DoubleSummaryStatistics alignment = new DoubleSummaryStatistics();
        Trials.watch(scene, 1800, (before, after) -> {
            for (int agent = 0; agent < after.count(); agent++) {
                // A turn of over 15 degrees a second that flips from one step to the next is a tremble.
                double turn = 60
                        * Math.toDegrees(before.headingX(agent) * after.headingZ(agent)
                                - before.headingZ(agent) * after.headingX(agent));
                reversals.addAndGet(
                        turn * lastTurn[agent] < 0 && Math.min(Math.abs(turn), Math.abs(lastTurn[agent])) > 15 ? 1 : 0);
                lastTurn[agent] = turn;
            }
            if (step.incrementAndGet() % 60 == 0 && step.get() >= 600) {
                alignment.accept(Trials.alignment(after));
                assertTrue(Trials.spacings(after).min().orElseThrow()
                        > 0.95 * 2 * after.flock().radius());
                Trespass.assertClear(scene, after);
            }
        });
        assertTrue(alignment.getAverage() > 0.85, alignment.toString());
        assertTrue(reversals.get() < 0.002 * 1800 * scene.agentCount(), reversals + " reversals");
    }

    @Test
    void currentsCarriesEveryAgentAcrossAndStartsItAgain() throws BadInputException {
        Scene scene = compile(Example.CURRENTS);
        assertEquals(
                List.of(200, 9),
                List.of(
                        scene.agentCount(),
                        Example.CURRENTS.load().getFields().get(0).getLines().size()));
        BitSet across = new BitSet();
        Trials.watch(scene, 3600, (before, after) -> {
            IntStream.range(0, 200)
                    .filter(agent -> before.x(agent) > 99 && after.x(agent) < 12)
                    .forEach(across::set);
            Trespass.assertClear(scene, after);
        });
        assertEquals(200, across.cardinality());
    }

    @Test
    void swarmHolds18To30NeighboursOnTheVectorKernel() throws BadInputException {
        Scene scene = compile(Example.SWARM);
        assertEquals(
                List.of(100_000, false, "WRAP"),
                List.of(
                        scene.agentCount(),
                        scene.flocks().get(0).spatial(),
                        scene.world().edges().name()));
        try (Simulation simulation = new Simulation(scene, 2, Kernel.VECTOR)) {
            assertEquals(Kernel.VECTOR, simulation.kernel());
            while (simulation.steps() < 1200) {
                simulation.step();
                assertEquals(24, simulation.meanNeighbors(), 6, "at step " + simulation.steps());
            }
        }
    }

    @Test
    void starlingsFlyTogetherOffTheGroundWhileTheFalconHunts() throws BadInputException {
        try (Simulation simulation = new Simulation(compile(Example.STARLINGS), 2, Kernel.VECTOR)) {
            Set<String> hunt = new HashSet<>();
            simulation.machines().onChange(change -> hunt.add(change.to().name()));
            while (simulation.steps() < 1200) {
                simulation.step();
            }
            FlockFrame starlings = simulation.frame().flocks().get(0);
            assertEquals(20_000, starlings.count());
            assertEquals(7, simulation.meanNeighbors(), 0.01);
            assertTrue(
                    simulation.measure(0).alignment() > 0.85,
                    simulation.measure(0).toString());
            assertTrue(IntStream.range(0, 20_000)
                            .filter(bird -> starlings.y(bird) < 3)
                            .count()
                    < 200);
            assertTrue(hunt.containsAll(List.of("Stooping", "Climbing")), hunt.toString());
        }
    }
}
