package org.flockwright.runtime.internal.motion;

import org.flockwright.runtime.internal.agents.Batch;
import org.flockwright.runtime.internal.agents.Vectors;
import org.flockwright.runtime.scene.Flock;
import org.flockwright.runtime.scene.Movement;

/** Locomotion: turns the steering force into a velocity and a heading. */
public abstract class Drive {
    /** Below this share of its speed an agent hardly turns, so that one at rest does not spin. */
    static final float CREEPING = 0.05f;

    /** A wish with less than this to the side lies along the heading. */
    private static final float LEAST_SIDE = 1e-6f;

    final Movement movement;
    final float timeStep;
    private final float ease;
    private final float tangentOfWidestTurn;
    private final float[] aheads = new float[Batch.CAPACITY];
    private final float[] sides = new float[Batch.CAPACITY];

    Drive(Movement movement, float timeStep) {
        this.movement = movement;
        this.timeStep = timeStep;
        ease = (float) -StrictMath.expm1(-timeStep / (double) movement.turnTime());
        tangentOfWidestTurn =
                (float) StrictMath.tan(StrictMath.toRadians(Math.min(80, movement.turnRate() * timeStep)));
    }

    public static Drive of(Flock flock, float timeStep) {
        return switch (flock.movement().locomotion()) {
            case HEADING -> new HeadingDrive(flock, timeStep);
            case FORCE -> new ForceDrive(flock.movement(), timeStep);
        };
    }

    /** Sets each agent's heading and velocity for this step. */
    public abstract void steer(Batch batch);

    /** Takes out of an agent's velocity the part that goes into a surface with the given unit normal. */
    void glance(Batch batch, int i, float normalX, float normalY, float normalZ) {
        Vectors velocity = batch.velocity;
        float into = Math.min(0, velocity.x[i] * normalX + velocity.y[i] * normalY + velocity.z[i] * normalZ);
        velocity.add(i, -into * normalX, -into * normalY, -into * normalZ);
    }

    /** Eases one heading towards the horizontal, with a resolve from 0 to 1. */
    public final void level(Vectors heading, int i, float resolve) {
        float flat = Vectors.length(heading.x[i], 0, heading.z[i]);
        if (Math.abs(heading.y[i]) > 1e-4f) {
            turn(
                    heading,
                    i,
                    flat > 0 ? heading.x[i] * resolve / flat : resolve,
                    0,
                    flat > 0 ? heading.z[i] * resolve / flat : 0);
        }
    }

    /** Does what {@link #turn} does for the whole batch, towards what it wants, in loops that the JIT can vectorise. */
    final void turnAll(Batch batch) {
        int count = batch.count;
        Vectors aside = batch.wanted;
        float[] factors = batch.scratch;
        aside.dot(batch.heading, aheads, count);
        for (int i = 0; i < count; i++) {
            factors[i] = -aheads[i];
        }
        aside.addScaled(batch.heading, factors, count);
        aside.dot(aside, sides, count);
        for (int i = 0; i < count; i++) {
            sides[i] = (float) Math.sqrt(sides[i]);
        }
        findTurns(factors, count);
        for (int i = 0; i < count; i++) {
            if (sides[i] < LEAST_SIDE) {
                factors[i] = 0;
                turn(
                        batch.heading,
                        i,
                        aheads[i] * batch.heading.x[i],
                        aheads[i] * batch.heading.y[i],
                        aheads[i] * batch.heading.z[i]);
            }
        }
        batch.heading.addScaled(aside, factors, count);
        batch.heading.setDirection(batch.heading, 0, factors, count);
    }

    private void findTurns(float[] shares, int count) {
        float[] ahead = aheads;
        float[] side = sides;
        float gain = ease;
        float widest = tangentOfWidestTurn;
        for (int i = 0; i < count; i++) {
            shares[i] = Math.min(widest, gain * (side[i] + (Math.abs(ahead[i]) - ahead[i]))) / side[i];
        }
    }

    /** Eases one heading towards a direction, within the turn rate. A direction shorter than 1 turns it less. */
    final void turn(Vectors heading, int i, float wantX, float wantY, float wantZ) {
        float x = heading.x[i];
        float y = heading.y[i];
        float z = heading.z[i];
        float ahead = wantX * x + wantY * y + wantZ * z;
        float sideX = wantX - ahead * x;
        float sideY = wantY - ahead * y;
        float sideZ = wantZ - ahead * z;
        float side = Vectors.length(sideX, sideY, sideZ);
        // What lies behind needs the most turning, though little of it is to the side.
        float tangent = Math.min(tangentOfWidestTurn, ease * (ahead < 0 ? side - 2 * ahead : side));
        if (side < LEAST_SIDE) {
            if (ahead >= 0) {
                return;
            }
            // Straight behind, so either side will do.
            sideX = Math.abs(y) - z;
            sideY = 0;
            sideZ = x;
            side = Math.max(1e-6f, Vectors.length(sideX, 0, sideZ));
        }
        float share = tangent / side;
        x += sideX * share;
        y += sideY * share;
        z += sideZ * share;
        float shrink = 1 / Vectors.length(x, y, z);
        heading.set(i, x * shrink, y * shrink, z * shrink);
    }
}
