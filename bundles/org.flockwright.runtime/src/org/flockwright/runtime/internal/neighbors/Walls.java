package org.flockwright.runtime.internal.neighbors;

import java.util.Optional;
import org.flockwright.runtime.internal.space.Probe;
import org.flockwright.runtime.internal.space.Solids;
import org.flockwright.runtime.scene.Flock;

/** Tells which flockmates an agent can see past obstacles. It belongs to one worker. */
public final class Walls {
    private final Probe probe;
    private final float reach;
    private float x;
    private float z;
    private boolean anyNear;

    /** Empty for a flock that sees through them. */
    public static Optional<Walls> of(Flock flock, Solids solids, Ranges ranges) {
        return flock.senses().blockedByWalls() ? Optional.of(new Walls(solids, ranges)) : Optional.empty();
    }

    private Walls(Solids solids, Ranges ranges) {
        probe = new Probe(solids);
        reach = ranges.reach();
    }

    /** Only obstacles that reach above the agent's centre hide anything. */
    void standAt(float atX, float atY, float atZ) {
        x = atX;
        z = atZ;
        anyNear = probe.collectAcrossEdges(x, z, reach, atY, 0);
    }

    boolean hide(float dx, float dz) {
        double distance = anyNear ? Math.sqrt(dx * dx + dz * dz) : 0;
        return distance > 0 && probe.sweep(x, z, dx / distance, dz / distance, 1e-3, distance) < distance;
    }
}
