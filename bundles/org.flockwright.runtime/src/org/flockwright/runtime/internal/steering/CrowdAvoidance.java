package org.flockwright.runtime.internal.steering;

import org.flockwright.runtime.internal.agents.Batch;
import org.flockwright.runtime.internal.agents.Vectors;
import org.flockwright.runtime.internal.neighbors.CellGrid;
import org.flockwright.runtime.internal.neighbors.Runs;
import org.flockwright.runtime.scene.Behavior;
import org.flockwright.runtime.scene.Flock;
import org.flockwright.runtime.scene.Movement;

/** The avoidance force of the control-line method. */
final class CrowdAvoidance implements Steering {
    private final Vectors others;
    private final Runs runs;
    private final float range;
    private final float rangeSquared;
    private final boolean accelerates;

    CrowdAvoidance(Behavior.AvoidCrowding avoid, Flock flock, CellGrid grid) {
        others = grid.sorted().position;
        runs = new Runs(grid);
        range = avoid.range();
        rangeSquared = avoid.range() * avoid.range();
        accelerates = flock.movement().locomotion() == Movement.Locomotion.FORCE;
    }

    @Override
    public void steer(Batch batch, Vectors wanted) {
        wanted.clear(0, batch.count);
        Vectors position = batch.position;
        for (int i = 0; i < batch.count; i++) {
            runs.sampleAround(position.x[i], position.y[i], position.z[i], range);
            int near = 0;
            for (int run = 0; run < runs.count; run++) {
                near += addPushes(position, i, run, wanted);
            }
            if (near > 0) {
                wanted.scale(i, 1f / near);
                if (accelerates) {
                    wanted.add(i, -batch.velocity.x[i], -batch.velocity.y[i], -batch.velocity.z[i]);
                } else {
                    wanted.limit(i, 1);
                }
            }
        }
    }

    /** Returns how many flockmates of the run are near. */
    private int addPushes(Vectors position, int i, int run, Vectors wanted) {
        int near = 0;
        for (int other = runs.from[run]; other < runs.to[run]; other += runs.stride) {
            float awayX = position.x[i] - runs.shiftX[run] - others.x[other];
            float awayY = position.y[i] - others.y[other];
            float awayZ = position.z[i] - runs.shiftZ[run] - others.z[other];
            float squared = awayX * awayX + awayY * awayY + awayZ * awayZ;
            if (squared < rangeSquared && squared > rangeSquared * 1e-12f) {
                wanted.add(i, awayX / squared, awayY / squared, awayZ / squared);
                near++;
            }
        }
        return near;
    }
}
