package org.flockwright.runtime.internal.neighbors;

import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;
import org.flockwright.runtime.internal.agents.Batch;
import org.flockwright.runtime.internal.agents.Vectors;

/**
 * Gathers for a register full of agents at a time.
 *
 * <p>The lanes hold agents, not candidates. Each candidate is broadcast to all lanes in turn, so every agent adds up
 * its neighbours in the scalar order and nothing is summed across lanes. The bits therefore match
 * {@link ScalarKernel}'s at any vector width, and the short runs of candidates leave no lanes idle.
 *
 * <p>The two loops are written out in full because a vector that is passed to a method may be allocated.
 */
final class VectorKernel extends NeighborKernel {
    private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;

    /** Lanes beyond the end of a group stand here, out of every range, so they add nothing to the next group's sums. */
    private static final float FAR_AWAY = 1e18f;

    private final float[] laneX = new float[SPECIES.length()];

    private VectorKernel(CellGrid grid, Ranges ranges) {
        super(grid, ranges);
    }

    static NeighborKernel create(CellGrid grid, Ranges ranges) {
        return new VectorKernel(grid, ranges);
    }

    @Override
    void accumulate(Batch batch) {
        Vectors position = batch.position;
        for (int first = 0, size; first < batch.count; first += size) {
            size = groupSize(batch, first);
            System.arraycopy(position.x, first, laneX, 0, size);
            Arrays.fill(laneX, size, laneX.length, FAR_AWAY);
            runs.around(laneX[0], laneX[size - 1], position.y[first], position.z[first]);
            for (int run = 0; run < runs.count; run++) {
                if (grid.spatial) {
                    visitSpatial(batch, first, run);
                } else {
                    visitPlanar(batch, first, run);
                }
            }
        }
    }

    /** A group is as many consecutive agents as fit in the lanes and share a line of cells. */
    private int groupSize(Batch batch, int first) {
        int line = grid.lineOf(batch.position.y[first], batch.position.z[first]);
        int endOfLine = grid.cellStart[line + grid.columns.cells()] - batch.first;
        return Math.min(laneX.length, Math.min(endOfLine, batch.count) - first);
    }

    private void visitPlanar(Batch batch, int first, int run) {
        Vectors others = grid.sorted().position;
        Vectors headings = grid.sorted().heading;
        FloatVector zero = FloatVector.zero(SPECIES);
        FloatVector x = load(laneX, 0).sub(runs.shiftX[run]);
        FloatVector z = load(batch.position.z, first).sub(runs.shiftZ[run]);
        FloatVector facingX = load(batch.heading.x, first);
        FloatVector facingZ = load(batch.heading.z, first);
        FloatVector neighbors = load(batch.neighbors, first);
        FloatVector touching = load(batch.touching, first);
        FloatVector offsetX = load(batch.offsetSum.x, first);
        FloatVector offsetZ = load(batch.offsetSum.z, first);
        FloatVector headingX = load(batch.headingSum.x, first);
        FloatVector headingZ = load(batch.headingSum.z, first);
        FloatVector pushX = load(batch.push.x, first);
        FloatVector pushZ = load(batch.push.z, first);
        for (int other = runs.from[run], end = runs.to[run]; other < end; other++) {
            FloatVector dx = FloatVector.broadcast(SPECIES, others.x[other]).sub(x);
            FloatVector dz = FloatVector.broadcast(SPECIES, others.z[other]).sub(z);
            FloatVector squared = dx.mul(dx).add(dz.mul(dz));
            FloatVector ahead = dx.mul(facingX).add(dz.mul(facingZ));
            FloatVector near = zero.blend(1f, squared.lt(perceptionSquared));
            FloatVector seen = near.blend(zero, ahead.mul(ahead.abs()).lt(squared.mul(viewFactor)));
            FloatVector inverse = FloatVector.broadcast(SPECIES, -1f).div(squared.add(softening));
            FloatVector strength = zero.blend(inverse.add(inverseSeparationSquared), squared.lt(separationSquared));
            neighbors = neighbors.add(seen);
            touching = touching.add(zero.blend(1f, squared.lt(touchSquared)));
            offsetX = offsetX.add(dx.mul(seen));
            offsetZ = offsetZ.add(dz.mul(seen));
            headingX = headingX.add(seen.mul(headings.x[other]));
            headingZ = headingZ.add(seen.mul(headings.z[other]));
            pushX = pushX.add(dx.mul(strength));
            pushZ = pushZ.add(dz.mul(strength));
        }
        neighbors.intoArray(batch.neighbors, first);
        touching.intoArray(batch.touching, first);
        offsetX.intoArray(batch.offsetSum.x, first);
        offsetZ.intoArray(batch.offsetSum.z, first);
        headingX.intoArray(batch.headingSum.x, first);
        headingZ.intoArray(batch.headingSum.z, first);
        pushX.intoArray(batch.push.x, first);
        pushZ.intoArray(batch.push.z, first);
    }

