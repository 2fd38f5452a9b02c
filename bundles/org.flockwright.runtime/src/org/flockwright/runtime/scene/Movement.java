package org.flockwright.runtime.scene;

/**
 * How steering moves an agent, and within which limits.
 *
 * @param speed the cruising speed, in m/s; 0 or more
 * @param maxSpeed the most that forces and jostling can speed an agent up to, in m/s; at least {@code speed}
 * @param maxForce the greatest acceleration from steering, in m/s²; positive
 * @param turnRate the fastest turn, in degrees a second; positive
 * @param turnTime the time to close about two thirds of the angle to a new heading, in seconds; positive
 * @param variation the share by which an agent's speeds may differ from these, either way; from 0 to below 1
 */
public record Movement(
        Locomotion locomotion,
        float speed,
        float maxSpeed,
        float maxForce,
        float turnRate,
        float turnTime,
        float variation) {
    /** The way that steering becomes motion. */
    public enum Locomotion {
        /** The speed is constant, and the heading eases towards the steering direction. */
        HEADING,
        /** Steering is an acceleration, and the heading follows the velocity. */
        FORCE
    }

    public Movement {
        Require.notNegative("speed", speed);
        Require.notNegative("maxSpeed minus speed", maxSpeed - speed);
        Require.positive("maxForce", maxForce);
        Require.positive("turnRate", turnRate);
        Require.positive("turnTime", turnTime);
        Require.that(variation >= 0 && variation < 1, "variation must be from 0 to below 1, but is " + variation);
    }
}
