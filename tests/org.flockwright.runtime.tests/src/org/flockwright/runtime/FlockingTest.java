package org.flockwright.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flockwright.runtime.scene.Behavior;
import org.flockwright.runtime.scene.Bounds;
import org.flockwright.runtime.scene.Movement;
import org.flockwright.runtime.scene.Scene;
import org.flockwright.runtime.scene.Shape;
import org.flockwright.runtime.scene.World;
import org.flockwright.testkit.SceneSketch;
import org.flockwright.testkit.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class FlockingTest {
    private final SceneSketch sketch = new SceneSketch();

    @ParameterizedTest
    @CsvSource({"HEADING,false", "HEADING,true", "FORCE,false", "FORCE,true"})
    void boidsAlignAndKeepApart(Movement.Locomotion locomotion, boolean spatial) {
        sketch.edges = World.EdgeRule.WRAP;
        sketch.flock.locomotion = locomotion;
        sketch.flock.spatial = spatial;
        sketch.flock.count = 200;
        assertTrue(Trials.alignment(Trials.after(sketch.build(), 0)) < 0.2);
        FlockFrame settled = Trials.after(sketch.build(), 1800);
        assertTrue(Trials.alignment(settled) > 0.8, "alignment " + Trials.alignment(settled));
        assertTrue(Trials.spacings(settled).min().orElseThrow() > 0.98 * 2 * sketch.flock.radius);
    }

    @Test
    void headingLocomotionKeepsItsSpeedAndItsTurnRate() {
        sketch.edges = World.EdgeRule.WRAP;
        sketch.flock.count = 1;
        sketch.flock.variation = 0;
        sketch.flock.turnRate = 30;
        sketch.flock.behaviors = List.of(new Behavior.Wander(1, 0.5f));
        DoubleSummaryStatistics turns = new DoubleSummaryStatistics();
        Trials.watch(sketch.build(), 600, (before, after) -> {
            assertEquals(4, Math.hypot(after.velocityX(0), after.velocityZ(0)), 1e-4);
            turns.accept(60
                    * Math.toDegrees(Math.abs(Math.asin(
                            before.headingX(0) * after.headingZ(0) - before.headingZ(0) * after.headingX(0)))));
        });
        assertEquals(30, turns.getMax(), 0.01);
    }

    @Test
    void forceLocomotionKeepsToItsMaximumForce() {
        sketch.edges = World.EdgeRule.WRAP;
        sketch.flock.count = 1;
        sketch.flock.locomotion = Movement.Locomotion.FORCE;
        sketch.flock.maxForce = 3;
        sketch.flock.behaviors = List.of(new Behavior.Wander(50, 0.5f));
        DoubleSummaryStatistics forces = new DoubleSummaryStatistics();
        Trials.watch(
                sketch.build(),
                300,
                (before, after) -> forces.accept(60
                        * Math.hypot(
                                after.velocityX(0) - before.velocityX(0), after.velocityZ(0) - before.velocityZ(0))));
        assertEquals(3, forces.getMax(), 1e-3);
    }

    @Test
    void restingFlockDoesNotJitter() {
        sketch.flock.locomotion = Movement.Locomotion.FORCE;
        sketch.flock.speed = 0;
        sketch.flock.behaviors = List.of(new Behavior.Separation(4));
        FlockFrame earlier = Trials.after(sketch.build(), 1800);
        FlockFrame later = Trials.after(sketch.build(), 1860);
        for (int agent = 0; agent < later.count(); agent++) {
            assertTrue(Trials.distance(earlier, agent, later, agent) < 0.02);
            assertTrue(earlier.headingX(agent) * later.headingX(agent) + earlier.headingZ(agent) * later.headingZ(agent)
                    > 0.99);
        }
    }

    @ParameterizedTest
    @EnumSource(Movement.Locomotion.class)
    void agentsSpawnedOnOnePointSpreadOut(Movement.Locomotion locomotion) {
        sketch.spawn(sketch.flock, new Shape.Circle(20, 15, 1e-7f), 0, 0);
        sketch.flock.locomotion = locomotion;
        sketch.flock.speed = locomotion == Movement.Locomotion.FORCE ? 0 : 4;
        assertEquals(0, Trials.spacings(Trials.after(sketch.build(), 0)).max().orElseThrow());
        assertTrue(
                Trials.spacings(Trials.after(sketch.build(), 300)).min().orElseThrow() > 0.9 * 2 * sketch.flock.radius);
    }

    @Test
    void aFlockDoesNotJamForGoodInNarrowDeadEnds() {
        sketch.bounds = new Bounds(0, 0, 31, 12);
        IntStream.range(0, 15).forEach(tooth -> sketch.add(3, SceneSketch.box(2 * tooth + 1, 1, 2 * tooth + 2, 12)));
        sketch.flock.radius = 0.2f;
        // One run says little: the share that is held up at any one time swings from a twentieth to a third.
        long moving = 0;
        for (sketch.seed = 1; sketch.seed <= 4; sketch.seed++) {
            FlockFrame earlier = Trials.after(sketch.build(), 3570);
            FlockFrame later = Trials.after(sketch.build(), 3600);
            moving += IntStream.range(0, 100)
                    .filter(agent -> Trials.distance(earlier, agent, later, agent) > 0.5)
                    .count();
        }
        assertTrue(moving > 4 * 70, moving + " of 400 still move");
    }

    @Test
    void agentsSpawnApartWhereThereIsRoom() {
        sketch.flock.count = 600;
        assertTrue(Trials.spacings(Trials.after(sketch.build(), 0)).min().orElseThrow() >= 2 * sketch.flock.radius);
    }

    @Test
    void aFlockWithNoRoomIsRefusedByName() {
        sketch.add(3, SceneSketch.box(0, 0, 20, 20)).spawn(sketch.flock, SceneSketch.box(5, 5, 10, 10), 0, 0);
        Scene scene = sketch.build();
        assertEquals(scene.flocks(), SpawnRoom.flocksWithout(scene));
        String message =
                assertThrows(SceneException.class, () -> new Simulation(scene)).getMessage();
        assertTrue(message.startsWith("flock \"Flock\" has no room to spawn in zone \"Nest\""), message);
    }

    @Test
    void aFlockKeepsAwayFromOneThatItAvoids() {
        sketch.addFlock("wolves").count = 8;
        int heedless = closeEncounters();
        sketch.flock.behaviors = Stream.concat(
                        sketch.flock.behaviors.stream(), Stream.of(new Behavior.AvoidFlock(5, "wolves", 6)))
                .toList();
        int wary = closeEncounters();
        assertTrue(wary * 4 < heedless, wary + " against " + heedless);
    }

    private int closeEncounters() {
        int encounters = 0;
        try (Simulation simulation = new Simulation(sketch.build())) {
            for (int look = 0; look < 200; look++) {
                Trials.advance(simulation, 20);
                List<FlockFrame> flocks = simulation.frame().flocks();
                encounters += (int) IntStream.range(0, 8 * sketch.flock.count)
                        .filter(pair -> Trials.distance(flocks.get(0), pair / 8, flocks.get(1), pair % 8) < 1)
                        .count();
            }
        }
        return encounters;
    }
}
