package org.flockwright.runtime.internal.machines;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.flockwright.runtime.Kernel;
import org.flockwright.runtime.Reading;
import org.flockwright.runtime.StateChange;
import org.flockwright.runtime.internal.Clock;
import org.flockwright.runtime.internal.Surroundings;
import org.flockwright.runtime.internal.Workers;
import org.flockwright.runtime.internal.agents.Agents;
import org.flockwright.runtime.internal.agents.Batch;
import org.flockwright.runtime.scene.Flock;
import org.flockwright.runtime.scene.Machine;

/** The state machine of one flock while it runs. */
public final class LiveMachine {
    private final Flock flock;
    private final Minds minds;
    private final Means means;
    private final Mailbox mailbox;
    private final Agents sorted;
    private final boolean shared;
    private final Thinker[] thinkers;
    private final Workers.Task addUpChunk = this::addUpChunk;
    private final Workers.Task thinkChunk = this::thinkChunk;
    private Clock clock;
    private int mean;
    private boolean begun;

    /** The state that the captain has chosen for the flock in this step. */
    private int order;

    /** Takes the flock as it is in each state, and what its agents remembered in an earlier scene. */
    public LiveMachine(
            Flock flock,
            List<Flock> inStates,
            Surroundings surroundings,
            Optional<Minds> earlier,
            double time,
            Kernel kernel,
            int threads) {
        // Listeners get the scene's own flock, and not the variant with the highest speed.
        this.flock = surroundings.scene().flocks().stream()
                .filter(own -> own.id().equals(flock.id()))
                .findFirst()
                .orElseThrow();
        Machine machine = surroundings.scene().machineOf(flock).orElseThrow();
        minds = Minds.start(machine, flock, surroundings.world(), time, earlier);
        means = new Means(machine.terms(), flock.count());
        mailbox = new Mailbox(flock, machine, surroundings);
        sorted = surroundings.grids().get(flock.id()).sorted();
        shared = machine.scope() == Machine.Scope.FLOCK;
        Perceptions perceptions = new Perceptions(flock, inStates, surroundings, minds, means);
        thinkers = Stream.generate(() -> new Thinker(perceptions, mailbox, kernel))
                .limit(threads)
                .toArray(Thinker[]::new);
    }

    public Minds minds() {
        return minds;
    }

    void receive(Letter letter) {
        mailbox.receive(letter);
    }

    /** Takes at most one transition for each agent, and runs the actions. All flocks must have been sorted. */
    public void think(Workers workers, Clock now, Post post) {
        if (flock.count() > 0) {
            takeMeans(workers, now);
            if (shared) {
                Thinker captain = thinkerOf(Machine.CAPTAIN);
                captain.begin();
                captain.decide();
                order = captain.takeDecision(Machine.CAPTAIN);
            }
            workers.forEachChunk(flock.count(), Batch.CAPACITY, thinkChunk);
            begun = true;
        }
        mailbox.empty(post, now);
    }

    /** Tells of the last step's changes, in the order of the agents' numbers. */
    public void report(Consumer<StateChange> listener) {
        List<Machine.State> states = minds.machine.states();
        for (int agent = 0; agent < (shared ? Math.min(1, minds.count) : minds.count); agent++) {
            int fired = minds.fired[agent];
            if (fired != Minds.NONE) {
                Machine.State from = states.get(minds.left[agent]);
                listener.accept(new StateChange(
                        flock,
                        shared ? OptionalInt.empty() : OptionalInt.of(agent),
                        from,
                        states.get(minds.state[agent]),
                        fired == Minds.FORCED
                                ? Optional.empty()
                                : Optional.of(from.transitions().get(fired))));
            }
        }
    }

    /** All flocks must have been sorted. */
    public Reading read(int agent, Workers workers, Clock now) {
        takeMeans(workers, now);
        return thinkerOf(agent).read();
    }

    private Thinker thinkerOf(int agent) {
        int slot = sorted.slotOf(agent);
        return thinkers[0].load(slot, slot + 1, clock);
    }

    private void takeMeans(Workers workers, Clock now) {
        clock = now;
        for (mean = 0; mean < means.terms().size(); mean++) {
            workers.forEachChunk(flock.count(), Batch.CAPACITY, addUpChunk);
            means.settle(mean);
        }
    }

    private void addUpChunk(int worker, int from, int to) {
        thinkers[worker].load(from, to, clock).addUp(mean);
    }

    private void thinkChunk(int worker, int from, int to) {
        Thinker thinker = thinkers[worker].load(from, to, clock);
        if (!begun) {
            thinker.begin();
        }
        if (shared) {
            thinker.actOnOrder(order);
        } else {
            thinker.decide();
            thinker.actOnOwnDecisions();
        }
    }
}
