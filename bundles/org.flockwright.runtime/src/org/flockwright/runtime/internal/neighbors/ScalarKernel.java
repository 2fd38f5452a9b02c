package org.flockwright.runtime.internal.neighbors;

import org.flockwright.runtime.internal.agents.Batch;
import org.flockwright.runtime.internal.agents.Vectors;

/** Gathers for one agent at a time. {@link VectorKernel} does the same operations in the same order. */
final class ScalarKernel extends NeighborKernel {
    /** Null for a flock that sees through them. */
    private final Walls walls;

    ScalarKernel(CellGrid grid, Ranges ranges, Walls walls) {
        super(grid, ranges);
        this.walls = walls;
    }

    @Override
    int lanes() {
        return 1;
    }

    @Override
    void visit(Batch batch, Squad squad, Reach reach) {
        int i = squad.first;
        if (walls != null) {
            float farthest = (float) Math.sqrt(Math.max(reach.sightSquared()[i], reach.separationSquared()[i]));
            walls.standAt(batch.position.x[i], batch.position.y[i], batch.position.z[i], farthest);
        }
        for (int run = 0; run < squad.runs.count; run++) {
            visitRun(batch, i, squad.runs, run, reach);
        }
    }

    private void visitRun(Batch batch, int i, Runs runs, int run, Reach reach) {
        Vectors others = grid.sorted().position;
        Vectors headings = grid.sorted().heading;
        float sight = reach.sightSquared()[i];
        float separation = reach.separationSquared()[i];
        float farthest = Math.max(sight, separation);
        float x = batch.position.x[i] - runs.shiftX[run];
        float y = batch.position.y[i];
        float z = batch.position.z[i] - runs.shiftZ[run];
        for (int other = runs.from[run]; other < runs.to[run]; other += runs.stride) {
            float dx = others.x[other] - x;
            float dy = others.y[other] - y;
            float dz = others.z[other] - z;
            float squared = dx * dx + dz * dz + dy * dy;
            if (squared < reach.touchSquared()) {
                batch.touching[i]++;
            }
            if (squared >= farthest || walls != null && walls.hide(dx, dz)) {
                continue;
            }
            if (squared < sight && (!hasBlindSpot || inView(batch.heading, i, dx, dy, dz, squared))) {
                batch.neighbors[i]++;
                batch.offsetSum.add(i, dx, dy, dz);
                batch.headingSum.add(i, headings.x[other], headings.y[other], headings.z[other]);
            }
            if (squared < separation) {
                float strength = strengthAt(squared);
                batch.push.add(i, dx * strength, dy * strength, dz * strength);
            }
        }
    }

    @Override
    void push(Batch batch, Squad squad, Pushers pushers, float[] rangeSquared) {
        int i = squad.first;
        for (int other = 0; other < pushers.count; other++) {
            float dx = pushers.position.x[other] - batch.position.x[i];
            float dy = pushers.position.y[other] - batch.position.y[i];
            float dz = pushers.position.z[other] - batch.position.z[i];
            float squared = dx * dx + dz * dz + dy * dy;
            if (squared < rangeSquared[i]) {
                float strength = strengthAt(squared) * pushers.weight[other];
                batch.push.add(i, dx * strength, dy * strength, dz * strength);
            }
        }
    }

    /** For one agent, {@link NearestSearch} is quicker. */
    @Override
    void findRanges(Batch batch, Squad squad, int wanted, float limitSquared, float[] rangeSquared) {
        rangeSquared[squad.first] = 0;
    }

    private boolean inView(Vectors heading, int i, float dx, float dy, float dz, float squared) {
        float ahead = dx * heading.x[i] + dz * heading.z[i] + dy * heading.y[i];
        return ahead * Math.abs(ahead) - squared * viewFactor >= 0;
    }
}
