package org.flockwright.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.flockwright.runtime.scene.Behavior;
import org.flockwright.runtime.scene.Bounds;
import org.flockwright.runtime.scene.Directed;
import org.flockwright.runtime.scene.Floats;
import org.flockwright.runtime.scene.Marker;
import org.flockwright.runtime.scene.Movement;
import org.flockwright.runtime.scene.Polyline;
import org.flockwright.runtime.scene.Shape;
import org.flockwright.runtime.scene.Zone;
import org.flockwright.testkit.SceneSketch;
import org.flockwright.testkit.Trials;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class GoalsTest {
    private final SceneSketch sketch = new SceneSketch();

    @BeforeEach
    void placeAMarkerAndAZone() {
        sketch.markers.add(new Marker("marker", "Marker", 25, 4, 15));
        sketch.zones.add(new Zone("pen", "Pen", Zone.Kind.AIR, 2, 8, SceneSketch.box(15, 5, 35, 25)));
    }

    @ParameterizedTest
    @CsvSource({
        "FORCE,false,1,marker",
        "FORCE,false,40,marker",
        "FORCE,true,40,marker",
        "FORCE,false,40,pen",
        "FORCE,true,40,pen",
        "HEADING,false,1,marker",
        "HEADING,false,40,marker",
        "HEADING,true,40,pen"
    })
    void aFlockThatHasArrivedIsStillAndItsHeadingsDoNotReverse(
            Movement.Locomotion locomotion, boolean spatial, int count, String target) {
        sketch.flock.locomotion = locomotion;
        sketch.flock.spatial = spatial;
        sketch.flock.count = count;
        sketch.flock.behaviors = List.of(
                new Behavior.Separation(locomotion == Movement.Locomotion.FORCE ? 4 : 0.5f),
                new Directed.Arrive(1, target, 4));
        FlockFrame earlier = Trials.after(sketch.build(), 2400);
        FlockFrame later = Trials.after(sketch.build(), 2460);
        for (int agent = 0; agent < count; agent++) {
            assertTrue(Math.hypot(later.x(agent) - 25, later.z(agent) - 15)
                    < (count == 1 ? sketch.flock.radius : target.equals("pen") ? 15 : 7));
            assertEquals(0, Trials.distance(earlier, agent, later, agent), 0.05);
            assertTrue(earlier.headingX(agent) * later.headingX(agent)
                            + earlier.headingY(agent) * later.headingY(agent)
                            + earlier.headingZ(agent) * later.headingZ(agent)
                    > 0.9);
        }
    }

    @ParameterizedTest
    @EnumSource(Movement.Locomotion.class)
    void aLoneAgentNeverOvershootsItsGoal(Movement.Locomotion locomotion) {
        sketch.spawn(sketch.flock, new Shape.Circle(5, 15, 1), 0, 0);
        sketch.flock.count = 1;
        sketch.flock.locomotion = locomotion;
        sketch.flock.behaviors = List.of(new Directed.Arrive(1, "marker", 0.5f));
        Trials.watch(sketch.build(), 1500, (before, after) -> assertTrue(after.x(0) < 25.01));
    }

    @ParameterizedTest
    @EnumSource(Movement.Locomotion.class)
    void aFlockComesToItsZoneAndStaysInIt(Movement.Locomotion locomotion) {
        sketch.flock.locomotion = locomotion;
        sketch.flock.count = 40;
        sketch.flock.behaviors =
                List.of(new Behavior.StayInZone(6, "pen"), new Behavior.Separation(1.5f), new Behavior.Alignment(1));
        Bounds pen = sketch.zones.get(0).shape().bounds().grownBy(1);
        AtomicInteger step = new AtomicInteger();
        Trials.watch(
                sketch.build(),
                2400,
                (before, after) -> IntStream.range(0, step.incrementAndGet() < 600 ? 0 : 40)
                        .forEach(agent -> assertTrue(
                                pen.contains(after.x(agent), after.z(agent)),
                                after.x(agent) + ", " + after.z(agent) + " at step " + step)));
    }

    @ParameterizedTest
    @EnumSource(Movement.Locomotion.class)
    void aFlockKeepsGoingRoundAPathThatCrossesItself(Movement.Locomotion locomotion) {
        sketch.flock.locomotion = locomotion;
        sketch.flock.count = 10;
        sketch.flock.behaviors = List.of(
                new Behavior.Separation(0.5f),
                new Behavior.FollowPath(1, new Polyline(5, 5, 35, 25, 35, 5, 5, 25), new Floats(0, 0, 0, 0), true));
        int[] crossings = new int[10];
        Trials.watch(
                sketch.build(),
                4800,
                (before, after) -> IntStream.range(0, 10)
                        .filter(agent -> before.x(agent) < 20 != after.x(agent) < 20)
                        .forEach(agent -> crossings[agent]++));
        assertTrue(IntStream.of(crossings).allMatch(count -> count >= 5), Arrays.toString(crossings));
    }

    @Test
    void aMarkerThatIsMovedDuringTheRunScattersTheFlock() {
        sketch.flock.locomotion = Movement.Locomotion.FORCE;
        sketch.flock.speed = 0;
        sketch.flock.behaviors = List.of(new Directed.Flee(1, "marker", 6));
        try (Simulation simulation = new Simulation(sketch.build())) {
            Trials.advance(simulation, 60);
            sketch.markers.set(0, new Marker("marker", "Marker", 12, 0, 15));
            simulation.adopt(sketch.build());
            assertTrue(agentsNear(simulation, 12, 15) > 0);
            Trials.advance(simulation, 180);
            assertEquals(0, agentsNear(simulation, 12, 15));
        }
    }

    private static long agentsNear(Simulation simulation, float x, float z) {
        FlockFrame flock = simulation.frame().flocks().get(0);
        return IntStream.range(0, flock.count())
                .filter(agent -> Math.hypot(flock.x(agent) - x, flock.z(agent) - z) < 5)
                .count();
    }
}
