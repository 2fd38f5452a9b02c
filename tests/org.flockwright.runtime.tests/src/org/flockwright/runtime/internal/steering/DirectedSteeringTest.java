package org.flockwright.runtime.internal.steering;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.flockwright.runtime.Kernel;
import org.flockwright.runtime.internal.LiveFlock;
import org.flockwright.runtime.internal.LiveMarker;
import org.flockwright.runtime.internal.LiveScene;
import org.flockwright.runtime.internal.Snapshot;
import org.flockwright.runtime.internal.Surroundings;
import org.flockwright.runtime.internal.Workers;
import org.flockwright.runtime.internal.agents.Agents;
import org.flockwright.runtime.internal.agents.Batch;
import org.flockwright.runtime.internal.agents.Vectors;
import org.flockwright.runtime.internal.neighbors.CellGrid;
import org.flockwright.runtime.internal.space.Solids;
import org.flockwright.runtime.scene.Behavior;
import org.flockwright.runtime.scene.Directed;
import org.flockwright.runtime.scene.Floats;
import org.flockwright.runtime.scene.Flock;
import org.flockwright.runtime.scene.Marker;
import org.flockwright.runtime.scene.Movement;
import org.flockwright.runtime.scene.Polyline;
import org.flockwright.runtime.scene.Scene;
import org.flockwright.runtime.scene.Shape;
import org.flockwright.runtime.scene.World;
import org.flockwright.runtime.scene.Zone;
import org.flockwright.testkit.FlockSketch;
import org.flockwright.testkit.SceneSketch;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * The agent is at (10, 10), moves along +X at 2 m/s, and has a top speed of 5 m/s. The other flock's one agent is at
 * (10, 20), and moves along +X at 3 m/s. A force is the wanted velocity less (2, 0), over a quarter of a second.
 */
class DirectedSteeringTest {
    private final SceneSketch sketch = new SceneSketch();

    @BeforeEach
    void setTheScene() {
        sketch.flock.count = 1;
        sketch.flock.locomotion = Movement.Locomotion.FORCE;
        sketch.flock.speed = 10 / 3f;
        sketch.flock.maxForce = 100;
        sketch.addFlock("other").count = 1;
        sketch.markers.add(new Marker("marker", "Marker", 13, 0, 14));
    }

    private static Agents agent(float x, float z, float speed) {
        Agents agents = new Agents(1);
        agents.position.set(0, x, 0, z);
        agents.heading.set(0, 1, 0, 0);
        agents.velocity.set(0, speed, 0, 0);
        agents.pace[0] = 1;
        return agents;
    }

    private static CellGrid gridOf(Scene scene, Flock flock, Agents agents) {
        CellGrid grid = new CellGrid(scene.world(), flock, 4);
        try (Workers workers = new Workers(1)) {
            grid.rebuild(agents, workers);
        }
        return grid;
    }

    private double[] force(Behavior behavior) {
        sketch.flock.behaviors = List.of(behavior);
        Scene scene = sketch.build();
        Flock flock = scene.flocks().get(0);
        Map<String, CellGrid> grids =
                Map.of("other", gridOf(scene, scene.flocks().get(1), agent(10, 20, 3)));
        Batch batch = new Batch();
        batch.load(agent(10, 10, 2), 0, 1, 0, 0);
        new Mixer(
                        flock,
                        Surroundings.of(
                                flock,
                                scene,
                                new Solids(scene.world(), scene.obstacles()),
                                grids,
                                Map.of(),
                                LiveMarker.allOf(scene, Map.of())))
                .accumulate(batch);
        return new double[] {batch.force.x[0], batch.force.z[0]};
    }

    private void assertWants(double x, double z, Behavior behavior) {
        assertArrayEquals(new double[] {4 * (x - 2), 4 * z}, force(behavior), 1e-3);
    }

    @Test
    void seekAndFleeGoStraightAtFullSpeed() {
        assertWants(3, 4, new Directed.Seek(1, "marker"));
        assertWants(-3, -4, new Directed.Flee(1, "marker", 10));
        assertArrayEquals(new double[2], force(new Directed.Flee(1, "marker", 4.9f)), 0);
    }

    @Test
    void arriveSlowsInProportionWithinItsRadius() {
        assertWants(1.5, 2, new Directed.Arrive(1, "marker", 10));
    }

    @Test
    void pursueAndEvadeAimAtWhereTheTargetWillBe() {
        // 10 m at 5 m/s is 2 s, in which it moves 6 m; and 10 m at 5 + 3 m/s is 1.25 s, or 3.75 m.
        assertWants(5 * 6 / Math.hypot(6, 10), 5 * 10 / Math.hypot(6, 10), new Directed.Pursue(1, "other"));
        assertWants(
                -5 * 3.75 / Math.hypot(3.75, 10), -5 * 10 / Math.hypot(3.75, 10), new Directed.Evade(1, "other", 20));
    }

