package org.flockwright.runtime;

import java.util.Optional;
import org.flockwright.runtime.internal.LiveFlock;
import org.flockwright.runtime.internal.agents.Agents;
import org.flockwright.runtime.scene.Flock;
import org.flockwright.runtime.scene.Machine;

/** The agents of one flock in a {@link Frame}. An agent keeps its number, counted from 0, for the whole run. */
public final class FlockFrame {
    private static final int STRIDE = 9;

    private final Flock flock;
    private final float[] values;

    private final Optional<Machine> machine;
    private final byte[] states;

    FlockFrame(Flock flock, Optional<Machine> machine) {
        this.machine = machine;
        states = new byte[machine.isPresent() ? flock.count() : 0];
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

    public Optional<Machine> machine() {
        return machine;
    }

    /** An agent's state, with its name and its clip; empty if the flock has no machine. */
    public Optional<Machine.State> state(int agent) {
        return machine.map(own -> own.states().get(states[agent]));
    }

    /** The place of an agent's state in the machine, or -1 if the flock has none. */
    public int stateIndex(int agent) {
        return states.length == 0 ? -1 : states[agent];
    }

    /** How many agents are in each state, in the machine's order. */
    public int[] headCounts() {
        int[] counts = new int[machine.map(own -> own.states().size()).orElse(0)];
        for (byte state : states) {
            counts[state]++;
        }
        return counts;
    }

    void fill(LiveFlock live) {
        Agents agents = live.agents();
        live.machine().ifPresent(running -> running.minds().copyStates(states));
        for (int slot = 0; slot < count(); slot++) {
            int at = agents.number[slot] * STRIDE;
            agents.position.write(slot, values, at);
            agents.velocity.write(slot, values, at + 3);
            agents.heading.write(slot, values, at + 6);
        }
    }
}
