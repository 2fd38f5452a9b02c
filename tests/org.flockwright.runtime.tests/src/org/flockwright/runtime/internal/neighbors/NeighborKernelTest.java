package org.flockwright.runtime.internal.neighbors;
import java.util.List;
import org.flockwright.runtime.internal.space.Solids;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.IntStream;
import org.flockwright.runtime.Kernel;
import org.flockwright.runtime.internal.Workers;
import org.flockwright.runtime.internal.agents.Agents;
import org.flockwright.runtime.internal.agents.Batch;
import org.flockwright.runtime.scene.Bounds;
import org.flockwright.runtime.scene.Flock;
import org.flockwright.runtime.scene.Scene;
import org.flockwright.runtime.scene.Senses;
import org.flockwright.runtime.scene.World;
import org.flockwright.testkit.SceneSketch;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class NeighborKernelTest {
    @ParameterizedTest
    @EnumSource(Kernel.class)
    void findsWhatBruteForceFinds(Kernel kind) {
        long compared = 0;
        for (int seed = 0; seed < 60; seed++) {
            SceneSketch sketch = SceneSketch.random(seed);
            sketch.flock.count = 1 + 11 * seed;
            Scene scene = sketch.build();
            Flock flock = scene.flocks().get(0);
            Ranges ranges = new Ranges(flock, scene.world());
            CellGrid grid = new CellGrid(scene.world(), flock, ranges.reach());
            try (Workers workers = new Workers(1)) {
                grid.rebuild(scatter(scene, new Random(seed)), workers);
            }
            Neighbors kernel = Neighbors.of(kind, grid, flock, scene.world(), new Solids(scene.world(), List.of()));
            Batch batch = new Batch();
            for (int from = 0; from < flock.count(); from += Batch.CAPACITY) {
                batch.load(grid.sorted(), from, Math.min(flock.count(), from + Batch.CAPACITY), 0, 0);
                kernel.gather(batch);
                compared += IntStream.range(0, batch.count)
                        .filter(i -> compare(scene, grid.sorted(), batch, i))
                        .count();
            }
        }
        assertTrue(compared > 18_000, "only " + compared + " agents were clear of a borderline case");
    }

    /** Half are spread out, and the rest lie in one clump at a corner, on the edges, or on top of each other. */
    private static Agents scatter(Scene scene, Random random) {
        Flock flock = scene.flocks().get(0);
        Bounds bounds = scene.world().bounds();
        Agents agents = new Agents(flock.count());
        for (int slot = 0; slot < flock.count(); slot++) {
            float spread = slot % 4 == 0 ? 0.1f : 1;
            float x = slot % 9 == 0 ? bounds.maxX() : bounds.minX() + spread * random.nextFloat(bounds.width());
            float z = slot % 11 == 0 ? bounds.maxZ() : bounds.minZ() + spread * random.nextFloat(bounds.depth());
            agents.position.set(
                    slot, x, flock.spatial() ? random.nextFloat(scene.world().height()) : 0, z);
            agents.heading.set(
                    slot,
                    random.nextFloat(-1, 1),
                    flock.spatial() ? random.nextFloat(-1, 1) : 0,
                    random.nextFloat(-1, 1));
            agents.heading.scale(slot, 1 / agents.heading.length(slot));
        }
        return agents;
    }

    /** Returns false, without comparing, where rounding could fairly go either way. */
    private static boolean compare(Scene scene, Agents all, Batch batch, int i) {
        Senses senses = scene.flocks().get(0).senses();
        int self = batch.first + i;
        double[] expected = new double[4];
        for (int other = 0; other < all.capacity(); other++) {
            double dx = shortest(
                    all.position.x[other] - (double) all.position.x[self],
                    scene.world().bounds().width(),
                    scene);
            double dy = all.position.y[other] - all.position.y[self];
            double dz = shortest(
                    all.position.z[other] - (double) all.position.z[self],
                    scene.world().bounds().depth(),
                    scene);
            double distance = Math.sqrt(dx * dx + dy * dy + dz * dz);
            double cosine = (dx * all.heading.x[self] + dy * all.heading.y[self] + dz * all.heading.z[self]) / distance;
            double spareAngle = distance == 0 || senses.viewAngle() == 360
                    ? 1
                    : senses.viewAngle() / 2 - Math.toDegrees(Math.acos(Math.max(-1, Math.min(1, cosine))));
            double spareRange = senses.perceptionRange() - distance;
            if (Math.abs(spareRange) < 5e-4 || spareRange > 0 && Math.abs(spareAngle) < 0.02) {
                return false;
            }
            if (other != self && spareRange > 0 && spareAngle > 0) {
                expected[0]++;
                expected[1] += dx;
                expected[2] += dy;
                expected[3] += all.heading.z[other];
            }
        }
        double[] found = {
            batch.neighbors[i], batch.offsetSum.x[i], batch.offsetSum.y[i], batch.headingSum.z[i] - batch.heading.z[i]
        };
        assertArrayEquals(expected, found, 0.02, "seed " + scene.world().seed() + ", slot " + self);
        return true;
    }

    private static double shortest(double offset, double size, Scene scene) {
        return scene.world().edges() == World.EdgeRule.WRAP ? Math.IEEEremainder(offset, size) : offset;
    }
}
