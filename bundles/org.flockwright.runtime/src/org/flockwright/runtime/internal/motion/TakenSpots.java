package org.flockwright.runtime.internal.motion;

import org.flockwright.runtime.internal.Dice;
import org.flockwright.runtime.internal.agents.Vectors;

/** A spatial hash of the agents spawned so far, no two of which are nearer than a spacing. */
final class TakenSpots {
    private final Vectors position;
    private final float spacing;
    /** For each bucket the slot that was claimed last, and for each slot the one before it; both plus 1. */
    private final int[] newest;

    private final int[] older;

    TakenSpots(Vectors position, int capacity, float spacing) {
        this.position = position;
        this.spacing = spacing;
        newest = new int[Integer.highestOneBit(Math.max(1, capacity)) * 4];
        older = new int[capacity];
    }

    /** Takes the spot where an agent stands, unless it is too near a taken one. */
    boolean claim(int slot) {
        float x = position.x[slot];
        float y = position.y[slot];
        float z = position.z[slot];
        // Cells are two spacings wide, so the corners of the cube round the agent touch all that matter.
        for (int corner = 0; corner < 8; corner++) {
            int bucket = bucketOf(x + sign(corner, 1), y + sign(corner, 2), z + sign(corner, 4));
            for (int other = newest[bucket] - 1; other >= 0; other = older[other] - 1) {
                if (Vectors.length(position.x[other] - x, position.y[other] - y, position.z[other] - z) < spacing) {
                    return false;
                }
            }
        }
        int bucket = bucketOf(x, y, z);
        older[slot] = newest[bucket];
        newest[bucket] = slot + 1;
        return true;
    }

    private float sign(int corner, int bit) {
        return (corner & bit) == 0 ? -spacing : spacing;
    }

    private int bucketOf(float x, float y, float z) {
        return (int) Dice.mix(cellOf(x) + (cellOf(y) << 21) + (cellOf(z) << 42)) & (newest.length - 1);
    }

    private long cellOf(float coordinate) {
        return (long) Math.floor(coordinate / (2.0 * spacing));
    }
}
