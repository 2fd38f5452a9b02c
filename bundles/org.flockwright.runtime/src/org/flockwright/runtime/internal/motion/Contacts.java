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
    private static final int PASSES = 3;

    /** The share of an overlap that each of the two undoes in a step. */
    private static final float RELIEF = 0.25f;

    /** The overlap that a slide may cause, in diameters. With none, a queue along a wall would lock. */
    private static final float GIVE = 0.04f;

    private final Movement movement;
    private final Agents others;
    private final Runs runs;
    private final float touchSquared;
    private final float diameter;
    private final float timeStep;

    /** The unit directions to the flockmates in reach, and the greatest speed allowed along each. */
    private final Vectors toward = new Vectors(MOST_LIMITS);

    private final float[] allowed = new float[MOST_LIMITS];
    private final float[] gaps = new float[MOST_LIMITS];
    private int limits;
    /** The velocity that takes the agent out of its overlaps. */
    private final Vectors relief = new Vectors(1);

    public Contacts(Flock flock, CellGrid grid, Ranges ranges, float timeStep) {
        movement = flock.movement();
        others = grid.sorted();
        runs = new Runs(grid, ranges.touch());
        touchSquared = ranges.touch() * ranges.touch();
        diameter = 2 * flock.radius();
        this.timeStep = timeStep;
    }

    /** Corrects the velocities of the agents that are about to bump into a flockmate. */
    public void separateBodies(Batch batch) {
        for (int i = 0; i < batch.count; i++) {
            if (batch.touching[i] > 0) {
                meetFlockmates(batch, i);
                keepToLimits(batch, i);
                batch.velocity.add(i, relief.x[0], relief.y[0], relief.z[0]);
                batch.velocity.limit(i, movement.maxSpeed() * batch.pace[i]);
            }
        }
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
        Vectors position = batch.position;
        limits = 0;
        relief.set(0, 0, 0, 0);
        runs.around(position.x[i], position.x[i], position.y[i], position.z[i]);
        for (int run = 0; run < runs.count; run++) {
            float x = position.x[i] - runs.shiftX[run];
            float z = position.z[i] - runs.shiftZ[run];
            for (int other = runs.from[run]; other < runs.to[run]; other++) {
                float dx = others.position.x[other] - x;
                float dy = others.position.y[other] - position.y[i];
                float dz = others.position.z[other] - z;
                if (dx * dx + dz * dz + dy * dy < touchSquared && other != batch.first + i) {
                    meet(batch, i, other, dx, dy, dz);
                }
            }
        }
    }

    private void meet(Batch batch, int i, int other, float dx, float dy, float dz) {
        float distance = Vectors.length(dx, dy, dz);
        if (distance < diameter * 1e-6f) {
            partFromSameSpot(batch, i, other);
            return;
        }
        float gap = distance - diameter;
        if (gap < 0) {
            float push = RELIEF * gap / timeStep / distance;
            relief.add(0, dx * push, dy * push, dz * push);
        }
        if (limits < MOST_LIMITS) {
            toward.set(limits, dx / distance, dy / distance, dz / distance);
            gaps[limits] = gap;
            allowed[limits++] = Math.max(0, gap) / 2 / timeStep;
        }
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
        Vectors velocity = batch.velocity;
        for (int attempt = 0; attempt < PASSES * limits; attempt++) {
            int limit = attempt % limits;
            float excess = speedToward(limit, velocity, i) - allowed[limit];
            if (excess > 0) {
                velocity.add(i, -excess * toward.x[limit], -excess * toward.y[limit], -excess * toward.z[limit]);
            }
        }
        float slack = 1e-3f * diameter / timeStep;
        for (int limit = 0; limit < limits; limit++) {
            float speed = speedToward(limit, velocity, i);
            if (speed > allowed[limit] + slack) {
                velocity.scale(i, (allowed[limit] + slack) / speed);
            }
        }
    }

    private float speedToward(int limit, Vectors velocity, int i) {
        return velocity.x[i] * toward.x[limit] + velocity.y[i] * toward.y[limit] + velocity.z[i] * toward.z[limit];
    }
}
