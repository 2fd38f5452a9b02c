package org.flockwright.runtime.internal.neighbors;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.flockwright.runtime.Kernel;
import org.flockwright.runtime.internal.agents.Agents;
import org.flockwright.runtime.internal.agents.Batch;
import org.flockwright.runtime.internal.agents.Vectors;
import org.flockwright.runtime.internal.neighbors.Crowd.Offset;
import org.flockwright.runtime.scene.Bounds;
import org.flockwright.runtime.scene.Neighborhood;
import org.flockwright.runtime.scene.Senses;
import org.flockwright.testkit.SceneSketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds each neighbourhood to brute force. An agent is passed over where rounding could fairly go either way. */
class NeighborsTest {
    private static Crowd crowd(int seed, int count, Neighborhood neighborhood) {
        SceneSketch sketch = SceneSketch.random(seed * 7919L);
        sketch.flock.count = count;
        sketch.flock.senses = neighborhood == null ? sketch.flock.senses : sketch.flock.senses.with(neighborhood);
        return Crowd.scatter(sketch.build(), new Random(seed));
    }

    private static boolean seesThoseInView(Crowd crowd, List<Offset> picked, Batch batch, int i) {
        int self = batch.first + i;
        if (picked.stream().anyMatch(other -> Math.abs(crowd.spareAngle(self, other)) < 0.02)) {
            return false;
        }
        crowd.assertSees(
                picked.stream()
                        .filter(other -> crowd.spareAngle(self, other) > 0)
                        .toList(),
                batch,
                i);
        return true;
    }

    @ParameterizedTest
    @EnumSource(Kernel.class)
    void aRangeHoldsWhatBruteForceFinds(Kernel kind) {
        long compared = 0;
        for (int seed = 0; seed < 60; seed++) {
            Crowd crowd = crowd(seed, 1 + 11 * seed, null);
            float range = crowd.flock().senses().perceptionRange();
            compared += crowd.check(kind, (batch, i) -> {
                List<Offset> all = crowd.seenFrom(batch.first + i);
                crowd.assertPushedBy(all, batch, i);
                return all.stream().noneMatch(other -> Math.abs(other.length() - range) < 5e-4)
                        && seesThoseInView(
                                crowd,
                                all.stream()
                                        .filter(other -> other.length() < range)
                                        .toList(),
                                batch,
                                i);
            });
        }
        assertTrue(compared > 18_000, "only " + compared + " agents were clear of a borderline case");
    }

    @ParameterizedTest
    @EnumSource(Kernel.class)
    void theNearestAreThoseThatBruteForceFinds(Kernel kind) {
        long compared = 0;
        for (int seed = 0; seed < 48; seed++) {
            int wanted = List.of(1, 7, 30, 200).get(seed % 4);
            Crowd crowd = crowd(
                    seed,
                    1 + 11 * seed,
                    new Neighborhood.Nearest(wanted, List.of(0f, 0.3f, 25f).get(seed % 3)));
            Bounds bounds = crowd.scene().world().bounds();
            double horizon = crowd.grid().wraps ? 0.4999 * Math.min(bounds.width(), bounds.depth()) : 1e9;
            compared += crowd.check(kind, (batch, i) -> {
                List<Offset> all = crowd.seenFrom(batch.first + i);
                double last = Math.min(
                        horizon,
                        all.stream()
                                .mapToDouble(Offset::length)
                                .sorted()
                                .skip(wanted - 1)
                                .findFirst()
                                .orElse(horizon));
                List<Offset> nearest =
                        all.stream().filter(other -> other.length() <= last).toList();
                if (all.stream().anyMatch(other -> other.length() != last && Math.abs(other.length() - last) < 5e-4)) {
                    return false;
                }
                crowd.assertPushedBy(nearest, batch, i);
                return seesThoseInView(crowd, nearest, batch, i);
            });
        }
        assertTrue(compared > 11_000, "only " + compared + " agents were clear of a borderline case");
    }

