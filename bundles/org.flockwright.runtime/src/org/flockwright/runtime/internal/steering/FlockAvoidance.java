package org.flockwright.runtime.internal.steering;

import org.flockwright.runtime.internal.Surroundings;
import org.flockwright.runtime.internal.agents.Agents;
import org.flockwright.runtime.internal.agents.Batch;
import org.flockwright.runtime.internal.agents.Vectors;
import org.flockwright.runtime.internal.neighbors.CellGrid;
import org.flockwright.runtime.internal.neighbors.Runs;
import org.flockwright.runtime.scene.Behavior;
import org.flockwright.runtime.scene.Flock;

/**
 * Steers away from the agents of another flock, harder the nearer they are. It flees from where one is about to be, so
 * an agent steps aside from an oncoming one and does not try to back off.
 */
final class FlockAvoidance implements Steering {
    /** The share of the time to the closest approach that is looked ahead. All of it would leave no side to go to. */
    private static final float FORESIGHT = 0.8f;

    private static final float LONGEST_FORESIGHT_SECONDS = 1;

    private final Agents others;
    private final Runs runs;
    private final float range;
    private final boolean spatial;

    FlockAvoidance(Behavior.AvoidFlock avoid, Flock flock, Surroundings surroundings) {
        CellGrid grid = surroundings.grids().get(avoid.flock());
        others = grid.sorted();
        range = avoid.range();
        runs = new Runs(grid);
        spatial = flock.spatial();
    }

    @Override
    public void steer(Batch batch, Vectors wanted) {
        wanted.clear(0, batch.count);
        Vectors position = batch.position;
        for (int i = 0; i < batch.count; i++) {
            runs.sampleAround(position.x[i], position.y[i], position.z[i], range);
            for (int run = 0; run < runs.count; run++) {
                for (int other = runs.from[run]; other < runs.to[run]; other += runs.stride) {
                    addPush(batch, i, other, run, wanted);
                }
            }
        }
        wanted.setDirection(wanted, 0.5f, batch.scratch, batch.count);
    }

    private void addPush(Batch batch, int i, int other, int run, Vectors wanted) {
        float awayX = batch.position.x[i] - runs.shiftX[run] - others.position.x[other];
        float awayY = batch.position.y[i] - others.position.y[other];
        float awayZ = batch.position.z[i] - runs.shiftZ[run] - others.position.z[other];
        float distance = Vectors.length(awayX, awayY, awayZ);
        if (distance >= range) {
            return;
        }
        float driftX = batch.velocity.x[i] - others.velocity.x[other];
        float driftY = batch.velocity.y[i] - others.velocity.y[other];
        float driftZ = batch.velocity.z[i] - others.velocity.z[other];
        float closing = -(awayX * driftX + awayY * driftY + awayZ * driftZ);
        float soon = closing > 0
                ? Math.min(
                        LONGEST_FORESIGHT_SECONDS,
                        FORESIGHT * closing / (driftX * driftX + driftY * driftY + driftZ * driftZ))
                : 0;
        awayX += driftX * soon;
        awayY += driftY * soon;
        awayZ += driftZ * soon;
        float strength = (1 - distance / range) / Math.max(1e-6f * range, Vectors.length(awayX, awayY, awayZ));
        wanted.add(i, awayX * strength, spatial ? awayY * strength : 0, awayZ * strength);
    }
}
