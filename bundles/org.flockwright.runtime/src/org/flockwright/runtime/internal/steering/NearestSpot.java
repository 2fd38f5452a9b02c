package org.flockwright.runtime.internal.steering;

import org.flockwright.runtime.internal.agents.Batch;
import org.flockwright.runtime.internal.spots.SpotPatch;
import org.flockwright.runtime.scene.Flock;
import org.flockwright.runtime.scene.World;

/** Finds the spot that an agent holds, or else the nearest free one. With none free it waits at its own point. */
final class NearestSpot extends Sighting {
    private final SpotPatch patch;
    private final Sighting ownPoint;
    private final Flock flock;

    NearestSpot(SpotPatch patch, Sighting ownPoint, Flock flock, World world) {
        super(flock, world);
        this.patch = patch;
        this.ownPoint = ownPoint;
        this.flock = flock;
    }

    @Override
    public boolean find(Batch batch, int i) {
        int spot = patch.heldBy(flock, batch.number[i]);
        spot = spot == SpotPatch.NONE ? patch.nearestFree(batch.position.x[i], batch.position.z[i]) : spot;
        if (spot == SpotPatch.NONE) {
            boolean found = ownPoint.find(batch, i);
            offset.copy(0, ownPoint.offset, 0, 1);
            return found;
        }
        aimAt(batch, i, patch.places(), spot);
        offset.y[0] += flock.spatial() ? flock.radius() : 0;
        return true;
    }

    @Override
    boolean isShared() {
        return false;
    }
}