    @ParameterizedTest
    @EnumSource(Kernel.class)
    void representativesStandForTheFarCellsOfTheRingsThatReachTheCount(Kernel kind) {
        long compared = 0;
        for (int seed = 0; seed < 36; seed++) {
            Neighborhood.Representatives cells = new Neighborhood.Representatives(
                    List.of(1, 7, 30, 200).get(seed % 4), 1 + seed % 3, 0.7f + seed % 5);
            Crowd crowd = crowd(seed, 1 + 11 * seed, cells);
            compared += crowd.check(kind, (batch, i) -> {
                int self = batch.first + i;
                List<Offset> all = crowd.seenFrom(self).stream()
                        .filter(other -> ringOf(crowd.grid(), self, other.slot()) < Integer.MAX_VALUE)
                        .toList();
                int lastRing = all.stream()
                        .mapToInt(other -> ringOf(crowd.grid(), self, other.slot()))
                        .sorted()
                        .skip(cells.count() - 1)
                        .findFirst()
                        .orElse(1000);
                List<Offset> taken = all.stream()
                        .filter(other -> ringOf(crowd.grid(), self, other.slot()) <= lastRing)
                        .toList();
                if (crowd.grid().wraps && taken.stream().anyMatch(other -> isAboutHalfwayRound(crowd.grid(), other))) {
                    return false;
                }
                crowd.assertSees(taken, batch, i);
                Map<List<Integer>, List<Offset>> byCell =
                        taken.stream().collect(Collectors.groupingBy(other -> cellOf(crowd.grid(), other.slot())));
                return crowd.assertPushedBy(
                        taken.stream()
                                .map(other -> ringOf(crowd.grid(), self, other.slot()) < cells.exactRings()
                                        ? other
                                        : meanOf(byCell.get(cellOf(crowd.grid(), other.slot()))))
                                .toList(),
                        batch,
                        i);
            });
        }
        assertTrue(compared > 6_000, "only " + compared + " agents were clear of a borderline case");
    }

    /** There, the shorter way to the cell need not be the shorter way to the agent. */
    private static boolean isAboutHalfwayRound(CellGrid grid, Offset other) {
        return Math.abs(other.x()) > (grid.columns.length() - 1 / grid.columns.cellsPerMetre()) / 2
                || Math.abs(other.z()) > (grid.rows.length() - 1 / grid.rows.cellsPerMetre()) / 2;
    }

    private static Offset meanOf(List<Offset> cell) {
        return new Offset(
                -1,
                cell.stream().mapToDouble(Offset::x).sum() / cell.size(),
                cell.stream().mapToDouble(Offset::y).sum() / cell.size(),
                cell.stream().mapToDouble(Offset::z).sum() / cell.size());
    }

    private static List<Integer> cellOf(CellGrid grid, int slot) {
        Vectors position = grid.sorted().position;
        return List.of(grid.columnOf(slot), grid.layers.cellOf(position.y[slot]), grid.rows.cellOf(position.z[slot]));
    }

    private static int ringOf(CellGrid grid, int self, int other) {
        List<Integer> own = cellOf(grid, self);
        List<Integer> theirs = cellOf(grid, other);
        return Math.max(
                Math.abs(own.get(1) - theirs.get(1)),
                Math.max(
                        cellsBetween(grid, grid.columns, own.get(0), theirs.get(0)),
                        cellsBetween(grid, grid.rows, own.get(2), theirs.get(2))));
    }

    /** The cell straight across a wrapping world lies on neither side, and is in no ring. */
    private static int cellsBetween(CellGrid grid, Axis axis, int one, int other) {
        int direct = Math.abs(one - other);
        return !grid.wraps
                ? direct
                : 2 * direct == axis.cells() ? Integer.MAX_VALUE : Math.min(direct, axis.cells() - direct);
    }

    @ParameterizedTest
    @EnumSource(Kernel.class)
    void pastTheCapFarNeighboursAreEstimatedAndNearOnesStayExact(Kernel kind) {
        SceneSketch sketch = new SceneSketch();
        sketch.flock.count = 3000;
        sketch.flock.senses = new Senses(19, 1, 360);
        Crowd crowd = Crowd.scatter(sketch.build(), new Random(1));
        DoubleSummaryStatistics shares = new DoubleSummaryStatistics();
        long exact = crowd.check(kind, (batch, i) -> {
            if (i % 5 > 0) {
                return false;
            }
            List<Offset> all = crowd.seenFrom(batch.first + i);
            shares.accept(batch.neighbors[i]
                    / all.stream().filter(other -> other.length() < 19).count());
            return crowd.assertPushedBy(all, batch, i);
        });
        assertTrue(exact > 300, exact + " pushes were compared");
        assertEquals(1, shares.getAverage(), 0.03);
        assertTrue(shares.getMin() > 0.8 && shares.getMin() < 1 && shares.getMax() < 1.2, shares.toString());
    }

    @Test
    void aSearchOfAClumpTakesASmallSample() {
        SceneSketch sketch = new SceneSketch();
        sketch.flock.count = 50_000;
        Runs runs = new Runs(Crowd.of(sketch.build(), new Agents(50_000)).grid());
        runs.sampleAround(0, 0, 0, 1);
        assertEquals(List.of(50_000, 257), List.of(runs.candidates, runs.stride));
    }
}
