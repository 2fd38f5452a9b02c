package org.flockwright.runtime.internal.steering;

import org.flockwright.runtime.internal.agents.Batch;
import org.flockwright.runtime.internal.agents.Vectors;
import org.flockwright.runtime.scene.Flock;
import org.flockwright.runtime.scene.Movement;

/** Turns "go there" and "stop there" into what a behaviour returns, for either kind of locomotion. */
final class Helm {
    /** The time over which a force makes up the difference to the wanted velocity, in seconds. */
    private static final float RESPONSE = 0.25f;
    /** The share of the maximum force that an approach counts on for braking. */
    private static final float BRAKING = 0.5f;
    /** The radius that a resting flock takes, in separation ranges, over the root of its count. */
    private static final float PACKING = 0.6f;

    private static final float LONGEST_FORESIGHT_SECONDS = 2;

    private final Movement movement;
    private final boolean accelerates;
    private final float closingRate;
    private final float flockRadius;
    private final float bodyRadius;
    private final float tolerance;

    /** Whether the last {@link #arrive} found the agent there, since {@link #forget}. */
    private boolean there;

    Helm(Flock flock, float weight) {
        movement = flock.movement();
        bodyRadius = flock.radius();
        accelerates = movement.locomotion() == Movement.Locomotion.FORCE;
        // Closing any faster than this, an agent would swing past its goal and back, or circle it.
        closingRate = accelerates
                ? weight / (4 * RESPONSE)
                : Math.min(1 / (4 * movement.turnTime()), (float) Math.toRadians(movement.turnRate()) / 2);
        double others = Math.max(0, flock.count() - 1);
        flockRadius =
                PACKING * Math.max(2 * flock.radius(), flock.senses().separationRange()) * (float) Math.sqrt(others);
        // Flockmates may keep an agent this far from its place.
        tolerance = Math.max(4 * bodyRadius, others > 0 ? flock.senses().separationRange() : 0);
    }

    boolean isThere() {
        return there;
    }

    void forget() {
        there = false;
    }

    boolean touches(Sighting target) {
        return target.offset.length(0) <= tolerance;
    }

    /** How near to a target counts as there. */
    float roomAt(Sighting target) {
        return target.isShared() ? flockRadius : 0;
    }

    float flockRadius() {
        return flockRadius;
    }

    float topSpeed(Batch batch, int i) {
        return (accelerates ? movement.maxSpeed() : movement.speed()) * batch.pace[i];
    }

    /** Moves a sighting's offset on to where the target will be when the agent could get there, or before that. */
    void lead(Sighting target, float speed) {
        float seconds = Math.min(LONGEST_FORESIGHT_SECONDS, target.offset.length(0) / Math.max(1e-6f, speed));
        target.offset.addScaled(target.velocity, seconds, 1);
    }

    /**
     * Goes along a direction at full speed.
     *
     * @param keenness how much it wants to, from 0 to 1; a negative one goes the other way
     */
    void go(Batch batch, int i, Vectors direction, float keenness, Vectors wanted) {
        float share = Math.signum(keenness) / Math.max(1e-6f, direction.length(0));
        wanted.set(i, direction.x[0] * share, direction.y[0] * share, direction.z[0] * share);
        if (accelerates) {
            wanted.scale(i, topSpeed(batch, i));
            toForce(batch, i, wanted);
            batch.cruising[i] *= 1 - Math.abs(keenness);
        }
        wanted.scale(i, Math.abs(keenness));
    }

    /** Closes in on a place that moves with a velocity, and stays within some room of it. */
    void arrive(Batch batch, int i, Vectors offset, Vectors velocity, float room, float slowingRadius, Vectors wanted) {
        float distance = offset.length(0);
        there = distance <= room + tolerance;
        float left = accelerates ? Math.max(0, distance - room) : wayLeft(batch, i, distance, room);
        float top = topSpeed(batch, i);
        float speed = Math.min(top, left * Math.min(closingRate, top / slowingRadius));
        speed = accelerates ? Math.min(speed, (float) Math.sqrt(2 * BRAKING * movement.maxForce() * left)) : speed;
        float share = speed / Math.max(1e-6f, distance);
        wanted.set(
                i,
                offset.x[0] * share + velocity.x[0],
                offset.y[0] * share + velocity.y[0],
                offset.z[0] * share + velocity.z[0]);
        match(batch, i, wanted);
    }

    /** Takes on a velocity, which it finds where it leaves its result. */
    void match(Batch batch, int i, Vectors wanted) {
        float top = topSpeed(batch, i);
        wanted.limit(i, top);
        if (accelerates) {
            toForce(batch, i, wanted);
            batch.cruising[i] = 0;
        } else {
            float length = wanted.length(i);
            batch.cruising[i] *= length / Math.max(1e-6f, top);
            wanted.scale(i, 1 / Math.max(1e-6f, length));
        }
    }

    /**
     * Nothing pushes an agent with heading locomotion, so it cannot make room, or shift sideways onto a point. It goes
     * on until it meets a flockmate, or stands over the point.
     */
    private float wayLeft(Batch batch, int i, float distance, float room) {
        return distance < bodyRadius || batch.touching[i] > 0 && distance < room + 4 * bodyRadius ? 0 : distance;
    }

    private static void toForce(Batch batch, int i, Vectors velocity) {
        velocity.add(i, -batch.velocity.x[i], -batch.velocity.y[i], -batch.velocity.z[i]);
        velocity.scale(i, 1 / RESPONSE);
    }
}
