package org.flockwright.runtime.internal.neighbors;

import java.util.Arrays;
import org.flockwright.runtime.internal.agents.Vectors;

/** A list of weighted points that push the agents of one cell. */
final class Pushers {
    Vectors position = new Vectors(32);
    float[] weight = new float[32];
    int count;

    void add(float x, float y, float z, float agents) {
        if (count == weight.length) {
            Vectors larger = new Vectors(2 * count);
            larger.copy(0, position, 0, count);
            position = larger;
            weight = Arrays.copyOf(weight, 2 * count);
        }
        position.set(count, x, y, z);
        weight[count++] = agents;
    }

    /** Each agent of a sample stands for those that it left out. */
    void addAll(Vectors agents, Runs runs) {
        for (int run = 0; run < runs.count; run++) {
            for (int slot = runs.from[run]; slot < runs.to[run]; slot += runs.stride) {
                add(agents.x[slot] + runs.shiftX[run], agents.y[slot], agents.z[slot] + runs.shiftZ[run], runs.stride);
            }
        }
    }
}
