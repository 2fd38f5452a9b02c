package org.flockwright.runtime;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.flockwright.runtime.internal.LiveFlock;
import org.flockwright.runtime.internal.LiveScene;
import org.flockwright.runtime.internal.Names;
import org.flockwright.runtime.internal.machines.Letter;
import org.flockwright.runtime.internal.machines.LiveMachine;
import org.flockwright.runtime.internal.machines.Minds;
import org.flockwright.runtime.internal.machines.Post;
import org.flockwright.runtime.scene.Flock;
import org.flockwright.runtime.scene.Machine;

/**
 * The game's way into the state machines of a {@link Simulation}. Use it between steps, on the thread that takes them.
 *
 * <p>Flocks, states and variables are given by id or by name. An unknown one is an {@link IllegalArgumentException}.
 */
public final class Machines {
    private final Supplier<LiveScene> live;
    private final List<Consumer<StateChange>> listeners = new CopyOnWriteArrayList<>();

    Machines(Supplier<LiveScene> live) {
        this.live = live;
    }

    /** Calls a listener after each step, for each change of state in it. Returns what removes the listener again. */
    public Runnable onChange(Consumer<StateChange> listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    /** Sends a message that arrives in the next step. */
    public void send(String message, Audience audience) {
        send(message, audience, 0);
    }

    /** Sends a message that arrives after a number of simulated seconds. */
    public void send(String message, Audience audience, double delay) {
        require(delay >= 0 && Double.isFinite(delay), "delay must be 0 or more, but is " + delay);
        Post post = live.get().post();
        double due = live.get().clock().time() + delay;
        Objects.requireNonNull(message);
        if (audience instanceof Audience.Agent one) {
            Flock flock = find(one.flock()).flock();
            Objects.checkIndex(one.number(), flock.count());
            post.write(message, due).toAgent(flock.id(), one.number());
        } else if (audience instanceof Audience.Within near) {
            require(
                    near.radius() >= 0 && Float.isFinite(near.x() + near.y() + near.z()),
                    "a place must be finite, and its radius 0 or more");
            post.write(message, due).toAllWithin(null, near.x(), near.y(), near.z(), near.radius());
        } else {
            String flock = find(((Audience.WholeFlock) audience).flock()).id();
            post.write(message, due).toAgent(flock, Letter.NOBODY);
        }
    }

    /** Has every agent of a flock enter a state in the next step, with the exit and enter actions. */
    public void force(String flock, String state) {
        Minds minds = mindsOf(flock);
        int index = indexOfState(minds, state);
        IntStream.range(0, find(flock).flock().count()).forEach(agent -> minds.force(agent, index));
    }

    /** The same for one agent. A flock that shares one machine goes with it. */
    public void force(String flock, int agent, String state) {
        Minds minds = mindsOf(flock);
        minds.force(Objects.checkIndex(agent, find(flock).flock().count()), indexOfState(minds, state));
    }

    public Machine.State state(String flock, int agent) {
        Minds minds = mindsOf(flock);
        return minds.machine().states().get(minds.stateOf(agent));
    }

    public float variable(String flock, int agent, String variable) {
        Minds minds = mindsOf(flock);
        return minds.value(agent, indexOfVariable(minds, variable));
    }

    /** The value is kept within the variable's limits. */
    public void setVariable(String flock, int agent, String variable, float value) {
        require(!Float.isNaN(value), "value must be a number");
        Minds minds = mindsOf(flock);
        minds.set(agent, indexOfVariable(minds, variable), value);
    }

    /** How many messages were dropped, because over a million were on their way. */
    public long lostMessages() {
        return live.get().post().lost();
    }

    void reportChanges() {
        if (!listeners.isEmpty()) {
            for (LiveMachine machine : live.get().machines()) {
                machine.report(change -> listeners.forEach(listener -> listener.accept(change)));
            }
        }
    }

    private LiveFlock find(String flock) {
        List<LiveFlock> flocks = live.get().flocks();
        return flocks.get(Names.indexOf(
                "flock", flock, flocks, LiveFlock::id, each -> each.flock().name()));
    }

    private Minds mindsOf(String flock) {
        return find(flock)
                .machine()
                .orElseThrow(() -> new IllegalArgumentException("flock \"" + flock + "\" has no state machine"))
                .minds();
    }

    private static int indexOfState(Minds minds, String state) {
        return Names.indexOf("state", state, minds.machine().states(), Machine.State::id, Machine.State::name);
    }

    private static int indexOfVariable(Minds minds, String variable) {
        return Names.indexOf(
                "variable", variable, minds.machine().variables(), Machine.Variable::id, Machine.Variable::name);
    }

    private static void require(boolean holds, String complaint) {
        if (!holds) {
            throw new IllegalArgumentException(complaint);
        }
    }
}
