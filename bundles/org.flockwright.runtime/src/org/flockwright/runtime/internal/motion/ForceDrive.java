package org.flockwright.runtime.internal.motion;

import org.flockwright.runtime.internal.agents.Batch;
import org.flockwright.runtime.internal.agents.Vectors;
import org.flockwright.runtime.scene.Movement;

/** Treats the steering force as an acceleration, adds the thrust for cruising, and faces along the velocity. */
final class ForceDrive extends Drive {
    /** The time in which thrust makes up about two thirds of a difference from the cruising speed, in seconds. */
    private static final float THRUST_TIME = 0.5f;

    /** Below this share of its maximum speed, a flier rights itself. */
    private static final float HOVERING = 0.3f;

    ForceDrive(Movement movement, float timeStep) {
        super(movement, timeStep);
    }

    @Override
    public void steer(Batch batch) {
        Vectors force = batch.force;
        Vectors velocity = batch.velocity;
        float creeping = Math.max(1e-6f, CREEPING * movement.maxSpeed());
        for (int i = 0; i < batch.count; i++) {
            addThrust(batch, i);
            force.limit(i, movement.maxForce());
            // One that is over its limit, as after a change of state, brakes no harder than it can.
            float fastest =
                    Math.max(movement.maxSpeed() * batch.pace[i], velocity.length(i) - movement.maxForce() * timeStep);
            velocity.add(i, force.x[i] * timeStep, force.y[i] * timeStep, force.z[i] * timeStep);
            velocity.limit(i, fastest);
            float speed = velocity.length(i);
            float resolve = speed / (speed * speed + creeping * creeping);
            float flying = Math.min(1, speed / Math.max(1e-6f, HOVERING * movement.maxSpeed()));
            turn(batch.heading, i, velocity.x[i] * resolve, velocity.y[i] * resolve * flying, velocity.z[i] * resolve);
            if (flying < 1) {
                level(batch.heading, i, 1 - flying);
            }
        }
    }

    /** Thrust has the lowest priority: it gets what the behaviours left of the maximum force. */
    private void addThrust(Batch batch, int i) {
        float cruise = movement.speed() * batch.pace[i];
        float lackX = batch.heading.x[i] * cruise - batch.velocity.x[i];
        float lackY = batch.heading.y[i] * cruise - batch.velocity.y[i];
        float lackZ = batch.heading.z[i] * cruise - batch.velocity.z[i];
        float left = Math.max(0, movement.maxForce() - batch.force.length(i));
        float gain = batch.cruising[i]
                * Math.min(
                        1 / Math.max(THRUST_TIME, timeStep),
                        left / Math.max(1e-9f, Vectors.length(lackX, lackY, lackZ)));
        batch.force.add(i, lackX * gain, lackY * gain, lackZ * gain);
    }
}
