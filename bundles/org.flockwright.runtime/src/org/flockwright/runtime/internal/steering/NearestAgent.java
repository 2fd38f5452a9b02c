package org.flockwright.runtime.internal.steering;

import org.flockwright.runtime.internal.Surroundings;
import org.flockwright.runtime.internal.agents.Agents;
import org.flockwright.runtime.internal.agents.Batch;
import org.flockwright.runtime.internal.agents.Vectors;
import org.flockwright.runtime.internal.neighbors.CellGrid;
import org.flockwright.runtime.internal.neighbors.Runs;
import org.flockwright.runtime.scene.Bounds;
import org.flockwright.runtime.scene.Flock;

/** Finds the nearest agent of a flock, at any distance, by searching twice as far each time that it finds none. */
final class NearestAgent extends Sighting {
    private final Agents others;
    private final boolean ownFlock;
    private final boolean spatial;
    private final float[] distances;
    private final Runs runs;
    private int agent;
    private float rise;

    NearestAgent(String flockId, Flock flock, Surroundings surroundings) {
        super(flock, surroundings.world());
        CellGrid grid = surroundings.grids().get(flockId);
        Bounds bounds = surroundings.world().bounds();
        others = grid.sorted();
        ownFlock = flockId.equals(flock.id());
        spatial = flock.spatial();
        float across = bounds.width() + bounds.depth() + surroundings.world().height();
        // A few agents are quickest to look at all at once. Among many, the first search is about their mean spacing.
        int doublings = (Integer.SIZE - Integer.numberOfLeadingZeros(others.capacity() / 16)) / 2;
        doublings += doublings > 0 ? 3 : 0;
        distances = new float[doublings + 1];
        runs = new Runs(grid);
        for (int level = 0; level <= doublings; level++) {
            distances[level] = Math.scalb(across, level - doublings);
        }
    }

    @Override
    public boolean find(Batch batch, int i) {
        int nearest = -1;
        for (int level = 0; level < distances.length && nearest < 0; level++) {
            nearest = nearestWithin(level, batch, i);
        }
        if (nearest >= 0) {
            aimAt(batch, i, others.position, nearest);
            velocity.set(
                    0,
                    others.velocity.x[nearest],
                    spatial ? others.velocity.y[nearest] : 0,
                    others.velocity.z[nearest]);
            heading.copy(0, others.heading, nearest, 1);
            agent = others.number[nearest];
            rise = others.position.y[nearest] - batch.position.y[i];
        }
        return nearest >= 0;
    }

    /** It counts the difference in height for walkers too, though they cannot steer up. */
    @Override
    public float distance() {
        return Vectors.length(offset.x[0], rise, offset.z[0]);
    }

    @Override
    public int agent() {
        return agent;
    }

    @Override
    boolean isShared() {
        return true;
    }

    /** The slot of the nearest agent within a level's distance, or -1. The last level looks at all. */
    private int nearestWithin(int level, Batch batch, int i) {
        boolean last = level == distances.length - 1;
        if (!last) {
            runs.around(batch.position.x[i], batch.position.y[i], batch.position.z[i], distances[level]);
        }
        int nearest = -1;
        float least = last ? Float.POSITIVE_INFINITY : distances[level];
        for (int run = 0; run < (last ? 1 : runs.count); run++) {
            int end = last ? others.capacity() : runs.to[run];
            for (int other = last ? 0 : runs.from[run]; other < end; other++) {
                aimAt(batch, i, others.position, other);
                float distance =
                        Vectors.length(offset.x[0], others.position.y[other] - batch.position.y[i], offset.z[0]);
                if (distance < least && !(ownFlock && others.number[other] == batch.number[i])) {
                    least = distance;
                    nearest = other;
                }
            }
        }
        return nearest;
    }
}
