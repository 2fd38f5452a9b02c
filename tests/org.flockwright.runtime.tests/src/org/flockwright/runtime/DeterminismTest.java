package org.flockwright.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.Collections;
import java.util.List;
import org.flockwright.runtime.scene.Behavior;
import org.flockwright.runtime.scene.Directed;
import org.flockwright.runtime.scene.Scene;
import org.flockwright.testkit.SceneSketch;
import org.flockwright.testkit.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DeterminismTest {
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
    void oneHashForAnyThreadCountAndEitherKernel(long seed) {
        SceneSketch sketch = SceneSketch.random(seed * 7919);
        sketch.flock.count = seed == 1 ? 9000 : 1300;
        sketch.flock.radius = 0.05f;
        sketch.addFlock("shy").behaviors = List.of(
                new Behavior.AvoidFlock(2, "flock", 3), new Behavior.Wander(1, 1), new Directed.Evade(1, "flock", 5));
        Scene scene = sketch.build();
        String expected = Trials.hash(scene, 25, 1, Kernel.SCALAR);
        assertEquals(expected, Trials.hash(scene, 25, 1, Kernel.VECTOR));
        assertEquals(expected, Trials.hash(scene, 25, 2, Kernel.SCALAR));
        assertEquals(expected, Trials.hash(scene, 25, 5, Kernel.VECTOR));
    }

    @Test
    void anotherSeedGivesAnotherRun() {
        SceneSketch sketch = new SceneSketch();
        String first = Trials.hash(sketch.build(), 5, 1, Kernel.SCALAR);
        sketch.seed++;
        assertNotEquals(first, Trials.hash(sketch.build(), 5, 1, Kernel.SCALAR));
    }

    @Test
    void anUnrelatedFlockChangesNothing() {
        SceneSketch sketch = new SceneSketch();
        FlockFrame alone = Trials.after(sketch.build(), 200);
        sketch.addFlock("other");
        Collections.reverse(sketch.flocks);
        FlockFrame accompanied = Trials.watch(sketch.build(), 200, (before, after) -> {})
                .flocks()
                .get(1);
        for (int agent = 0; agent < alone.count(); agent++) {
            assertEquals(0, Trials.distance(alone, agent, accompanied, agent));
        }
    }

    @Test
    void lookingChangesNothing() {
        Scene scene = SceneSketch.random(3).build();
        try (Simulation watched = new Simulation(scene)) {
            for (int step = 0; step < 50; step++) {
                watched.step();
                watched.frame();
                watched.hash();
                watched.meanNeighbors();
                watched.inspect(0, step);
                watched.measure(0);
                watched.checkpoint();
            }
            assertEquals(Trials.hash(scene, 50, 1, Kernel.SCALAR), watched.hash());
        }
    }
}
