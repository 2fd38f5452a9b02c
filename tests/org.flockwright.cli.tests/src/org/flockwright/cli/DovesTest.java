package org.flockwright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.flockwright.compiler.Compilation;
import org.flockwright.examples.Example;
import org.flockwright.files.BadInputException;
import org.flockwright.model.SceneModel;
import org.flockwright.runtime.FlockFrame;
import org.flockwright.runtime.Simulation;
import org.flockwright.runtime.scene.Behavior;
import org.flockwright.runtime.scene.Scene;
import org.flockwright.runtime.scene.Shape;
import org.flockwright.testkit.Trespass;
import org.flockwright.testkit.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DovesTest {
    private static final List<String> CYCLE = List.of("Landing", "Eating", "TakingOff", "Flying");

    private static SceneModel load(Example example, long seed) throws BadInputException {
        SceneModel model = example.load();
        model.getWorld().setSeed(seed);
        return model;
    }

    static LongStream seeds() {
        return LongStream.rangeClosed(1, 20);
    }

    @Test
    void theStatesHaveThePapersWeights() throws BadInputException {
        List<String> weights =
                Compilation.of(Example.DOVES.load()).scene().orElseThrow().machines().get(0).states().stream()
                        .map(state -> state.name()
                                + state.behaviors().stream()
                                        .filter(behavior -> !(behavior instanceof Behavior.AvoidObstacles
                                                || behavior instanceof Behavior.StayInZone))
                                        .map(behavior ->
                                                " " + behavior.getClass().getSimpleName() + " " + behavior.weight())
                                        .collect(Collectors.joining()))
                        .toList();
        assertEquals(
                List.of(
                        "Flying Separation 4.0 Alignment 8.0 Cohesion 1.0 Wander 1.0",
                        "Landing Separation 4.0 Arrive 1.0",
                        "Eating Separation 4.0 Arrive 1.0 Wander 1.0",
                        "TakingOff Separation 4.0 Arrive 1.0"),
                weights);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void dovesGoThroughTheirCycleTwiceEatOnTheLawnAndFlyAloftAndAligned(long seed) throws BadInputException {
        Scene scene = Compilation.of(load(Example.DOVES, seed)).scene().orElseThrow();
        Shape.Circle lawn = (Shape.Circle) scene.zone("lawn").orElseThrow().shape();
        List<String> entered = new ArrayList<>();
        DoubleSummaryStatistics alignment = new DoubleSummaryStatistics();
        try (Simulation simulation = new Simulation(scene)) {
            simulation.machines().onChange(change -> entered.add(change.to().name()));
            while (simulation.time() < 120) {
                Trials.advance(simulation, 3);
                FlockFrame doves = simulation.frame().flocks().get(0);
                String state = doves.state(0).orElseThrow().name();
                Trespass.assertClear(scene, doves);
                for (int dove = 0; dove < doves.count(); dove++) {
                    boolean onTheLawn = doves.y(dove) < 0.35
                            && Math.hypot(doves.x(dove) - lawn.x(), doves.z(dove) - lawn.z()) < lawn.radius();
                    assertTrue(
                            state.equals("Eating") ? onTheLawn : !state.equals("Flying") || doves.y(dove) > 4,
                            state + " at step " + simulation.steps());
                }
                if (state.equals("Flying")) {
                    alignment.accept(Trials.alignment(doves));
                }
            }
        }
        assertEquals(List.of(CYCLE, CYCLE), List.of(entered.subList(0, 4), entered.subList(4, 8)));
        assertTrue(alignment.getAverage() > 0.85, alignment.toString());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void thePlayerAndTheHawkScatterTheDovesAndTheyComeBack(long seed) throws BadInputException {
        SceneModel model = load(Example.HAWK, seed);
        try (Simulation simulation =
                new Simulation(Compilation.of(model).scene().orElseThrow())) {
            runUntil(simulation, "Eating", 35);
            Trials.advance(simulation, 60);
            model.getMarkers().get(0).setZ(38);
            simulation.adopt(Compilation.of(model).scene().orElseThrow());
            runUntil(simulation, "Fleeing", 0.05);
            Trials.advance(simulation, 120);
            FlockFrame doves = simulation.frame().flocks().get(0);
            IntStream.range(0, doves.count())
                    .forEach(dove -> assertTrue(
                            doves.y(dove) > 1.5
                                    && Math.hypot(doves.y(dove), Math.hypot(doves.x(dove) - 36, doves.z(dove) - 38))
                                            > 5,
                            "dove " + dove));
            simulation.adopt(Compilation.of(load(Example.HAWK, seed)).scene().orElseThrow());
            runUntil(simulation, "Flying", 20);
            runUntil(simulation, "Fleeing", 60);
            assertEquals("Stooping", simulation.machines().state("Hawk", 0).name());
            runUntil(simulation, "Eating", 45);
        }
    }

    private static void runUntil(Simulation simulation, String state, double seconds) {
        double deadline = simulation.time() + seconds;
        while (!simulation.machines().state("Doves", 0).name().equals(state)) {
            assertTrue(simulation.time() < deadline, "not " + state + " by " + deadline);
            simulation.step();
            simulation.frame().flocks().forEach(flock -> Trespass.assertClear(simulation.scene(), flock));
        }
    }
}
