package org.flockwright.runtime.internal.motion;

import org.flockwright.runtime.internal.Dice;
import org.flockwright.runtime.internal.agents.Agents;
import org.flockwright.runtime.internal.agents.Batch;
import org.flockwright.runtime.internal.agents.Vectors;
import org.flockwright.runtime.internal.neighbors.CellGrid;
import org.flockwright.runtime.internal.neighbors.Ranges;
import org.flockwright.runtime.internal.neighbors.Runs;
import org.flockwright.runtime.scene.Flock;
import org.flockwright.runtime.scene.Movement;

/**
 * Keeps the bodies of flockmates apart where separation is not enough, as in a jam.
 *
 * <p>In one step an agent may use up only half of the gap to each flockmate. The other keeps to its half too, so they
 * cannot come to overlap whatever each decides, and a crowd cannot be squeezed. Bodies that overlap all the same, as
 * after spawning in too little room, push each other out.
 */
public final class Contacts {
    private static final int MOST_LIMITS = 16;
    private static final int MOST_FOUND = Runs.MOST_CANDIDATES + 1;
    private static final int PASSES = 3;

    /** The share of an overlap that each of the two undoes in a step. */
    private static final float RELIEF = 0.25f;

    /** The overlap that a slide may cause, in diameters. With none, a queue along a wall would lock. */
    private static final float GIVE = 0.04f;

    private final Movement movement;
    private final Agents others;
    private final Runs runs;
    private final float touch;
    private final float touchSquared;

    /** No more flockmates than this can be within touch without overlapping. */
    private final float mostThatFit;

    private final float diameter;
    private final float timeStep;

    /** The flockmates within touch, as they were found: their slots, the offsets to them, and the squared distances. */
    private final int[] slots = new int[MOST_FOUND];

    private final Vectors offsets = new Vectors(MOST_FOUND);
    private final float[] squares = new float[MOST_FOUND];

    /** The nearest of those, in order, so that the order of the slots does not matter. */
    private final int[] nearest = new int[MOST_LIMITS + 1];

    /** For each of them the unit direction, the gap, and the greatest speed allowed that way. */
    private final Vectors toward = new Vectors(MOST_LIMITS);

    private final float[] gaps = new float[MOST_LIMITS];
    private final float[] allowed = new float[MOST_LIMITS];
    private int limits;
    /** The velocity that takes the agent out of its overlaps. */
    private final Vectors relief = new Vectors(1);

    public Contacts(Flock flock, CellGrid grid, Ranges ranges, float timeStep) {
        movement = flock.movement();
        others = grid.sorted();
        runs = new Runs(grid);
        touch = ranges.touch();
        double across = 1 + ranges.touch() / flock.radius();
        mostThatFit = (float) (across * across * (flock.spatial() ? across : 1));
        touchSquared = ranges.touch() * ranges.touch();
        diameter = 2 * flock.radius();
        this.timeStep = timeStep;
    }

    /** Corrects the velocities of the agents that are about to bump into a flockmate. */
    public void separateBodies(Batch batch) {
        for (int i = 0; i < batch.count; i++) {
            if (batch.touching[i] > 0) {
                if (batch.touching[i] > mostThatFit) {
                    burstOut(batch, i);
                } else {
                    meetFlockmates(batch, i);
                    keepToLimits(batch, i);
                    batch.velocity.add(i, relief.x[0], relief.y[0], relief.z[0]);
                }
                batch.velocity.limit(i, movement.maxSpeed() * batch.pace[i]);
            }
        }
    }

    /** In a crush, pushes from all sides would cancel. Each agent takes a way of its own instead, through the others. */
    private void burstOut(Batch batch, int i) {
        long way = Dice.mix(batch.number[i]);
        float scale = movement.maxSpeed() * 0x1p-31f;
        batch.velocity.add(i, (int) way * scale, 0, (way >> 32) * scale);
    }

    /**
     * The share of a move that keeps an agent from sinking any deeper into a flockmate than a little give allows. A slide along a wall goes where {@link #separateBodies} did not look.
     */
    float shareThatFits(Batch batch, int i, float moveX, float moveZ) {
        meetFlockmates(batch, i);
        float share = 1;
        for (int limit = 0; limit < limits; limit++) {
            float closing = moveX * toward.x[limit] + moveZ * toward.z[limit];
            float room = Math.max(0, gaps[limit] + GIVE * diameter) / 2;
            share = closing > room ? Math.min(share, room / closing) : share;
        }
        return share;
    }

