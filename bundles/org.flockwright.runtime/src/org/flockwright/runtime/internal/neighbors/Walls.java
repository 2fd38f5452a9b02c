package org.flockwright.runtime.internal.neighbors;

import java.util.Optional;
import org.flockwright.runtime.internal.space.Probe;
import org.flockwright.runtime.internal.space.Solids;
import org.flockwright.runtime.scene.Flock;

/** Tells which flockmates an agent can see past obstacles. It belongs to one worker. */
public final class Walls {
    /** How near to an outline a line of sight may pass. */
    private static final double GRAZE = 1e-3;

    private final Probe probe;
    private float x;
    private float z;

    /** Nothing nearer than this can be hidden. */
    private double clearSquared;

    /** Empty for a flock that sees through them. */
    public static Optional<Walls> of(Flock flock, Solids solids) {
        return flock.senses().blockedByWalls() ? Optional.of(new Walls(solids)) : Optional.empty();
    }

    private Walls(Solids solids) {
        probe = new Probe(solids);
    }

    /** Only obstacles that reach above the agent's centre hide anything. */
    void standAt(float atX, float atY, float atZ, float reach) {
        x = atX;
        z = atZ;
        probe.collectAcrossEdges(x, z, reach, atY, 0);
        double clear = Math.max(0, probe.gap(x, z) - 2 * GRAZE);
        clearSquared = clear * clear;
    }

    boolean hide(float dx, float dz) {
        float squared = dx * dx + dz * dz;
        if (squared <= clearSquared) {
            return false;
        }
        double distance = Math.sqrt(squared);
        return probe.sweep(x, z, dx / distance, dz / distance, GRAZE, distance) < distance;
    }
}
