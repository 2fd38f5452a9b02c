package org.flockwright.runtime;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.flockwright.runtime.scene.Behavior;
import org.flockwright.runtime.scene.Directed;
import org.flockwright.runtime.scene.Marker;
import org.flockwright.runtime.scene.Movement;
import org.flockwright.runtime.scene.Shape;
import org.flockwright.testkit.SceneSketch;
import org.flockwright.testkit.Trials;
import org.junit.jupiter.api.Test;

class MarkerTest {
    private final SceneSketch sketch = new SceneSketch();

    private Simulation start(Behavior behavior) {
        sketch.flock.count = 1;
        sketch.flock.variation = 0;
        sketch.flock.locomotion = Movement.Locomotion.FORCE;
        sketch.flock.behaviors = List.of(behavior);
        sketch.spawn(sketch.flock, new Shape.Circle(15, 25, 0.3f), 0, 1);
        sketch.markers.add(new Marker("id", "Player", 5, 0, 5));
        return new Simulation(sketch.build());
    }

    /** Walks the marker along +X at 3 m/s, and moves it only in every fourth step as a slow game would. */
    private static FlockFrame walk(Simulation simulation, int steps) {
        for (int step = 0; step < steps; step += 4) {
            simulation.moveMarker("Player", 5 + simulation.steps() / 20f, 0, 5);
            Trials.advance(simulation, 4);
        }
        return simulation.frame().flocks().get(0);
    }

    @Test
    void anEscortKeepsItsPlaceBehindAWalkingMarker() {
        FlockFrame escort = walk(start(new Directed.OffsetPursuit(2, "id", 2, 1)), 560);
        assertArrayEquals(new float[] {31, 6}, new float[] {escort.x(0), escort.z(0)}, 0.4f);
    }

    @Test
    void pursuitLeadsAWalkingMarkerButNotOneThatTeleported() {
        assertTrue(walk(start(new Directed.Pursue(2, "id")), 120).x(0) > 13.5);
        sketch.markers.clear();
        Simulation simulation = start(new Directed.Pursue(2, "id"));
        simulation.moveMarker("id", 15, 0, 1);
        Trials.advance(simulation, 60);
        assertEquals(0, simulation.frame().flocks().get(0).headingX(0), 0.1);
    }

    @Test
    void aMoveSurvivesRewindingAndEditsButNotTheDesignersOwnMove() {
        Simulation simulation = start(new Directed.Pursue(2, "id"));
        walk(simulation, 40);
        Checkpoint here = simulation.checkpoint();
        Trials.advance(simulation, 30);
        String hash = simulation.hash();
        simulation.restore(here, sketch.build());
        Trials.advance(simulation, 30);
        assertEquals(hash, simulation.hash());
        sketch.markers.set(0, new Marker("id", "Player", 9, 0, 9));
        simulation.adopt(sketch.build());
        assertEquals(sketch.markers.get(0), simulation.marker("Player"));
        assertEquals(
                "there is no marker \"Hero\" among [Player]",
                assertThrows(IllegalArgumentException.class, () -> simulation.moveMarker("Hero", 0, 0, 0))
                        .getMessage());
    }
}
