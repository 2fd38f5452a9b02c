package org.flockwright.runtime.internal;

import java.util.Arrays;
import java.util.List;
import org.flockwright.runtime.Inspection;
import org.flockwright.runtime.internal.agents.Batch;
import org.flockwright.runtime.internal.motion.Drive;
import org.flockwright.runtime.internal.steering.Mixer;
import org.flockwright.runtime.scene.Flock;

/** Steers agents as one state has them do. It belongs to one worker. */
final class Pilot {
    private static final float GRAVITY = 9.81f;

    private final Mixer mixer;
    private final Drive drive;

    /** Whether these are fliers that have to come down and walk. */
    private final boolean grounded;

    private final float sinkGain;
    private final float fastestSink;
    private final float[] rise = new float[Batch.CAPACITY];

    Pilot(Flock flock, Flock inState, Surroundings surroundings) {
        float timeStep = (float) surroundings.world().timeStep();
        mixer = new Mixer(inState, surroundings);
        drive = Drive.of(inState, timeStep);
        grounded = flock.spatial() && !inState.spatial();
        sinkGain = GRAVITY * timeStep;
        fastestSink = Math.max(sinkGain, flock.movement().maxSpeed() / 2);
    }

    /** Sets each agent's heading and velocity for this step. */
    void steer(Batch batch) {
        if (grounded) {
            walk(batch);
        } else {
            mixer.accumulate(batch);
            drive.steer(batch);
        }
    }

    List<Inspection.Force> explain(Batch batch) {
        if (grounded) {
            flatten(batch);
        }
        return mixer.explain(batch);
    }

    private void walk(Batch batch) {
        System.arraycopy(batch.velocity.y, 0, rise, 0, batch.count);
        flatten(batch);
        mixer.accumulate(batch);
        Arrays.fill(batch.force.y, 0, batch.count, 0);
        drive.steer(batch);
        for (int i = 0; i < batch.count; i++) {
            drive.level(batch.heading, i, 1);
            batch.velocity.y[i] = Math.max(Math.min(rise[i], -fastestSink), rise[i] - sinkGain);
        }
    }

    private static void flatten(Batch batch) {
        Arrays.fill(batch.velocity.y, 0, batch.count, 0);
        Arrays.fill(batch.push.y, 0, batch.count, 0);
        Arrays.fill(batch.offsetSum.y, 0, batch.count, 0);
        Arrays.fill(batch.headingSum.y, 0, batch.count, 0);
    }
}