    private void meetFlockmates(Batch batch, int i) {
        limits = 0;
        relief.set(0, 0, 0, 0);
        int found = findFlockmates(batch, i);
        for (int index = 0; index < found; index++) {
            if (slots[index] != batch.first + i) {
                meet(batch, i, index);
            }
        }
        for (int limit = 0; limit < limits; limit++) {
            int index = nearest[limit];
            float distance = (float) Math.sqrt(squares[index]);
            toward.set(limit, offsets.x[index] / distance, offsets.y[index] / distance, offsets.z[index] / distance);
            gaps[limit] = distance - diameter;
            allowed[limit] = Math.max(0, gaps[limit]) / 2 / timeStep;
        }
    }

    /** Every candidate is written down, and the next written over it if it is too far, which is quicker than a branch. */
    private int findFlockmates(Batch batch, int i) {
        Vectors position = batch.position;
        runs.sampleAround(position.x[i], position.y[i], position.z[i], touch);
        int found = 0;
        for (int run = 0; run < runs.count; run++) {
            float x = position.x[i] - runs.shiftX[run];
            float y = position.y[i];
            float z = position.z[i] - runs.shiftZ[run];
            for (int other = runs.from[run], end = runs.to[run]; other < end; other += runs.stride) {
                float dx = others.position.x[other] - x;
                float dy = others.position.y[other] - y;
                float dz = others.position.z[other] - z;
                float squared = dx * dx + dz * dz + dy * dy;
                slots[found] = other;
                offsets.set(found, dx, dy, dz);
                squares[found] = squared;
                found = Math.min(MOST_FOUND - 1, found + (Float.floatToRawIntBits(squared - touchSquared) >>> 31));
            }
        }
        return found;
    }

    private void meet(Batch batch, int i, int index) {
        float squared = squares[index];
        if (squared < diameter * diameter) {
            float distance = (float) Math.sqrt(squared);
            if (distance < diameter * 1e-6f) {
                partFromSameSpot(batch, i, slots[index]);
                return;
            }
            float push = RELIEF * (distance - diameter) / timeStep / distance;
            relief.add(0, offsets.x[index] * push, offsets.y[index] * push, offsets.z[index] * push);
        }
        int place = limits;
        for (; place > 0 && squares[nearest[place - 1]] > squared; place--) {
            nearest[place] = nearest[place - 1];
        }
        nearest[place] = index;
        limits = Math.min(MOST_LIMITS, limits + 1);
    }

    /** Two agents on one spot have no direction between them, so their numbers pick one. */
    private void partFromSameSpot(Batch batch, int i, int other) {
        long own = Dice.mix(batch.number[i]);
        long theirs = Dice.mix(others.number[other]);
        float scale = RELIEF * diameter / timeStep * 0x1p-32f;
        relief.add(0, ((float) (int) own - (int) theirs) * scale, 0, ((float) (own >> 32) - (theirs >> 32)) * scale);
    }

    /** Slides past each flockmate in turn, and then slows down for whatever limit the slides have broken again. */
    private void keepToLimits(Batch batch, int i) {
        float x = batch.velocity.x[i];
        float y = batch.velocity.y[i];
        float z = batch.velocity.z[i];
        boolean slid = true;
        for (int pass = 0; pass < PASSES && slid; pass++) {
            slid = false;
            for (int limit = 0; limit < limits; limit++) {
                float excess = speedToward(limit, x, y, z) - allowed[limit];
                if (excess > 0) {
                    x -= excess * toward.x[limit];
                    y -= excess * toward.y[limit];
                    z -= excess * toward.z[limit];
                    slid = true;
                }
            }
        }
        float slack = 1e-3f * diameter / timeStep;
        for (int limit = 0; limit < limits && slid; limit++) {
            float speed = speedToward(limit, x, y, z);
            if (speed > allowed[limit] + slack) {
                float share = (allowed[limit] + slack) / speed;
                x *= share;
                y *= share;
                z *= share;
            }
        }
        batch.velocity.set(i, x, y, z);
    }

    private float speedToward(int limit, float x, float y, float z) {
        return x * toward.x[limit] + y * toward.y[limit] + z * toward.z[limit];
    }
}
