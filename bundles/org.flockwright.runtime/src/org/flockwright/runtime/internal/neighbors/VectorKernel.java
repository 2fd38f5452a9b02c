package org.flockwright.runtime.internal.neighbors;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.AND_NOT;
import static jdk.incubator.vector.VectorOperators.ASHR;

import java.util.stream.IntStream;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;
import org.flockwright.runtime.internal.agents.Batch;
import org.flockwright.runtime.internal.agents.Vectors;

/**
 * Gathers for a register full of agents at a time.
 *
 * <p>The lanes hold agents, not candidates. Each candidate is broadcast to all lanes in turn, so every agent adds up its neighbours
 * in the scalar order and nothing is summed across lanes. The bits therefore match {@link ScalarKernel}'s at any vector width, and
 * the short runs of candidates leave no lanes idle.
 *
 * <p>Squares order as their bits do, so the sign of a difference of bits is a comparison, and is quicker than a mask. Adding 0 rules out a -0. The loops are flat,
 * and call no method of ours, because Java 17 otherwise allocates every vector, at ten times the cost.
 */
final class VectorKernel extends NeighborKernel {
    private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;
    private static final int LANES = FLOATS.length();
    private static final int SIGN = Integer.SIZE - 1;
    private static final int ONE = Float.floatToRawIntBits(1);

    /** Every processor with wide vectors can fuse a product and a sum. With a factor of 0 or 1, that changes no bit. */
    private static final boolean FUSES = FLOATS.vectorBitSize() >= 256;

    /** All bits set and then none, for switching off the lanes beyond the end of a squad. */
    static final int[] IN_USE =
            IntStream.range(0, 2 * LANES).map(lane -> lane < LANES ? -1 : 0).toArray();

    private final Vectors others = grid.sorted().position;
    private final Vectors headings = grid.sorted().heading;
    private final Candidates candidates = new Candidates();
    private final RangeFinder rangeFinder = new RangeFinder(candidates);

    private VectorKernel(CellGrid grid, Ranges ranges) {
        super(grid, ranges);
    }

    static NeighborKernel create(CellGrid grid, Ranges ranges) {
        return new VectorKernel(grid, ranges);
    }

    @Override
    int lanes() {
        return LANES;
    }

    @Override
    void visit(Batch batch, Squad squad, Reach reach) {
        for (int run = 0; run < squad.runs.count; ) {
            run = candidates.list(squad.runs, run);
            if (reach.onlyTouches()) {
                countTouches(batch, squad.first, LANES - squad.size, reach);
            } else if (grid.spatial) {
                visitInSpace(batch, squad.first, LANES - squad.size, reach);
            } else {
                visitOnGround(batch, squad.first, LANES - squad.size, reach);
            }
        }
    }

    @Override
    void findRanges(Batch batch, Squad squad, int wanted, float limitSquared, float[] rangeSquared) {
        rangeFinder.find(others, batch, squad, wanted, limitSquared, rangeSquared);
    }

