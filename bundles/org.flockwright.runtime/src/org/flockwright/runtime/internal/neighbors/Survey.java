package org.flockwright.runtime.internal.neighbors;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.flockwright.runtime.Measures;
import org.flockwright.runtime.internal.agents.Agents;
import org.flockwright.runtime.internal.agents.Vectors;

/** Looks at single agents of a sorted flock. It is for people to read, and plays no part in a step. */
public final class Survey {
    private static final int MOST_SAMPLED = 400;

    /** Receives a flockmate within the perception range. */
    @FunctionalInterface
    private interface Visitor {
        void visit(int slot, float distance, boolean inView);
    }

    private final Agents agents;
    private final Ranges ranges;
    private final Runs runs;

    public Survey(CellGrid grid, Ranges ranges) {
        agents = grid.sorted();
        this.ranges = ranges;
        runs = new Runs(grid, ranges.perception());
    }

    public List<Integer> neighborsOf(int slot, Optional<Walls> walls) {
        walls.ifPresent(own -> own.standAt(agents.position.x[slot], agents.position.y[slot], agents.position.z[slot]));
        List<Integer> numbers = new ArrayList<>();
        visitFlockmates(slot, (other, distance, inView) -> {
            if (inView
                    && walls.filter(own -> own.hide(
                                    agents.position.x[other] - agents.position.x[slot],
                                    agents.position.z[other] - agents.position.z[slot]))
                            .isEmpty()) {
                numbers.add(agents.number[other]);
            }
        });
        return List.copyOf(numbers);
    }

    public Measures measure() {
        DoubleSummaryStatistics speeds = new DoubleSummaryStatistics();
        DoubleSummaryStatistics cosines = new DoubleSummaryStatistics();
        DoubleSummaryStatistics spacings = new DoubleSummaryStatistics();
        Vectors heading = agents.heading;
        for (int slot = 0; slot < agents.capacity(); slot += 1 + agents.capacity() / MOST_SAMPLED) {
            int self = slot;
            DoubleSummaryStatistics distances = new DoubleSummaryStatistics();
            visitFlockmates(self, (other, distance, inView) -> {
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

    private void visitFlockmates(int slot, Visitor visitor) {
        Vectors position = agents.position;
        runs.around(position.x[slot], position.x[slot], position.y[slot], position.z[slot]);
        for (int run = 0; run < runs.count; run++) {
            for (int other = runs.from[run]; other < runs.to[run]; other++) {
                float dx = position.x[other] + runs.shiftX[run] - position.x[slot];
                float dy = position.y[other] - position.y[slot];
                float dz = position.z[other] + runs.shiftZ[run] - position.z[slot];
                float distance = Vectors.length(dx, dy, dz);
                if (distance < ranges.perception() && other != slot) {
                    float ahead =
                            dx * agents.heading.x[slot] + dy * agents.heading.y[slot] + dz * agents.heading.z[slot];
                    visitor.visit(other, distance, ahead >= ranges.viewCosine() * distance);
                }
            }
        }
    }
}
