package org.flockwright.runtime.internal.neighbors;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.flockwright.runtime.Inspection;
import org.flockwright.runtime.Measures;
import org.flockwright.runtime.internal.agents.Agents;
import org.flockwright.runtime.internal.agents.Vectors;
import org.flockwright.runtime.scene.Bounds;
import org.flockwright.runtime.scene.Neighborhood;

/** Looks at single agents of a sorted flock. It is for people to read, and plays no part in a step. */
public final class Survey {
    private static final int MOST_SAMPLED = 400;

    /** Receives a flockmate, at an offset on the ground. */
    @FunctionalInterface
    private interface Visitor {
        void visit(int slot, float dx, float dz, float distance, boolean inView);
    }

    private final CellGrid grid;
    private final Agents agents;
    private final Ranges ranges;
    private final Runs runs;

    public Survey(CellGrid grid, Ranges ranges) {
        this.grid = grid;
        agents = grid.sorted();
        this.ranges = ranges;
        runs = new Runs(grid);
    }

    /** Whom an agent notices, to go with the forces on it. */
    public Inspection inspect(
            int slot, Optional<Neighborhood> neighborhood, Optional<Walls> walls, List<Inspection.Force> forces) {
        if (neighborhood.orElse(null) instanceof Neighborhood.Representatives cells) {
            return inspectRings(slot, cells, forces);
        }
        float range = ranges.perception();
        float rangeSquared = range * range;
        List<Inspection.Ring> rings = List.of();
        if (neighborhood.isPresent()) {
            runs.aroundSlots(slot, slot, ranges.touch());
            int stride = runs.strideForCap();
            rangeSquared = new NearestSearch(grid, neighborhood.get().count()).rangeSquaredOf(slot, stride);
            range = (float) Math.sqrt(rangeSquared);
            runs.aroundSlots(slot, slot, range);
            runs.thin(stride);
            // The grid's own columns are too thin to draw, so they are shown as wide as its lines are deep.
            Axis columns = Axis.cut(grid.columns.origin(), grid.columns.length(), grid.lineDepth());
            rings = ringsRound(slot, columns, grid.rows.cellsWithin(range));
        } else {
            runs.aroundCells(slot, slot, range);
            runs.thin(runs.strideForCap());
        }
        if (walls.isPresent()) {
            walls.get().standAt(agents.position.x[slot], agents.position.y[slot], agents.position.z[slot], range);
        }
        List<Integer> numbers = new ArrayList<>();
        visitFlockmates(slot, rangeSquared, (other, dx, dz, distance, inView) -> {
            if (inView && walls.filter(own -> own.hide(dx, dz)).isEmpty()) {
                numbers.add(agents.number[other]);
            }
        });
        return new Inspection(List.copyOf(numbers), forces, range, rings, List.of());
    }

    private Inspection inspectRings(int slot, Neighborhood.Representatives cells, List<Inspection.Force> forces) {
        int lastRing = new RingSearch(grid, cells.count()).lastRingOf(slot);
        runs.inRings(slot, Math.min(lastRing, cells.exactRings() - 1));
        Runs taken = new Runs(grid);
        taken.inRings(slot, lastRing);
        Pushers far = new Pushers();
        grid.representatives.list(taken, runs, far);
        runs.thin(runs.strideForCap());
        List<Integer> numbers = new ArrayList<>();
        visitFlockmates(
                slot, Float.POSITIVE_INFINITY, (other, dx, dz, distance, inView) -> numbers.add(agents.number[other]));
        return new Inspection(
                List.copyOf(numbers),
                forces,
                0,
                ringsRound(slot, grid.columns, lastRing),
                IntStream.range(0, far.count)
                        .mapToObj(index -> new Inspection.Representative(
                                far.position.x[index], far.position.y[index], far.position.z[index], (int)
                                        far.weight[index]))
                        .toList());
    }

    private List<Inspection.Ring> ringsRound(int slot, Axis columns, int last) {
        int column = columns.cellOf(agents.position.x[slot]);
        int row = grid.rows.cellOf(agents.position.z[slot]);
        int layer = grid.layers.cellOf(agents.position.y[slot]);
        return IntStream.rangeClosed(0, last)
                .mapToObj(ring -> new Inspection.Ring(
                        new Bounds(
                                columns.startOf(column - ring),
                                grid.rows.startOf(row - ring),
                                columns.startOf(column + ring + 1),
                                grid.rows.startOf(row + ring + 1)),
                        grid.spatial ? grid.layers.startOf(Math.max(0, layer - ring)) : 0,
                        grid.spatial ? grid.layers.startOf(Math.min(grid.layers.cells(), layer + ring + 1)) : 0))
                .toList();
    }

    public Measures measure() {
        DoubleSummaryStatistics speeds = new DoubleSummaryStatistics();
        DoubleSummaryStatistics cosines = new DoubleSummaryStatistics();
        DoubleSummaryStatistics spacings = new DoubleSummaryStatistics();
        Vectors heading = agents.heading;
        for (int slot = 0; slot < agents.capacity(); slot += 1 + agents.capacity() / MOST_SAMPLED) {
            int self = slot;
            DoubleSummaryStatistics distances = new DoubleSummaryStatistics();
            sampleAround(self, ranges.perception());
            visitFlockmates(self, ranges.perception() * ranges.perception(), (other, dx, dz, distance, inView) -> {
                distances.accept(distance);
                cosines.accept(heading.x[self] * heading.x[other]
                        + heading.y[self] * heading.y[other]
                        + heading.z[self] * heading.z[other]);
            });
            speeds.accept(agents.velocity.length(self));
            spacings.accept(Math.min(ranges.perception(), distances.getMin()));
        }
        return new Measures(speeds.getAverage(), cosines.getAverage(), spacings.getAverage());
    }

    private void sampleAround(int slot, float range) {
        runs.sampleAround(agents.position.x[slot], agents.position.y[slot], agents.position.z[slot], range);
    }

    private void visitFlockmates(int slot, float rangeSquared, Visitor visitor) {
        Vectors position = agents.position;
        for (int run = 0; run < runs.count; run++) {
            for (int other = runs.from[run]; other < runs.to[run]; other += runs.stride) {
                float dx = position.x[other] - (position.x[slot] - runs.shiftX[run]);
                float dy = position.y[other] - position.y[slot];
                float dz = position.z[other] - (position.z[slot] - runs.shiftZ[run]);
                float squared = dx * dx + dz * dz + dy * dy;
                if (squared < rangeSquared && other != slot) {
                    float distance = (float) Math.sqrt(squared);
                    float ahead =
                            dx * agents.heading.x[slot] + dy * agents.heading.y[slot] + dz * agents.heading.z[slot];
                    visitor.visit(other, dx, dz, distance, ahead >= ranges.viewCosine() * distance);
                }
            }
        }
    }
}
