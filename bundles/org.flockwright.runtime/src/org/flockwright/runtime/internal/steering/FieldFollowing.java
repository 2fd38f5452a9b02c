package org.flockwright.runtime.internal.steering;

import org.flockwright.runtime.internal.agents.Batch;
import org.flockwright.runtime.internal.agents.Vectors;
import org.flockwright.runtime.scene.Field;
import org.flockwright.runtime.scene.Flock;
import org.flockwright.runtime.scene.Movement;

/** Steers to the flow of a field. Where there is hardly any flow it lets go, so that agents cruise on and do not stall. */
final class FieldFollowing implements Steering {
    /** A flow slower than this is hardly any, in m/s. */
    private static final float STILL = 0.05f;

    private final Field field;
    private final boolean spatial;
    private final boolean accelerates;
    private final float[] flow = new float[3];

    FieldFollowing(Field field, Flock flock) {
        this.field = field;
        spatial = flock.spatial();
        accelerates = flock.movement().locomotion() == Movement.Locomotion.FORCE;
    }

    @Override
    public void steer(Batch batch, Vectors wanted) {
        for (int i = 0; i < batch.count; i++) {
            field.sample(batch.position.x[i], batch.position.y[i], batch.position.z[i], flow);
            wanted.set(i, flow[0], spatial ? flow[1] : 0, flow[2]);
            if (accelerates) {
                float speed = wanted.length(i);
                float grip = speed * speed / (speed * speed + STILL * STILL);
                wanted.scale(i, batch.pace[i]);
                wanted.add(i, -batch.velocity.x[i], -batch.velocity.y[i], -batch.velocity.z[i]);
                wanted.scale(i, grip);
                batch.cruising[i] *= 1 - grip;
            }
        }
        if (!accelerates) {
            wanted.setDirection(wanted, STILL, batch.scratch, batch.count);
        }
    }
}
