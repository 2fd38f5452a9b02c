package org.flockwright.runtime.internal.motion;

import org.flockwright.runtime.internal.agents.Batch;
import org.flockwright.runtime.internal.agents.Vectors;
import org.flockwright.runtime.scene.Behavior;
import org.flockwright.runtime.scene.Flock;

/** Keeps the speed constant, unless a behaviour is stopping the agent, and eases the heading towards the direction of the steering force. */
final class HeadingDrive extends Drive {
    /** A force below this share of the behaviours' mean weight counts as undecided. */
    private static final float UNDECIDED = 0.2f;
    /**
     * The aim follows the force over this share of the turn time. Easing twice makes the rate of turn smooth as well as
     * the heading, and below a quarter it cannot overshoot.
     */
    private static final float AIM_TIME = 0.2f;

    /** Below this share of its speed, an agent starts to look for a way out. */
    private static final float HALTED = 0.6f;

    private final float fade;
    private final float aimEase;

    HeadingDrive(Flock flock, float timeStep) {
        super(flock.movement(), timeStep);
        aimEase = (float) -StrictMath.expm1(-timeStep / (double) (AIM_TIME * movement.turnTime()));
        float total = 0;
        for (Behavior behavior : flock.behaviors()) {
            total += behavior.weight();
        }
        fade = Math.max(1e-6f, UNDECIDED * total / Math.max(1, flock.behaviors().size()));
    }

    @Override
    public void steer(Batch batch) {
        Vectors wanted = batch.wanted;
        wanted.setDirection(batch.force, fade, batch.scratch, batch.count);
        for (int i = 0; i < batch.count; i++) {
            if (batch.touching[i] > 0) {
                lookForAWayOut(batch, i);
            }
        }
        Vectors aim = batch.aim;
        wanted.addScaled(aim, -1, batch.count);
        aim.addScaled(wanted, aimEase, batch.count);
        float[] resolve = batch.scratch;
        float[] cruising = batch.cruising;
        for (int i = 0; i < batch.count; i++) {
            // One that has all but stopped stops turning too, or it would spin on the spot.
            resolve[i] = Math.min(1, cruising[i] / CREEPING);
        }
        wanted.setScaled(aim, resolve, batch.count);
        turnAll(batch);
        float speed = movement.speed();
        for (int i = 0; i < batch.count; i++) {
            batch.scratch[i] = batch.pace[i] * speed * batch.cruising[i];
        }
        batch.velocity.setScaled(batch.heading, batch.scratch, batch.count);
    }

    /**
     * An agent that flockmates have brought to a halt turns, always the same way, until it can move. Otherwise a flock
     * that has run into a dead end would keep its leaders from coming back, for good.
     */
    private void lookForAWayOut(Batch batch, int i) {
        float intended = movement.speed() * batch.pace[i] * batch.cruising[i];
        float stuck = 1 - batch.velocity.length(i) / Math.max(1e-6f, HALTED * intended);
        if (stuck > 0 && intended > 0) {
            batch.wanted.scale(i, 1 - stuck);
            batch.wanted.add(i, -batch.heading.z[i] * stuck, 0, batch.heading.x[i] * stuck);
        }
    }

    @Override
    void glance(Batch batch, int i, float normalX, float normalY, float normalZ) {
        super.glance(batch, i, normalX, normalY, normalZ);
        // With no inertia to deflect, an agent would otherwise press on a wall for ever.
        Vectors heading = batch.heading;
        if (heading.x[i] * normalX + heading.y[i] * normalY + heading.z[i] * normalZ < 0) {
            turn(heading, i, normalX, normalY, normalZ);
        }
    }
}
