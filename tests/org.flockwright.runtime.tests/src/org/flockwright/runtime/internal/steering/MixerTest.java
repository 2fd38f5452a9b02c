package org.flockwright.runtime.internal.steering;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.flockwright.runtime.Kernel;
import org.flockwright.runtime.internal.Surroundings;
import org.flockwright.runtime.internal.Workers;
import org.flockwright.runtime.internal.agents.Agents;
import org.flockwright.runtime.internal.agents.Batch;
import org.flockwright.runtime.internal.neighbors.CellGrid;
import org.flockwright.runtime.internal.neighbors.Neighbors;
import org.flockwright.runtime.internal.neighbors.Ranges;
import org.flockwright.runtime.internal.space.Solids;
import org.flockwright.runtime.scene.Behavior;
import org.flockwright.runtime.scene.Field;
import org.flockwright.runtime.scene.Floats;
import org.flockwright.runtime.scene.Flock;
import org.flockwright.runtime.scene.Movement;
import org.flockwright.runtime.scene.Scene;
import org.flockwright.testkit.SceneSketch;
import org.junit.jupiter.api.Test;

class MixerTest {
    private final SceneSketch sketch = new SceneSketch();

    /** The force on an agent at (10, 10) that moves along +X at 2 m/s, with one flockmate at an offset that faces +Z. */
    private double[] force(float offsetX, float offsetZ, Behavior... behaviors) {
        sketch.flock.count = 2;
        sketch.flock.behaviors = List.of(behaviors);
        Scene scene = sketch.build();
        Flock flock = scene.flocks().get(0);
        Agents agents = new Agents(2);
        agents.position.set(0, 10, 0, 10);
        agents.heading.set(0, 1, 0, 0);
        agents.velocity.set(0, 2, 0, 0);
        Arrays.fill(agents.pace, 1);
        agents.position.set(1, 10 + offsetX, 0, 10 + offsetZ);
        agents.heading.set(1, 0, 0, 1);
        agents.number[1] = 1;
        Ranges ranges = new Ranges(flock, scene.world());
        CellGrid grid = new CellGrid(scene.world(), flock, ranges.reach());
        try (Workers workers = new Workers(1)) {
            grid.rebuild(agents, workers);
        }
        Batch batch = new Batch();
        batch.load(grid.sorted(), 0, 2, 0, 0);
        Neighbors.of(Kernel.SCALAR, grid, flock, scene.world(), new Solids(scene.world(), List.of()))
                .gather(batch);
        new Mixer(
                        flock,
                        Surroundings.of(
                                flock,
                                scene,
                                new Solids(scene.world(), List.of()),
                                Map.of(flock.id(), grid),
                                Map.of(),
                                Map.of()))
                .accumulate(batch);
        int self = batch.number[0] == 0 ? 0 : 1;
        return new double[] {batch.force.x[self], batch.force.z[self]};
    }

    @Test
    void cohesionPointsAtTheNeighbour() {
        // The offset (0, 3), over the root of 3² and the fade of 1 m squared.
        assertArrayEquals(new double[] {0, 2 * 3 / Math.sqrt(10)}, force(0, 3, new Behavior.Cohesion(2)), 1e-5);
    }

    @Test
    void alignmentTakesTheNeighboursHeadingAndItsOwnWhenAlone() {
        assertArrayEquals(new double[] {0, 1}, force(3, 0, new Behavior.Alignment(1)), 2e-3);
        assertArrayEquals(new double[] {1, 0}, force(5, 0, new Behavior.Alignment(1)), 2e-3);
    }

    @Test
    void separationHasARangeOfItsOwn() {
        // At 1 m the push is 1 - 1/1.5², and the fade is 1/1.5.
        assertArrayEquals(new double[] {-5 / Math.sqrt(61), 0}, force(1, 0, new Behavior.Separation(1)), 1e-5);
        assertArrayEquals(new double[] {0, 0}, force(2, 0, new Behavior.Separation(1)), 0);
    }

    @Test
    void aFlockmateBehindIsUnseenButStillPushes() {
        assertArrayEquals(new double[] {0, 0}, force(-1, 0, new Behavior.Cohesion(1)), 0);
        assertTrue(force(-1, 0, new Behavior.Separation(1))[0] > 0.5);
    }

    @Test
    void theFlowAndAvoidanceForcesAreThoseOfThePaper() {
        sketch.flock.locomotion = Movement.Locomotion.FORCE;
        sketch.fields.add(new Field("wind", "Wind", 0, 0, 20, 1, 1, 1, new Floats(3, 0, 4)));
        Behavior[] paper = {new Behavior.FollowField(1, "wind"), new Behavior.AvoidCrowding(2, 1)};
        // 1 * ((3, 4) - (2, 0)), and with a flockmate half a metre off also 2 * ((0, -2) - (2, 0)).
        assertArrayEquals(new double[] {1, 4}, force(0, 2, paper), 1e-3);
        assertArrayEquals(new double[] {-3, 0}, force(0, 0.5f, paper), 1e-3);
    }

    @Test
    void priorityAddsAsMuchOfTheOverflowingForceAsFits() {
        sketch.flock.mixing = Flock.Mixing.PRIORITY;
        sketch.flock.maxForce = 5;
        assertArrayEquals(
                new double[] {2, 3},
                force(3, 0, new Behavior.Alignment(3), new Behavior.Cohesion(100), new Behavior.Wander(0, 1)),
                0.01);
        assertArrayEquals(
                new double[] {5, 0}, force(3, 0, new Behavior.Cohesion(100), new Behavior.Alignment(3)), 0.01);
    }
}
