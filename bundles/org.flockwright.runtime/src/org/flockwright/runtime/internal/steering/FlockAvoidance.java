package org.flockwright.runtime.internal.steering;

import org.flockwright.runtime.internal.Surroundings;
import org.flockwright.runtime.internal.agents.Batch;
import org.flockwright.runtime.internal.agents.Vectors;
import org.flockwright.runtime.internal.neighbors.CellGrid;
import org.flockwright.runtime.internal.neighbors.Runs;
import org.flockwright.runtime.scene.Behavior;
import org.flockwright.runtime.scene.Flock;

/** Steers away from the agents of another flock, harder the nearer they are. */
final class FlockAvoidance implements Steering {
    private final Vectors others;
    private final Runs runs;
    private final float range;
    private final boolean spatial;

    FlockAvoidance(Behavior.AvoidFlock avoid, Flock flock, Surroundings surroundings) {
        CellGrid grid = surroundings.grids().get(avoid.flock());
        others = grid.sorted().position;
        range = avoid.range();
        runs = new Runs(grid, range);
        spatial = flock.spatial();
    }

    @Override
    public void steer(Batch batch, Vectors wanted) {
        wanted.clear(0, batch.count);
        Vectors position = batch.position;
        for (int i = 0; i < batch.count; i++) {
            runs.around(position.x[i], position.x[i], position.y[i], position.z[i]);
            for (int run = 0; run < runs.count; run++) {
                addPushes(
                        position.x[i] - runs.shiftX[run],
                        position.y[i],
                        position.z[i] - runs.shiftZ[run],
                        run,
                        wanted,
                        i);
            }
        }
        wanted.setDirection(wanted, 0.5f, batch.scratch, batch.count);
    }

    private void addPushes(float x, float y, float z, int run, Vectors wanted, int i) {
        for (int other = runs.from[run]; other < runs.to[run]; other++) {
            float awayX = x - others.x[other];
            float awayY = y - others.y[other];
            float awayZ = z - others.z[other];
            float distance = Vectors.length(awayX, awayY, awayZ);
            if (distance < range && distance > range * 1e-6f) {
                float strength = (1 - distance / range) / distance;
                wanted.add(i, awayX * strength, spatial ? awayY * strength : 0, awayZ * strength);
            }
        }
    }
}
