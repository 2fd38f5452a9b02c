package org.flockwright.runtime.internal.steering;

import org.flockwright.runtime.internal.Dice;
import org.flockwright.runtime.internal.agents.Batch;
import org.flockwright.runtime.internal.agents.Vectors;
import org.flockwright.runtime.scene.Behavior;
import org.flockwright.runtime.scene.Flock;
import org.flockwright.runtime.scene.World;

/**
 * Steers to a point that drifts round a circle or sphere ahead. The drift is smooth noise over time, not a random walk,
 * so it needs no state and looks the same at any time step.
 */
final class Wandering implements Steering {
    private final Dice dice;
    private final float period;
    private final boolean spatial;

    Wandering(Behavior.Wander wander, Flock flock, World world) {
        dice = new Dice(world.seed(), flock.id(), "wander");
        period = wander.period();
        spatial = flock.spatial();
    }

    @Override
    public void steer(Batch batch, Vectors wanted) {
        for (int i = 0; i < batch.count; i++) {
            int number = batch.number[i];
            double clock = batch.time / period + dice.unit(number, -1);
            long beat = (long) clock;
            float phase = (float) (clock - beat);
            float blend = phase * phase * (3 - 2 * phase);
            wanted.set(
                    i,
                    noise(number, beat, 0, blend),
                    spatial ? noise(number, beat, 1, blend) : 0,
                    noise(number, beat, 2, blend));
        }
        wanted.setDirection(wanted, 0.2f, batch.scratch, batch.count);
        // The circle's centre is two radii ahead, so the point is never more than 30 degrees off the heading.
        wanted.addScaled(batch.heading, 2, batch.count);
        wanted.setDirection(wanted, 0, batch.scratch, batch.count);
    }

    private float noise(int number, long beat, int axis, float blend) {
        float from = dice.signed(number, 3 * beat + axis);
        return from + (dice.signed(number, 3 * (beat + 1) + axis) - from) * blend;
    }
}