    @Test
    void offsetPursuitClosesOnItsPlaceAndMovesWithTheLeader() {
        // Facing +X, right is +Z: the place is at (9, 12). A weight of 1 closes its (-1, 2) in a second.
        assertWants(3 - 1, 2, new Directed.OffsetPursuit(1, "other", 1, -8));
    }

    @Test
    void interposeClosesOnTheMidpointAndMovesWithIt() {
        sketch.markers.add(new Marker("gate", "Gate", 12, 0, 4));
        assertWants(1 + 1.5, 2, new Directed.Interpose(1, "gate", "other"));
    }

    @Test
    void hideGoesBehindTheNearestCoverOrElseEvades() {
        sketch.add(3, new Shape.Circle(13, 10, 1.25f)).add(3, new Shape.Circle(30, 25, 2));
        // From the marker, the far side is -Z: 1.25 m of radius and 0.75 m of margin put the place at (13, 8).
        assertWants(3, -2, new Directed.Hide(1, "marker", 20));
        sketch.obstacles.clear();
        assertWants(-3, -4, new Directed.Hide(1, "marker", 20));
    }

    @Test
    void pathFollowingAimsAheadOfTheNearestPoint() {
        // 0.7 s at 5 m/s is 3.5 m along.
        assertWants(
                5 * 3.5 / Math.hypot(3.5, 2),
                5 * 2 / Math.hypot(3.5, 2),
                new Behavior.FollowPath(1, new Polyline(0, 12, 30, 12), new Floats(0, 0), false));
    }

    @Test
    void stayInZoneDoesNothingWellInsideAndGoesHomeFromOutside() {
        sketch.zones.add(new Zone("pen", "Pen", Zone.Kind.TRIGGER, 0, 1, SceneSketch.box(5, 5, 20, 20)));
        sketch.zones.add(new Zone("spot", "Spot", Zone.Kind.TRIGGER, 0, 1, new Shape.Circle(6, 13, 1e-5f)));
        assertArrayEquals(new double[2], force(new Behavior.StayInZone(1, "pen")), 0);
        assertWants(-4, 3, new Behavior.StayInZone(1, "spot"));
    }

    @Test
    void wallAvoidancePushesByHowDeepEachFeelerIs() {
        // The body is 2 m from the wall: the front feeler of 2.5 m is a fifth in, and the side ones do not reach.
        sketch.add(3, new Shape.Wall(new Polyline(12.25f, 0, 12.25f, 30), 0));
        assertArrayEquals(new double[] {-0.2, 0}, force(new Behavior.AvoidWalls(1, 2.5f)), 1e-5);
    }

    @Test
    void theNearestAgentIsTheOneThatBruteForceFinds() {
        for (int seed = 0; seed < 30; seed++) {
            SceneSketch random = SceneSketch.random(seed * 7919L);
            FlockSketch prey = random.addFlock("prey");
            prey.count = 1 + seed * seed;
            prey.spatial = seed % 2 == 0;
            Scene scene = random.build();
            Solids solids = new Solids(scene.world(), scene.obstacles());
            List<Agents> agents = new LiveScene(
                            scene, solids, List.of(), Snapshot.atStart(scene.world()), Kernel.SCALAR, 1)
                    .flocks().stream().map(LiveFlock::agents).toList();
            Flock flock = scene.flocks().get(0);
            Sighting sighting = Sighting.of(
                    "prey",
                    flock,
                    Surroundings.of(
                            flock,
                            scene,
                            solids,
                            Map.of("prey", gridOf(scene, scene.flocks().get(1), agents.get(1))),
                            Map.of(),
                            LiveMarker.allOf(scene, Map.of())));
            Batch batch = new Batch();
            batch.load(agents.get(0), 0, flock.count(), 0, 0);
            for (int i = 0; i < batch.count; i++) {
                assertTrue(sighting.find(batch, i));
                assertEquals(
                        groundDistanceToNearest(scene.world(), batch, i, agents.get(1).position),
                        Math.hypot(sighting.offset.x[0], sighting.offset.z[0]),
                        1e-3,
                        "seed " + seed);
            }
        }
    }

    private static double groundDistanceToNearest(World world, Batch batch, int i, Vectors others) {
        double far = world.edges() == World.EdgeRule.WRAP ? 1 : 1000;
        IntToDoubleFunction onGround = other -> Math.hypot(
                Math.IEEEremainder(
                        others.x[other] - batch.position.x[i],
                        far * world.bounds().width()),
                Math.IEEEremainder(
                        others.z[other] - batch.position.z[i],
                        far * world.bounds().depth()));
        return onGround.applyAsDouble(IntStream.range(0, others.x.length)
                .boxed()
                .min(Comparator.comparingDouble(
                        other -> Math.hypot(onGround.applyAsDouble(other), others.y[other] - batch.position.y[i])))
                .orElseThrow());
    }
}
