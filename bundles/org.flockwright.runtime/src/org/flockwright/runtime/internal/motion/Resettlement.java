package org.flockwright.runtime.internal.motion;

import org.flockwright.runtime.internal.agents.Agents;
import org.flockwright.runtime.internal.agents.Vectors;
import org.flockwright.runtime.internal.space.Probe;
import org.flockwright.runtime.scene.Bounds;

/** Fits the agents of a running flock into a changed scene, and leaves alone those that fit as they are. */
final class Resettlement {
    private static final int DIRECTIONS = 16;
    private static final float RING_GROWTH = 1.25f;

    private final Body body;
    private final Bounds bounds;
    private final Probe probe;

    Resettlement(Body body, Bounds bounds, Probe probe) {
        this.body = body;
        this.bounds = bounds;
        this.probe = probe;
    }

    /** Says whether the agent now has a clear spot. One that an obstacle has covered moves to the nearest. */
    boolean settle(Agents agents, int slot) {
        Vectors position = agents.position;
        if (body.spatial()) {
            position.y[slot] = Math.max(body.radius(), Math.min(body.ceiling(), position.y[slot]));
        } else if (position.y[slot] != 0) {
            land(agents, slot);
        }
        float x = Math.max(bounds.minX(), Math.min(bounds.maxX(), position.x[slot]));
        float z = Math.max(bounds.minZ(), Math.min(bounds.maxZ(), position.z[slot]));
        if (tryMove(position, slot, x, z)) {
            return true;
        }
        for (float distance = body.radius() / 4; distance < bounds.width() + bounds.depth(); distance *= RING_GROWTH) {
            for (int direction = 0; direction < DIRECTIONS; direction++) {
                double angle = 2 * Math.PI * direction / DIRECTIONS;
                if (tryMove(
                        position,
                        slot,
                        x + distance * (float) StrictMath.cos(angle),
                        z + distance * (float) StrictMath.sin(angle))) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean tryMove(Vectors position, int slot, float x, float z) {
        boolean fits = bounds.contains(x, z) && body.fits(probe, x, position.y[slot], z);
        if (fits) {
            position.x[slot] = x;
            position.z[slot] = z;
        }
        return fits;
    }

    private static void land(Agents agents, int slot) {
        agents.position.y[slot] = 0;
        agents.velocity.y[slot] = 0;
        agents.aim.y[slot] = 0;
        agents.heading.y[slot] = 0;
        float length = agents.heading.length(slot);
        if (length > 1e-6f) {
            agents.heading.scale(slot, 1 / length);
        } else {
            agents.heading.set(slot, 1, 0, 0);
        }
    }
}
