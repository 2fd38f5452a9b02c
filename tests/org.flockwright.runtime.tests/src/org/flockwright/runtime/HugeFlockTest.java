package org.flockwright.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.flockwright.runtime.scene.Bounds;
import org.flockwright.runtime.scene.Movement;
import org.flockwright.runtime.scene.Neighborhood;
import org.flockwright.runtime.scene.Scene;
import org.flockwright.runtime.scene.Shape;
import org.flockwright.runtime.scene.World;
import org.flockwright.testkit.SceneSketch;
import org.flockwright.testkit.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.FieldSource;

class HugeFlockTest {
    static final List<Optional<Neighborhood>> NEIGHBORHOODS = List.of(
            Optional.empty(),
            Optional.of(new Neighborhood.Nearest(7, 0)),
            Optional.of(new Neighborhood.Representatives(40, 1, 2)));

    private static Scene scene(Optional<Neighborhood> neighborhood, boolean spatial, float spawnRadius) {
        SceneSketch sketch = new SceneSketch();
        sketch.bounds = new Bounds(0, 0, 240, 200);
        sketch.edges = World.EdgeRule.WRAP;
        sketch.flock.count = 17_000;
        sketch.flock.spatial = spatial;
        sketch.flock.senses = neighborhood.map(sketch.flock.senses::with).orElse(sketch.flock.senses);
        return sketch.spawn(sketch.flock, new Shape.Circle(10, 100, spawnRadius), 2, 6)
                .build();
    }

    @ParameterizedTest
    @FieldSource("NEIGHBORHOODS")
    void anyKernelAndThreadCountGiveOneHashAlsoInACrush(Optional<Neighborhood> neighborhood) {
        for (Scene scene :
                List.of(scene(neighborhood, false, 90), scene(neighborhood, true, 40), scene(neighborhood, false, 3))) {
            assertEquals(Trials.hash(scene, 4, 1, Kernel.SCALAR), Trials.hash(scene, 4, 3, Kernel.VECTOR));
        }
    }

    @Test
    void aGridThatFollowsTheDensityStillRewindsExactly() {
        SceneSketch sketch = new SceneSketch();
        sketch.flock.senses = sketch.flock.senses.with(new Neighborhood.Nearest(7, 0));
        Scene scene = sketch.build();
        try (Simulation simulation = new Simulation(scene)) {
            IntStream.range(0, 45).forEach(step -> simulation.step());
            simulation.inspect(0, 0);
            Checkpoint earlier = simulation.checkpoint();
            IntStream.range(0, 90).forEach(step -> simulation.step());
            simulation.restore(earlier, scene);
            IntStream.range(0, 55).forEach(step -> simulation.step());
            assertEquals(Trials.hash(scene, 100, 1, Kernel.SCALAR), simulation.hash());
        }
    }

    @ParameterizedTest
    @EnumSource(Movement.Locomotion.class)
    void thousandsOnOnePointBurstApart(Movement.Locomotion locomotion) {
        SceneSketch sketch = new SceneSketch();
        sketch.bounds = new Bounds(0, 0, 200, 200);
        sketch.flock.count = 2500;
        sketch.flock.locomotion = locomotion;
        sketch.spawn(sketch.flock, new Shape.Circle(100, 100, 1e-6f), 0, 0);
        FlockFrame later = Trials.after(sketch.build(), 600);
        assertTrue(Trials.spacings(later).min().orElseThrow() > 0.8 * 2 * sketch.flock.radius);
    }

    @Test
    void theInspectorShowsTheRingsAndWhoStandsForTheFarCells() {
        Inspection nearest = new Simulation(scene(NEIGHBORHOODS.get(1), true, 40)).inspect(0, 5);
        assertTrue(
                nearest.neighbors().size() <= 7
                        && nearest.rings().size() >= 2
                        && nearest.representatives().isEmpty(),
                nearest.toString());

        Inspection represented = new Simulation(scene(NEIGHBORHOODS.get(2), false, 90)).inspect(0, 5);
        int seen = represented.neighbors().size()
                + represented.representatives().stream()
                        .mapToInt(Inspection.Representative::agents)
                        .sum();
        Bounds inner = represented.rings().get(represented.rings().size() - 2).bounds();
        int beforeTheLastRing = represented.neighbors().size()
                + represented.representatives().stream()
                        .filter(far -> inner.contains(far.x(), far.z()))
                        .mapToInt(Inspection.Representative::agents)
                        .sum();
        assertTrue(seen >= 40 && beforeTheLastRing < 40, beforeTheLastRing + ", and then " + seen);
        Bounds outermost =
                represented.rings().get(represented.rings().size() - 1).bounds();
        assertEquals(2 * (2 * represented.rings().size() - 1), outermost.width(), 1e-3);
        assertTrue(represented.representatives().stream().allMatch(far -> outermost.contains(far.x(), far.z())));
    }
}
