package org.flockwright.runtime.internal.neighbors;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.flockwright.runtime.Kernel;
import org.flockwright.runtime.internal.Workers;
import org.flockwright.runtime.internal.agents.Agents;
import org.flockwright.runtime.internal.agents.Batch;
import org.flockwright.runtime.internal.agents.Vectors;
import org.flockwright.runtime.internal.space.Solids;
import org.flockwright.runtime.scene.Bounds;
import org.flockwright.runtime.scene.Flock;
import org.flockwright.runtime.scene.Scene;
import org.flockwright.runtime.scene.World;

/** A flock that is scattered awkwardly and sorted, with the brute-force view of it. */
record Crowd(Scene scene, CellGrid grid) {
    /** A flockmate as one agent has it, the shorter way round a wrapping world. */
    record Offset(int slot, double x, double y, double z) {
        double length() {
            return Math.sqrt(x * x + y * y + z * z);
        }
    }

    /** A quarter of the agents lie in one clump at a corner, and some on the edges or on top of each other. */
    static Crowd scatter(Scene scene, Random random) {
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
        return of(scene, agents);
    }

    static Crowd of(Scene scene, Agents agents) {
        Flock flock = scene.flocks().get(0);
        CellGrid grid = new CellGrid(scene.world(), flock, new Ranges(flock, scene.world()).reach());
        try (Workers workers = new Workers(1)) {
            grid.rebuild(agents, workers);
        }
        return new Crowd(scene, grid);
    }

    Flock flock() {
        return scene.flocks().get(0);
    }

    Agents agents() {
        return grid.sorted();
    }

    /** Gathers for all agents, and returns how many a check of their sums could judge. */
    long check(Kernel kind, BiPredicate<Batch, Integer> check) {
        Neighbors neighbors = Neighbors.of(kind, grid, flock(), scene.world(), new Solids(scene.world(), List.of()));
        Batch batch = new Batch();
        long judged = 0;
        for (int from = 0; from < flock().count(); from += Batch.CAPACITY) {
            batch.load(agents(), from, Math.min(flock().count(), from + Batch.CAPACITY), 0, 0);
            neighbors.gather(batch);
            judged += IntStream.range(0, batch.count)
                    .filter(i -> check.test(batch, i))
                    .count();
        }
        return judged;
    }

    List<Offset> seenFrom(int self) {
        Vectors position = agents().position;
        Bounds bounds = scene.world().bounds();
        return IntStream.range(0, flock().count())
                .filter(other -> other != self)
                .mapToObj(other -> new Offset(
                        other,
                        shortest(position.x[other] - (double) position.x[self], bounds.width()),
                        position.y[other] - position.y[self],
                        shortest(position.z[other] - (double) position.z[self], bounds.depth())))
                .toList();
    }

    private double shortest(double offset, double size) {
        return scene.world().edges() == World.EdgeRule.WRAP ? Math.IEEEremainder(offset, size) : offset;
    }

    /** In degrees; below 0 for a flockmate that is out of view. */
    double spareAngle(int self, Offset other) {
        Vectors heading = agents().heading;
        double cosine = (other.x() * heading.x[self] + other.y() * heading.y[self] + other.z() * heading.z[self])
                / other.length();
        return other.length() == 0 || flock().senses().viewAngle() == 360
                ? 1
                : flock().senses().viewAngle() / 2 - Math.toDegrees(Math.acos(Math.max(-1, Math.min(1, cosine))));
    }

    void assertSees(List<Offset> seen, Batch batch, int i) {
        double[] expected = {
            seen.size(),
            seen.stream().mapToDouble(Offset::x).sum(),
            seen.stream().mapToDouble(Offset::y).sum(),
            seen.stream().mapToDouble(other -> agents().heading.z[other.slot()]).sum()
        };
        double[] found = {
            batch.neighbors[i], batch.offsetSum.x[i], batch.offsetSum.y[i], batch.headingSum.z[i] - batch.heading.z[i]
        };
        assertArrayEquals(expected, found, 0.02 + 2e-4 * seen.size(), placeOf(batch, i));
    }

    /** Takes each pusher as often as it counts. It returns false, without comparing, where one is too near for floats. */
    boolean assertPushedBy(List<Offset> pushers, Batch batch, int i) {
        double range = flock().senses().separationRange();
        if (pushers.stream().anyMatch(other -> other.length() < 0.1)) {
            return false;
        }
        double[] pushes = pushers.stream()
                .filter(other -> other.length() < range)
                .mapToDouble(other -> other.x() * (1 / (range * range) - 1 / (other.length() * other.length())))
                .toArray();
        assertEquals(
                DoubleStream.of(pushes).sum(),
                batch.push.x[i],
                0.01 + 0.01 * DoubleStream.of(pushes).map(Math::abs).sum(),
                placeOf(batch, i));
        return true;
    }

    private String placeOf(Batch batch, int i) {
        return "seed " + scene.world().seed() + ", slot " + (batch.first + i);
    }
}
