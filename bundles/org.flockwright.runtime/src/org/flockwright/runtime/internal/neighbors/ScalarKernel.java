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
    void accumulate(Batch batch) {
        Vectors position = batch.position;
        for (int i = 0; i < batch.count; i++) {
            if (walls != null) {
                walls.standAt(position.x[i], position.y[i], position.z[i]);
            }
            runs.around(position.x[i], position.x[i], position.y[i], position.z[i]);
            for (int run = 0; run < runs.count; run++) {
                visit(batch, i, run);
            }
        }
    }

    private void visit(Batch batch, int i, int run) {
        Vectors others = grid.sorted().position;
        Vectors headings = grid.sorted().heading;
        float x = batch.position.x[i] - runs.shiftX[run];
        float y = batch.position.y[i];
        float z = batch.position.z[i] - runs.shiftZ[run];
        for (int other = runs.from[run]; other < runs.to[run]; other++) {
            float dx = others.x[other] - x;
            float dy = others.y[other] - y;
            float dz = others.z[other] - z;
            float squared = dx * dx + dz * dz + dy * dy;
            if (squared < touchSquared) {
                batch.touching[i]++;
            }
            if (walls != null && squared < Math.max(perceptionSquared, separationSquared) && walls.hide(dx, dz)) {
                continue;
            }
            if (squared < perceptionSquared && inView(batch.heading, i, dx, dy, dz, squared)) {
                batch.neighbors[i]++;
                batch.offsetSum.add(i, dx, dy, dz);
                batch.headingSum.add(i, headings.x[other], headings.y[other], headings.z[other]);
            }
            if (squared < separationSquared) {
                float strength = inverseSeparationSquared - 1 / (squared + softening);
                batch.push.add(i, dx * strength, dy * strength, dz * strength);
            }
        }
    }

    private boolean inView(Vectors heading, int i, float dx, float dy, float dz, float squared) {
        float ahead = dx * heading.x[i] + dz * heading.z[i] + dy * heading.y[i];
        return ahead * Math.abs(ahead) >= squared * viewFactor;
    }
}