    private void visitSpatial(Batch batch, int first, int run) {
        Vectors others = grid.sorted().position;
        Vectors headings = grid.sorted().heading;
        FloatVector zero = FloatVector.zero(SPECIES);
        FloatVector x = load(laneX, 0).sub(runs.shiftX[run]);
        FloatVector y = load(batch.position.y, first);
        FloatVector z = load(batch.position.z, first).sub(runs.shiftZ[run]);
        FloatVector facingX = load(batch.heading.x, first);
        FloatVector facingY = load(batch.heading.y, first);
        FloatVector facingZ = load(batch.heading.z, first);
        FloatVector neighbors = load(batch.neighbors, first);
        FloatVector touching = load(batch.touching, first);
        FloatVector offsetX = load(batch.offsetSum.x, first);
        FloatVector offsetY = load(batch.offsetSum.y, first);
        FloatVector offsetZ = load(batch.offsetSum.z, first);
        FloatVector headingX = load(batch.headingSum.x, first);
        FloatVector headingY = load(batch.headingSum.y, first);
        FloatVector headingZ = load(batch.headingSum.z, first);
        FloatVector pushX = load(batch.push.x, first);
        FloatVector pushY = load(batch.push.y, first);
        FloatVector pushZ = load(batch.push.z, first);
        for (int other = runs.from[run], end = runs.to[run]; other < end; other++) {
            FloatVector dx = FloatVector.broadcast(SPECIES, others.x[other]).sub(x);
            FloatVector dy = FloatVector.broadcast(SPECIES, others.y[other]).sub(y);
            FloatVector dz = FloatVector.broadcast(SPECIES, others.z[other]).sub(z);
            FloatVector squared = dx.mul(dx).add(dz.mul(dz)).add(dy.mul(dy));
            FloatVector ahead = dx.mul(facingX).add(dz.mul(facingZ)).add(dy.mul(facingY));
            FloatVector near = zero.blend(1f, squared.lt(perceptionSquared));
            FloatVector seen = near.blend(zero, ahead.mul(ahead.abs()).lt(squared.mul(viewFactor)));
            FloatVector inverse = FloatVector.broadcast(SPECIES, -1f).div(squared.add(softening));
            FloatVector strength = zero.blend(inverse.add(inverseSeparationSquared), squared.lt(separationSquared));
            neighbors = neighbors.add(seen);
            touching = touching.add(zero.blend(1f, squared.lt(touchSquared)));
            offsetX = offsetX.add(dx.mul(seen));
            offsetY = offsetY.add(dy.mul(seen));
            offsetZ = offsetZ.add(dz.mul(seen));
            headingX = headingX.add(seen.mul(headings.x[other]));
            headingY = headingY.add(seen.mul(headings.y[other]));
            headingZ = headingZ.add(seen.mul(headings.z[other]));
            pushX = pushX.add(dx.mul(strength));
            pushY = pushY.add(dy.mul(strength));
            pushZ = pushZ.add(dz.mul(strength));
        }
        neighbors.intoArray(batch.neighbors, first);
        touching.intoArray(batch.touching, first);
        offsetX.intoArray(batch.offsetSum.x, first);
        offsetY.intoArray(batch.offsetSum.y, first);
        offsetZ.intoArray(batch.offsetSum.z, first);
        headingX.intoArray(batch.headingSum.x, first);
        headingY.intoArray(batch.headingSum.y, first);
        headingZ.intoArray(batch.headingSum.z, first);
        pushX.intoArray(batch.push.x, first);
        pushY.intoArray(batch.push.y, first);
        pushZ.intoArray(batch.push.z, first);
    }

    private static FloatVector load(float[] values, int first) {
        return FloatVector.fromArray(SPECIES, values, first);
    }
}