    private void visitOnGround(Batch batch, int first, int idle, Reach reach) {
        IntVector inUse = IntVector.fromArray(INTS, IN_USE, idle);
        IntVector sight =
                inUse.and(fromArray(FLOATS, reach.sightSquared(), first).reinterpretAsInts());
        IntVector near =
                inUse.and(fromArray(FLOATS, reach.separationSquared(), first).reinterpretAsInts());
        IntVector touch = inUse.and(Float.floatToRawIntBits(reach.touchSquared()));
        FloatVector facingX = fromArray(FLOATS, batch.heading.x, first);
        FloatVector facingZ = fromArray(FLOATS, batch.heading.z, first);
        FloatVector x = fromArray(FLOATS, batch.position.x, first).sub(candidates.shiftX);
        FloatVector z = fromArray(FLOATS, batch.position.z, first).sub(candidates.shiftZ);
        FloatVector offsetX = fromArray(FLOATS, batch.offsetSum.x, first);
        FloatVector offsetZ = fromArray(FLOATS, batch.offsetSum.z, first);
        FloatVector headingX = fromArray(FLOATS, batch.headingSum.x, first);
        FloatVector headingZ = fromArray(FLOATS, batch.headingSum.z, first);
        FloatVector pushX = fromArray(FLOATS, batch.push.x, first);
        FloatVector pushZ = fromArray(FLOATS, batch.push.z, first);
        FloatVector neighbors = fromArray(FLOATS, batch.neighbors, first);
        FloatVector touching = fromArray(FLOATS, batch.touching, first);
        for (int at = 0; at < candidates.count; at++) {
            int other = candidates.slots[at];
            FloatVector dx = broadcast(FLOATS, others.x[other]).sub(x);
            FloatVector dz = broadcast(FLOATS, others.z[other]).sub(z);
            FloatVector wayX = broadcast(FLOATS, headings.x[other]);
            FloatVector wayZ = broadcast(FLOATS, headings.z[other]);
            FloatVector squared = dx.mul(dx).add(dz.mul(dz));
            IntVector bits = squared.reinterpretAsInts();
            IntVector seen = bits.sub(sight).lanewise(ASHR, SIGN);
            if (hasBlindSpot) {
                FloatVector ahead = dx.mul(facingX).add(dz.mul(facingZ));
                FloatVector spare = ahead.mul(ahead.abs()).add(0f).sub(squared.mul(viewFactor));
                seen = seen.lanewise(AND_NOT, spare.reinterpretAsInts().lanewise(ASHR, SIGN));
            }
            FloatVector share = seen.and(ONE).reinterpretAsFloats();
            FloatVector push = broadcast(FLOATS, -1f).div(squared.add(softening));
            IntVector strength = push.add(inverseSeparationSquared).reinterpretAsInts();
            push = strength.and(bits.sub(near).lanewise(ASHR, SIGN)).reinterpretAsFloats();
            neighbors = neighbors.add(share);
            touching =
                    touching.add(bits.sub(touch).lanewise(ASHR, SIGN).and(ONE).reinterpretAsFloats());
            offsetX = FUSES ? share.fma(dx, offsetX) : share.mul(dx).add(offsetX);
            offsetZ = FUSES ? share.fma(dz, offsetZ) : share.mul(dz).add(offsetZ);
            headingX = FUSES ? share.fma(wayX, headingX) : share.mul(wayX).add(headingX);
            headingZ = FUSES ? share.fma(wayZ, headingZ) : share.mul(wayZ).add(headingZ);
            pushX = pushX.add(push.mul(dx));
            pushZ = pushZ.add(push.mul(dz));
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

    private void visitInSpace(Batch batch, int first, int idle, Reach reach) {
        IntVector inUse = IntVector.fromArray(INTS, IN_USE, idle);
        IntVector sight =
                inUse.and(fromArray(FLOATS, reach.sightSquared(), first).reinterpretAsInts());
        IntVector near =
                inUse.and(fromArray(FLOATS, reach.separationSquared(), first).reinterpretAsInts());
        IntVector touch = inUse.and(Float.floatToRawIntBits(reach.touchSquared()));
        FloatVector facingX = fromArray(FLOATS, batch.heading.x, first);
        FloatVector facingY = fromArray(FLOATS, batch.heading.y, first);
        FloatVector facingZ = fromArray(FLOATS, batch.heading.z, first);
        FloatVector x = fromArray(FLOATS, batch.position.x, first).sub(candidates.shiftX);
        FloatVector y = fromArray(FLOATS, batch.position.y, first);
        FloatVector z = fromArray(FLOATS, batch.position.z, first).sub(candidates.shiftZ);
        FloatVector offsetX = fromArray(FLOATS, batch.offsetSum.x, first);
        FloatVector offsetY = fromArray(FLOATS, batch.offsetSum.y, first);
        FloatVector offsetZ = fromArray(FLOATS, batch.offsetSum.z, first);
        FloatVector headingX = fromArray(FLOATS, batch.headingSum.x, first);
        FloatVector headingY = fromArray(FLOATS, batch.headingSum.y, first);
        FloatVector headingZ = fromArray(FLOATS, batch.headingSum.z, first);
        FloatVector pushX = fromArray(FLOATS, batch.push.x, first);
        FloatVector pushY = fromArray(FLOATS, batch.push.y, first);
        FloatVector pushZ = fromArray(FLOATS, batch.push.z, first);
        FloatVector neighbors = fromArray(FLOATS, batch.neighbors, first);
        FloatVector touching = fromArray(FLOATS, batch.touching, first);
        for (int at = 0; at < candidates.count; at++) {
            int other = candidates.slots[at];
            FloatVector dx = broadcast(FLOATS, others.x[other]).sub(x);
            FloatVector dy = broadcast(FLOATS, others.y[other]).sub(y);
            FloatVector dz = broadcast(FLOATS, others.z[other]).sub(z);
            FloatVector wayX = broadcast(FLOATS, headings.x[other]);
            FloatVector wayY = broadcast(FLOATS, headings.y[other]);
            FloatVector wayZ = broadcast(FLOATS, headings.z[other]);
            FloatVector squared = dx.mul(dx).add(dz.mul(dz)).add(dy.mul(dy));
            IntVector bits = squared.reinterpretAsInts();
            IntVector seen = bits.sub(sight).lanewise(ASHR, SIGN);
            if (hasBlindSpot) {
                FloatVector ahead = dx.mul(facingX).add(dz.mul(facingZ)).add(dy.mul(facingY));
                FloatVector spare = ahead.mul(ahead.abs()).add(0f).sub(squared.mul(viewFactor));
                seen = seen.lanewise(AND_NOT, spare.reinterpretAsInts().lanewise(ASHR, SIGN));
            }
            FloatVector share = seen.and(ONE).reinterpretAsFloats();
            FloatVector push = broadcast(FLOATS, -1f).div(squared.add(softening));
            IntVector strength = push.add(inverseSeparationSquared).reinterpretAsInts();
            push = strength.and(bits.sub(near).lanewise(ASHR, SIGN)).reinterpretAsFloats();
            neighbors = neighbors.add(share);
            touching =
                    touching.add(bits.sub(touch).lanewise(ASHR, SIGN).and(ONE).reinterpretAsFloats());
            offsetX = FUSES ? share.fma(dx, offsetX) : share.mul(dx).add(offsetX);
            offsetY = FUSES ? share.fma(dy, offsetY) : share.mul(dy).add(offsetY);
            offsetZ = FUSES ? share.fma(dz, offsetZ) : share.mul(dz).add(offsetZ);
            headingX = FUSES ? share.fma(wayX, headingX) : share.mul(wayX).add(headingX);
            headingY = FUSES ? share.fma(wayY, headingY) : share.mul(wayY).add(headingY);
            headingZ = FUSES ? share.fma(wayZ, headingZ) : share.mul(wayZ).add(headingZ);
            pushX = pushX.add(push.mul(dx));
            pushY = pushY.add(push.mul(dy));
            pushZ = pushZ.add(push.mul(dz));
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

    private void countTouches(Batch batch, int first, int idle, Reach reach) {
        IntVector touch = IntVector.fromArray(INTS, IN_USE, idle).and(Float.floatToRawIntBits(reach.touchSquared()));
        FloatVector x = fromArray(FLOATS, batch.position.x, first).sub(candidates.shiftX);
        FloatVector y = fromArray(FLOATS, batch.position.y, first);
        FloatVector z = fromArray(FLOATS, batch.position.z, first).sub(candidates.shiftZ);
        FloatVector touching = fromArray(FLOATS, batch.touching, first);
        for (int at = 0; at < candidates.count; at++) {
            int other = candidates.slots[at];
            FloatVector dx = broadcast(FLOATS, others.x[other]).sub(x);
            FloatVector dy = broadcast(FLOATS, others.y[other]).sub(y);
            FloatVector dz = broadcast(FLOATS, others.z[other]).sub(z);
            IntVector bits = dx.mul(dx).add(dz.mul(dz)).add(dy.mul(dy)).reinterpretAsInts();
            touching =
                    touching.add(bits.sub(touch).lanewise(ASHR, SIGN).and(ONE).reinterpretAsFloats());
        }
        touching.intoArray(batch.touching, first);
    }

    @Override
    void push(Batch batch, Squad squad, Pushers pushers, float[] rangeSquared) {
        int first = squad.first;
        IntVector inUse = IntVector.fromArray(INTS, IN_USE, LANES - squad.size);
        IntVector near =
                fromArray(FLOATS, rangeSquared, first).reinterpretAsInts().and(inUse);
        FloatVector x = fromArray(FLOATS, batch.position.x, first);
        FloatVector y = fromArray(FLOATS, batch.position.y, first);
        FloatVector z = fromArray(FLOATS, batch.position.z, first);
        FloatVector pushX = fromArray(FLOATS, batch.push.x, first);
        FloatVector pushY = fromArray(FLOATS, batch.push.y, first);
        FloatVector pushZ = fromArray(FLOATS, batch.push.z, first);
        for (int other = 0; other < pushers.count; other++) {
            FloatVector dx = broadcast(FLOATS, pushers.position.x[other]).sub(x);
            FloatVector dy = broadcast(FLOATS, pushers.position.y[other]).sub(y);
            FloatVector dz = broadcast(FLOATS, pushers.position.z[other]).sub(z);
            FloatVector squared = dx.mul(dx).add(dz.mul(dz)).add(dy.mul(dy));
            IntVector felt = squared.reinterpretAsInts().sub(near).lanewise(ASHR, SIGN);
            FloatVector push =
                    broadcast(FLOATS, -1f).div(squared.add(softening)).add(inverseSeparationSquared);
            push = felt.and(push.mul(pushers.weight[other]).reinterpretAsInts()).reinterpretAsFloats();
            pushX = pushX.add(push.mul(dx));
            pushY = pushY.add(push.mul(dy));
            pushZ = pushZ.add(push.mul(dz));
        }
        pushX.intoArray(batch.push.x, first);
        pushY.intoArray(batch.push.y, first);
        pushZ.intoArray(batch.push.z, first);
    }
}
