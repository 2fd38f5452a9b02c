package org.flockwright.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.flockwright.runtime.scene.Behavior;
import org.flockwright.runtime.scene.Movement;
import org.flockwright.runtime.scene.Scene;
import org.flockwright.runtime.scene.Shape;
import org.flockwright.runtime.scene.World;
import org.flockwright.testkit.SceneSketch;
import org.flockwright.testkit.Trespass;
import org.flockwright.testkit.Trials;
import org.junit.jupiter.api.Test;

class LiveEditTest {
    private final SceneSketch sketch = new SceneSketch();

    @Test
    void adoptingTheSameSceneOrRestoringACheckpointChangesNoBit() {
        for (int seed = 0; seed < 20; seed++) {
            Scene scene = SceneSketch.random(seed * 7919L).build();
            try (Simulation simulation = new Simulation(scene)) {
                Trials.advance(simulation, 60);
                Checkpoint checkpoint = simulation.checkpoint();
                Trials.advance(simulation, 30);
                simulation.restore(checkpoint, scene);
                while (simulation.steps() < 120) {
                    simulation.adopt(scene);
                    Trials.advance(simulation, 6);
                }
                assertEquals(Trials.hash(scene, 120, 1, Kernel.SCALAR), simulation.hash(), "seed " + seed);
            }
        }
    }

    @Test
    void anyChangeOfSceneLeavesEveryAgentInTheWorldAndOutOfObstacles() {
        try (Simulation simulation = new Simulation(sketch.build())) {
            for (int seed = 0; seed < 40; seed++) {
                Scene next = SceneSketch.random(seed * 7919L).build();
                simulation.adopt(next);
                FlockFrame flock = simulation.frame().flocks().get(0);
                Trespass.assertClear(next, flock);
                assertTrue(IntStream.range(0, flock.count())
                        .allMatch(agent -> next.world().bounds().contains(flock.x(agent), flock.z(agent))
                                && (flock.y(agent) > 0) == flock.flock().spatial()));
                Trials.advance(simulation, 10);
            }
        }
    }

    @Test
    void aNewObstacleMovesOnlyTheAgentsThatItCoversAndOnlyAShortWay() {
        try (Simulation simulation = new Simulation(sketch.build())) {
            FlockFrame before = simulation.frame().flocks().get(0);
            simulation.adopt(sketch.add(3, new Shape.Circle(20, 15, 8)).build());
            FlockFrame after = simulation.frame().flocks().get(0);
            for (int agent = 0; agent < before.count(); agent++) {
                double needed = Math.max(0, 8.25 - Math.hypot(before.x(agent) - 20, before.z(agent) - 15));
                assertEquals(
                        needed, Trials.distance(before, agent, after, agent), needed == 0 ? 0 : 0.3 * needed + 0.1);
            }
        }
    }

    @Test
    void aChangedCountKeepsTheAgentsThatRemain() {
        try (Simulation simulation = new Simulation(sketch.build())) {
            Trials.advance(simulation, 30);
            FlockFrame before = simulation.frame().flocks().get(0);
            for (int count : new int[] {250, 40}) {
                sketch.flock.count = count;
                simulation.adopt(sketch.build());
                FlockFrame after = simulation.frame().flocks().get(0);
                assertEquals(List.of(count, 30L), List.of(after.count(), simulation.steps()));
                IntStream.range(0, 40).forEach(agent -> assertEquals(0, Trials.distance(before, agent, after, agent)));
            }
        }
    }

    @Test
    void aSceneWithNoRoomIsRefusedAndTheRunGoesOn() {
        try (Simulation simulation = new Simulation(sketch.build())) {
            String hash = simulation.hash();
            assertThrows(
                    SceneException.class,
                    () -> simulation.adopt(
                            sketch.add(3, SceneSketch.box(-1, -1, 41, 31)).build()));
            assertEquals(hash, simulation.hash());
        }
    }

    @Test
    void anInspectionNamesTheNeighboursAndForcesOfTheNextStep() {
        sketch.edges = World.EdgeRule.WRAP;
        sketch.flock.locomotion = Movement.Locomotion.FORCE;
        sketch.flock.speed = 0;
        sketch.flock.behaviors = List.of(new Behavior.Cohesion(2), new Behavior.Separation(3));
        try (Simulation simulation = new Simulation(sketch.build())) {
            List<Inspection> inspections = IntStream.range(0, 100)
                    .mapToObj(agent -> simulation.inspect(0, agent))
                    .toList();
            simulation.step();
            assertEquals(
                    simulation.meanNeighbors(),
                    inspections.stream()
                            .mapToInt(inspection -> inspection.neighbors().size())
                            .average()
                            .orElseThrow());
            assertEquals(
                    inspections.get(7).forces().stream()
                            .mapToDouble(Inspection.Force::x)
                            .sum(),
                    60 * simulation.frame().flocks().get(0).velocityX(7),
                    1e-4);
        }
    }

    @Test
    void measuresAgreeWithBruteForce() {
        sketch.flock.count = 300;
        try (Simulation simulation = new Simulation(sketch.build())) {
            Trials.advance(simulation, 200);
            FlockFrame flock = simulation.frame().flocks().get(0);
            assertEquals(Trials.alignment(flock), simulation.measure(0).alignment(), 1e-4);
            assertEquals(
                    Trials.spacings(flock)
                            .map(spacing -> Math.min(4, spacing))
                            .average()
                            .orElseThrow(),
                    simulation.measure(0).spacing(),
                    1e-4);
        }
    }
}
