package org.flockwright.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.flockwright.runtime.scene.Behavior;
import org.flockwright.runtime.scene.Movement;
import org.flockwright.runtime.scene.Polyline;
import org.flockwright.runtime.scene.Scene;
import org.flockwright.runtime.scene.Shape;
import org.flockwright.runtime.scene.World;
import org.flockwright.testkit.SceneSketch;
import org.flockwright.testkit.Trespass;
import org.flockwright.testkit.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class KeepOutTest {
    @Test
    void noAgentEntersAnObstacleInRandomScenes() {
        for (int seed = 0; seed < 40; seed++) {
            SceneSketch sketch = SceneSketch.random(seed * 104_729L);
            if (seed % 2 == 0) {
                sketch.flock.behaviors = List.of(new Behavior.Wander(6, 0.5f), new Behavior.Cohesion(3));
            }
            Scene scene = sketch.build();
            Trials.watch(scene, 150, (before, after) -> {
                Trespass.assertClear(scene, after);
                assertInsideTheWorld(scene.world(), after);
            });
        }
    }

    @ParameterizedTest
    @EnumSource(Movement.Locomotion.class)
    void noSpeedGetsThroughAWallOfNoThickness(Movement.Locomotion locomotion) {
        SceneSketch sketch = new SceneSketch().add(3, new Shape.Wall(new Polyline(20, -1, 21, 15, 20, 31), 0));
        sketch.spawn(sketch.flock, SceneSketch.box(1, 1, 19, 29), 0, 0);
        sketch.flock.locomotion = locomotion;
        sketch.flock.speed = 600;
        sketch.flock.radius = 0.01f;
        sketch.flock.behaviors = List.of();
        Trials.watch(
                sketch.build(),
                300,
                (before, after) -> IntStream.range(0, after.count()).forEach(agent -> assertTrue(after.x(agent) < 21)));
    }

    @Test
    void aJamPressesNobodyIntoAWall() {
        SceneSketch sketch = new SceneSketch().add(3, new Shape.Wall(new Polyline(10, 10, 22, 15, 10, 20, 10, 10), 0));
        sketch.spawn(sketch.flock, SceneSketch.box(10.5f, 13, 15, 17), 0, 0);
        sketch.flock.count = 400;
        sketch.flock.behaviors = List.of(new Behavior.Cohesion(5), new Behavior.Alignment(5));
        Scene scene = sketch.build();
        Trials.watch(scene, 400, (before, after) -> Trespass.assertClear(scene, after));
    }

    @Test
    void fliersCrossALowWallButNotATallOne() {
        assertTrue(agentsBeyondWall(2) > 10);
        assertEquals(0, agentsBeyondWall(12));
    }

    @Test
    void lookingAheadTurnsAgentsBeforeTheyTouchAWall() {
        int blind = stepsInTouchWithAPillar(List.of());
        int sighted = stepsInTouchWithAPillar(List.of(new Behavior.AvoidObstacles(8, 1)));
        assertTrue(blind > 100 && sighted == 0, blind + " against " + sighted);
    }

    private static int stepsInTouchWithAPillar(List<Behavior> behaviors) {
        SceneSketch sketch = new SceneSketch().add(3, new Shape.Circle(24, 15, 6));
        sketch.spawn(sketch.flock, SceneSketch.box(5, 5, 12, 25), 0, 0);
        sketch.flock.count = 30;
        sketch.flock.behaviors = behaviors;
        AtomicInteger touches = new AtomicInteger();
        Trials.watch(
                sketch.build(),
                900,
                (before, after) -> touches.addAndGet((int) IntStream.range(0, after.count())
                        .filter(agent -> Math.hypot(after.x(agent) - 24, after.z(agent) - 15) < 6.26)
                        .count()));
        return touches.get();
    }

    private static int agentsBeyondWall(float height) {
        SceneSketch sketch = new SceneSketch().add(height, SceneSketch.box(19, -1, 21, 31));
        sketch.spawn(sketch.flock, SceneSketch.box(1, 1, 18, 29), 4, 9);
        sketch.flock.spatial = true;
        BitSet crossed = new BitSet();
        Trials.watch(
                sketch.build(),
                900,
                (before, after) -> IntStream.range(0, after.count())
                        .filter(agent -> after.x(agent) > 21)
                        .forEach(crossed::set));
        return crossed.cardinality();
    }

    private static void assertInsideTheWorld(World world, FlockFrame flock) {
        for (int agent = 0; agent < flock.count(); agent++) {
            assertTrue(world.bounds().contains(flock.x(agent), flock.z(agent)));
            assertTrue(flock.y(agent) >= 0 && flock.y(agent) <= (flock.flock().spatial() ? world.height() : 0));
            assertTrue(Float.isFinite(flock.velocityX(agent) + flock.velocityY(agent) + flock.velocityZ(agent)));
        }
    }
}
