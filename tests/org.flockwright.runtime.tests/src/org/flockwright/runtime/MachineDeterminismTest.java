package org.flockwright.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.flockwright.runtime.scene.Machine;
import org.flockwright.runtime.scene.Scene;
import org.flockwright.testkit.MachineSketch;
import org.flockwright.testkit.SceneSketch;
import org.flockwright.testkit.Trespass;
import org.flockwright.testkit.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MachineDeterminismTest {
    private static SceneSketch sketch(long seed) {
        SceneSketch sketch =
                MachineSketch.busy(SceneSketch.random(seed * 7919), Machine.Scope.values()[(int) seed % 2]);
        sketch.flock.radius = Math.min(0.15f, sketch.flock.radius);
        return sketch;
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void oneHashOnAnyThreadCountAndKernel(long seed) {
        SceneSketch sketch = sketch(seed);
        sketch.flock.count = 1300;
        Scene scene = sketch.build();
        assertEquals(Trials.hash(scene, 150, 1, Kernel.SCALAR), Trials.hash(scene, 150, 3, Kernel.VECTOR));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 7})
    void lookingRestoringAndAdoptingTheSameSceneChangeNothing(long seed) {
        Scene scene = sketch(seed).build();
        try (Simulation simulation = new Simulation(scene)) {
            List<StateChange> changes = new ArrayList<>();
            simulation.machines().onChange(changes::add);
            while (simulation.steps() < 300) {
                Checkpoint here = simulation.checkpoint();
                Trials.advance(simulation, 7);
                simulation.restore(here, scene);
                simulation.read(0, 3);
                simulation.inspect(0, 3);
                Trials.advance(simulation, 9);
                simulation.adopt(scene);
                simulation.step();
            }
            assertFalse(changes.isEmpty());
            assertEquals(Trials.hash(scene, 300, 1, Kernel.SCALAR), simulation.hash());
        }
    }

    @Test
    void agentsThatChangeStateStayFiniteAndOutOfObstacles() {
        for (int seed = 0; seed < 16; seed++) {
            Scene scene = sketch(seed).build();
            Trials.watch(scene, 240, (before, after) -> {
                Trespass.assertClear(scene, after);
                for (int agent = 0; agent < after.count(); agent++) {
                    assertTrue(Float.isFinite(after.x(agent) + after.y(agent) + after.velocityZ(agent)));
                    assertEquals(
                            1,
                            Math.hypot(after.headingY(agent), Math.hypot(after.headingX(agent), after.headingZ(agent))),
                            1e-3);
                }
            });
        }
    }
}
