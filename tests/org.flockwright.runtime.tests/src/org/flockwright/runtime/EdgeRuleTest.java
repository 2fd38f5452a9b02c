package org.flockwright.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.flockwright.runtime.scene.Bounds;
import org.flockwright.runtime.scene.Shape;
import org.flockwright.runtime.scene.World;
import org.flockwright.testkit.SceneSketch;
import org.flockwright.testkit.Trials;
import org.junit.jupiter.api.Test;

class EdgeRuleTest {
    private final SceneSketch sketch = new SceneSketch();

    @Test
    void containKeepsWholeBodiesInside() {
        sketch.flock.behaviors = List.of();
        Bounds inner = sketch.bounds.grownBy(-sketch.flock.radius);
        Trials.watch(
                sketch.build(),
                900,
                (before, after) -> IntStream.range(0, after.count())
                        .forEach(agent -> assertTrue(inner.contains(after.x(agent), after.z(agent)))));
    }

    @Test
    void wrapCarriesOnFromTheOppositeEdge() {
        sketch.edges = World.EdgeRule.WRAP;
        sketch.flock.count = 1;
        sketch.flock.behaviors = List.of();
        FlockFrame start = Trials.after(sketch.build(), 0);
        FlockFrame end = Trials.after(sketch.build(), 1800);
        assertEquals(0, Math.IEEEremainder(start.x(0) + 30 * start.velocityX(0) - end.x(0), 40), 0.01);
        assertEquals(0, Math.IEEEremainder(start.z(0) + 30 * start.velocityZ(0) - end.z(0), 30), 0.01);
    }

    @Test
    void respawnStartsAgainInTheSpawnZone() {
        sketch.edges = World.EdgeRule.RESPAWN;
        Shape nest = SceneSketch.box(15, 10, 25, 20);
        sketch.spawn(sketch.flock, nest, 0, 0);
        AtomicInteger respawns = new AtomicInteger();
        Trials.watch(
                sketch.build(),
                600,
                (before, after) -> IntStream.range(0, after.count())
                        .filter(agent -> Trials.distance(before, agent, after, agent) > 1)
                        .forEach(agent -> {
                            respawns.incrementAndGet();
                            assertFalse(sketch.bounds.grownBy(-0.2f).contains(before.x(agent), before.z(agent)));
                            assertTrue(nest.bounds().contains(after.x(agent), after.z(agent)));
                        }));
        assertTrue(respawns.get() >= sketch.flock.count);
    }
}
