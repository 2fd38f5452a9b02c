package org.flockwright.runtime.internal.steering;

import org.flockwright.runtime.internal.LiveMarker;
import org.flockwright.runtime.internal.agents.Batch;
import org.flockwright.runtime.internal.agents.Vectors;
import org.flockwright.runtime.scene.Flock;
import org.flockwright.runtime.scene.World;

/** Finds a marker where it is now, at a height that the flock can reach. */
final class MarkerSighting extends Sighting {
    private final LiveMarker marker;
    private final Vectors place = new Vectors(1);
    private final float floor;
    private final float ceiling;
    private final boolean spatial;

    MarkerSighting(LiveMarker marker, Flock flock, World world) {
        super(flock, world);
        this.marker = marker;
        floor = flock.radius();
        ceiling = world.height() - flock.radius();
        spatial = flock.spatial();
    }

    @Override
    public boolean find(Batch batch, int i) {
        Vectors at = marker.position;
        place.set(0, at.x[0], Math.max(floor, Math.min(ceiling, at.y[0])), at.z[0]);
        aimAt(batch, i, place, 0);
        velocity.set(0, marker.velocity.x[0], spatial ? marker.velocity.y[0] : 0, marker.velocity.z[0]);
        heading.copy(0, marker.heading, 0, 1);
        return true;
    }

    @Override
    boolean isShared() {
        return true;
    }
}
