package org.flockwright.runtime;

import org.flockwright.runtime.internal.agents.Agents;
import org.flockwright.runtime.internal.agents.Vectors;
import org.flockwright.runtime.scene.Flock;

/** The agents of one flock in a {@link Frame}. An agent keeps its number, counted from 0, for the whole run. */
public final class FlockFrame {
    private static final int STRIDE = 9;

    private final Flock flock;
    private final float[] values;

    FlockFrame(Flock flock) {
        this.flock = flock;
        values = new float[flock.count() * STRIDE];
    }

    public Flock flock() {
        return flock;
    }

    public int count() {
        return flock.count();
    }

    public float x(int agent) {
        return values[agent * STRIDE];
    }

    public float y(int agent) {
        return values[agent * STRIDE + 1];
    }

    public float z(int agent) {
        return values[agent * STRIDE + 2];
    }

    public float velocityX(int agent) {
        return values[agent * STRIDE + 3];
    }

    public float velocityY(int agent) {
        return values[agent * STRIDE + 4];
    }

    public float velocityZ(int agent) {
        return values[agent * STRIDE + 5];
    }

    /** The heading is the unit vector that the agent faces along, also when it stands still. */
    public float headingX(int agent) {
        return values[agent * STRIDE + 6];
    }

    public float headingY(int agent) {
        return values[agent * STRIDE + 7];
    }

    public float headingZ(int agent) {
        return values[agent * STRIDE + 8];
    }

    void fill(Agents agents) {
        for (int slot = 0; slot < count(); slot++) {
            int at = agents.number[slot] * STRIDE;
            put(at, agents.position, slot);
            put(at + 3, agents.velocity, slot);
            put(at + 6, agents.heading, slot);
        }
    }

    private void put(int at, Vectors source, int slot) {
        values[at] = source.x[slot];
        values[at + 1] = source.y[slot];
        values[at + 2] = source.z[slot];
    }
}
