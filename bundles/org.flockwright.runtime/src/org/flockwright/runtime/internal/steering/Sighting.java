package org.flockwright.runtime.internal.steering;

import org.flockwright.runtime.internal.Surroundings;
import org.flockwright.runtime.internal.agents.Batch;
import org.flockwright.runtime.internal.agents.Vectors;
import org.flockwright.runtime.internal.spots.SpotPatch;
import org.flockwright.runtime.scene.Bounds;
import org.flockwright.runtime.scene.Flock;
import org.flockwright.runtime.scene.World;

/** Finds a target for one agent at a time. After {@link #find}, its fields describe what was found. */
public abstract class Sighting {
    /** From the agent to the target, the shorter way round a wrapping world. */
    final Vectors offset = new Vectors(1);

    final Vectors velocity = new Vectors(1);
    final Vectors heading = new Vectors(1);

    private final Bounds wrapping;
    private final boolean spatial;

    Sighting(Flock flock, World world) {
        wrapping = world.edges() == World.EdgeRule.WRAP ? world.bounds() : null;
        spatial = flock.spatial();
        heading.set(0, 0, 0, 1);
    }

    public static Sighting of(String target, Flock flock, Surroundings surroundings) {
        if (surroundings.markers().containsKey(target)) {
            return new MarkerSighting(surroundings.markers().get(target), flock, surroundings.world());
        }
        if (surroundings.grids().containsKey(target)) {
            return new NearestAgent(target, flock, surroundings);
        }
        Sighting own = ownPoint(target, flock, surroundings);
        SpotPatch patch = surroundings.patches().get(target);
        return patch == null ? own : new NearestSpot(patch, own, flock, surroundings.world());
    }

    static Sighting ownPoint(String zone, Flock flock, Surroundings surroundings) {
        return new Places(surroundings.ownPoints().apply(zone), flock, surroundings.world());
    }

    /** Returns false if there is nothing to find, as in an empty flock. */
    public abstract boolean find(Batch batch, int i);

    public float distance() {
        return offset.length(0);
    }

    /** The number of the agent that was found, if the target is a flock. */
    public int agent() {
        return -1;
    }

    /** Whether the whole flock is after one place, and so must share it. */
    abstract boolean isShared();

    final void aimAt(Batch batch, int i, Vectors places, int place) {
        float x = places.x[place] - batch.position.x[i];
        float z = places.z[place] - batch.position.z[i];
        if (wrapping != null) {
            x -= wrapping.width() * (float) Math.rint(x / wrapping.width());
            z -= wrapping.depth() * (float) Math.rint(z / wrapping.depth());
        }
        offset.set(0, x, spatial ? places.y[place] - batch.position.y[i] : 0, z);
    }

    /** Points that stand still, one for each agent by its number. */
    private static final class Places extends Sighting {
        private final Vectors places;

        Places(Vectors places, Flock flock, World world) {
            super(flock, world);
            this.places = places;
        }

        @Override
        public boolean find(Batch batch, int i) {
            if (places.x.length > 0) {
                aimAt(batch, i, places, batch.number[i]);
            }
            return places.x.length > 0;
        }

        @Override
        boolean isShared() {
            return false;
        }
    }
}
