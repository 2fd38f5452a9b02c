package org.flockwright.runtime.internal.machines;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.flockwright.runtime.internal.Dice;
import org.flockwright.runtime.scene.Flock;
import org.flockwright.runtime.scene.Machine;
import org.flockwright.runtime.scene.World;

/** What the agents of a flock remember for their state machine. Arrays go by an agent's number, not by its slot. */
public final class Minds {
    static final byte NONE = -1;

    /** In {@link #fired}, for a state that was forced. */
    static final byte FORCED = -2;

    final Machine machine;
    final int count;
    final int states;
    final int variables;
    final byte[] state;
    final byte[] previous;

    /** The state that the game has asked for, to enter in the next step. */
    final byte[] forced;

    /** The transition taken in the last step, by its place in the state that it {@link #left}. */
    final byte[] fired;

    final byte[] left;
    final double[] enteredAt;

    /** How many states it has entered; 0 until its first step. */
    final int[] visits;

    /** A bit for each transition that is open, but whose chance came out against it. */
    final long[] declined;

    /** Whether its own state does not have all of the say yet. Most steps read only this, and not the shares. */
    final boolean[] blending;

    /** For each agent, how much say each state has. They add up to 1. */
    private final float[] shares;

    private final float[] values;
    private final float[] least;
    private final float[] most;

    private Minds(Machine machine, int count) {
        this.machine = machine;
        this.count = count;
        states = machine.states().size();
        variables = machine.variables().size();
        state = new byte[count];
        previous = filled(count);
        forced = filled(count);
        fired = filled(count);
        left = new byte[count];
        enteredAt = new double[count];
        visits = new int[count];
        declined = new long[count];
        blending = new boolean[count];
        shares = new float[count * states];
        values = new float[count * variables];
        least = new float[variables];
        most = new float[variables];
        for (int index = 0; index < variables; index++) {
            least[index] = machine.variables().get(index).least();
            most[index] = machine.variables().get(index).most();
        }
    }

    private static byte[] filled(int count) {
        byte[] bytes = new byte[count];
        Arrays.fill(bytes, NONE);
        return bytes;
    }

    /** Starts a flock's minds. They keep what earlier ones knew of the states and variables that are still there. */
    static Minds start(Machine machine, Flock flock, World world, double time, Optional<Minds> earlier) {
        Minds minds = new Minds(machine, flock.count());
        int start = machine.indexOfState(machine.start());
        Arrays.fill(minds.state, (byte) start);
        Arrays.fill(minds.enteredAt, time);
        for (int agent = 0; agent < minds.count; agent++) {
            minds.shares[agent * minds.states + start] = 1;
        }
        for (int index = 0; index < minds.variables; index++) {
            Machine.Variable variable = machine.variables().get(index);
            Dice dice = new Dice(world.seed(), flock.id(), "initial " + variable.id());
            for (int agent = 0; agent < minds.count; agent++) {
                minds.set(agent, index, variable.initial() + variable.spread() * dice.unit(agent, 0));
            }
        }
        earlier.filter(old -> old.count > 0).ifPresent(minds::inherit);
        return minds;
    }

    public Minds copy() {
        Minds copy = new Minds(machine, count);
        copy.inherit(this);
        return copy;
    }

    private void inherit(Minds old) {
        for (int index = 0; index < variables; index++) {
            int was = old.machine.indexOfVariable(machine.variables().get(index).id());
            for (int agent = 0; agent < Math.min(count, old.count) && was != NONE; agent++) {
                set(agent, index, old.value(agent, was));
            }
        }
        int[] now = old.machine.states().stream()
                .mapToInt(before -> machine.indexOfState(before.id()))
                .toArray();
        boolean[] sameWaysOut = new boolean[now.length];
        for (int was = 0; was < now.length; was++) {
            sameWaysOut[was] = now[was] != NONE && waysOut(old.machine, was).equals(waysOut(machine, now[was]));
        }
        boolean shared = machine.scope() == Machine.Scope.FLOCK;
        for (int agent = 0; agent < (shared ? count : Math.min(count, old.count)); agent++) {
            int model = shared ? Machine.CAPTAIN : agent;
            if (now[old.state[model]] != NONE) {
                inheritState(agent, old, model, now);
                declined[agent] = sameWaysOut[old.state[model]] ? old.declined[model] : 0;
            }
        }
    }

    private static List<String> waysOut(Machine machine, int state) {
        return machine.states().get(state).transitions().stream()
                .map(Machine.Transition::id)
                .toList();
    }

    private void inheritState(int agent, Minds old, int model, int[] now) {
        shares[agent * states + state[agent]] = 0;
        state[agent] = (byte) now[old.state[model]];
        previous[agent] = old.previous[model] == NONE ? NONE : (byte) now[old.previous[model]];
        forced[agent] = old.forced[model] == NONE ? NONE : (byte) now[old.forced[model]];
        enteredAt[agent] = old.enteredAt[model];
        visits[agent] = old.visits[model];
        for (int was = 0; was < now.length; was++) {
            shares[agent * states + (now[was] == NONE ? state[agent] : now[was])] += old.share(model, was);
        }
        blending[agent] = shares[agent * states + state[agent]] < 1;
    }

    public Machine machine() {
        return machine;
    }

    /** The place of an agent's state in the machine. */
    public int stateOf(int agent) {
        return state[agent];
    }

    public void copyStates(byte[] into) {
        System.arraycopy(state, 0, into, 0, count);
    }

    public float share(int agent, int ofState) {
        return blending[agent] ? shares[agent * states + ofState] : ofState == state[agent] ? 1 : 0;
    }

    public float value(int agent, int variable) {
        return values[agent * variables + variable];
    }

    public void set(int agent, int variable, float value) {
        values[agent * variables + variable] =
                value < least[variable] ? least[variable] : value > most[variable] ? most[variable] : value;
    }

    public void force(int agent, int toState) {
        forced[machine.scope() == Machine.Scope.FLOCK ? Machine.CAPTAIN : agent] = (byte) toState;
    }

    void enter(int agent, int next, double time) {
        previous[agent] = next == state[agent] ? previous[agent] : state[agent];
        state[agent] = (byte) next;
        enteredAt[agent] = time;
        blending[agent] = shares[agent * states + next] < 1;
        declined[agent] = 0;
        visits[agent]++;
    }

    /** Gives the agent's state more say. All others give way together, so a blend that is cut short does not jump. */
    void blend(int agent, float gain) {
        if (blending[agent]) {
            int own = agent * states + state[agent];
            float before = shares[own];
            float after = Math.min(1, before + gain);
            for (int at = agent * states; at < (agent + 1) * states; at++) {
                shares[at] *= (1 - after) / (1 - before);
            }
            shares[own] = after;
            blending[agent] = after < 1;
        }
    }

    public long bytes() {
        return count * (26L + Float.BYTES * (states + variables));
    }

    public long hash() {
        return Dice.mix(
                Dice.mix(Dice.mix(Arrays.hashCode(state)) + Arrays.hashCode(enteredAt)) + Arrays.hashCode(values));
    }
}
