package org.flockwright.runtime.internal.machines;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flockwright.runtime.Kernel;
import org.flockwright.runtime.Reading;
import org.flockwright.runtime.internal.Clock;
import org.flockwright.runtime.internal.agents.Batch;
import org.flockwright.runtime.internal.neighbors.CellGrid;
import org.flockwright.runtime.internal.neighbors.Neighbors;
import org.flockwright.runtime.scene.Machine;
import org.flockwright.runtime.scene.Term;

/** Takes one batch of agents through their state machines. Each worker has its own. */
final class Thinker {
    private final Batch batch;
    private final Minds minds;
    private final Roll roll;
    private final Means means;
    private final CellGrid grid;
    private final Formulas formulas;
    private final Formula[] operandOfMean;
    private final LiveState[] states;

    /** Null unless a guard counts neighbours. */
    private final Neighbors neighbors;

    Thinker(Perceptions perceptions, Mailbox mailbox, Kernel kernel) {
        batch = new Batch(perceptions.flock().spatial());
        minds = perceptions.minds();
        roll = new Roll(minds);
        means = perceptions.means();
        grid = perceptions.surroundings().grids().get(perceptions.flock().id());
        List<Term> terms = minds.machine.terms();
        formulas = new Formulas(terms, perceptions);
        operandOfMean = means.terms().stream()
                .map(mean -> formulas.of(mean.operands().get(0)))
                .toArray(Formula[]::new);
        states = minds.machine.states().stream()
                .map(state -> new LiveState(state, perceptions, formulas, mailbox))
                .toArray(LiveState[]::new);
        neighbors = terms.stream().anyMatch(term -> term.operator() == Term.Operator.NEIGHBORS)
                ? Neighbors.of(
                        kernel,
                        grid,
                        perceptions.flock(),
                        perceptions.surroundings().world(),
                        perceptions.surroundings().solids())
                : null;
    }

    Thinker load(int from, int to, Clock clock) {
        batch.load(grid.sorted(), from, to, clock.steps(), clock.time());
        if (neighbors != null) {
            neighbors.gather(batch);
        }
        return this;
    }

    void addUp(int mean) {
        means.addUp(batch, operandOfMean[mean]);
    }

    /** Runs the first state's enter actions for those that have not had a step yet. */
    void begin() {
        for (int i = 0; i < batch.count; i++) {
            int agent = batch.number[i];
            if (minds.visits[agent] == 0) {
                minds.visits[agent] = 1;
                states[minds.state[agent]].enter(batch, i);
            }
        }
    }

    /** Notes the one transition, if any, that each agent takes in this step. */
    void decide() {
        for (int i = 0; i < batch.count; i++) {
            int agent = batch.number[i];
            minds.left[agent] = minds.state[agent];
            minds.fired[agent] = Minds.NONE;
        }
        roll.call(batch);
        for (int state = 0; state < states.length; state++) {
            states[state].choose(batch, roll.places[state], roll.counts[state]);
        }
    }

    /** The state that an agent has decided to enter, or {@link Minds#NONE}. It can be asked only once. */
    int takeDecision(int agent) {
        int forced = minds.forced[agent];
        if (forced != Minds.NONE) {
            minds.forced[agent] = Minds.NONE;
            minds.fired[agent] = Minds.FORCED;
            return forced;
        }
        int fired = minds.fired[agent];
        return fired == Minds.NONE ? Minds.NONE : states[minds.state[agent]].destination(fired, agent);
    }

    void actOnOwnDecisions() {
        for (int i = 0; i < batch.count; i++) {
            act(i, takeDecision(batch.number[i]));
        }
        execute();
    }

    void actOnOrder(int next) {
        for (int i = 0; i < batch.count; i++) {
            act(i, next);
        }
        execute();
    }

    private void act(int i, int next) {
        int agent = batch.number[i];
        if (next != Minds.NONE) {
            states[minds.state[agent]].exit(batch, i);
            minds.enter(agent, next, batch.time);
            states[next].enter(batch, i);
        }
    }

    private void execute() {
        roll.call(batch);
        for (int state = 0; state < states.length; state++) {
            states[state].execute(batch, roll.places[state], roll.counts[state]);
        }
    }

    /** Reads the batch's first agent. */
    Reading read() {
        int agent = batch.number[0];
        Machine machine = minds.machine;
        return new Reading(
                machine.states().get(minds.state[agent]),
                batch.time - minds.enteredAt[agent],
                IntStream.range(0, minds.variables)
                        .boxed()
                        .collect(Collectors.toUnmodifiableMap(
                                index -> machine.variables().get(index).id(),
                                index -> minds.value(agent, index),
                                (first, twin) -> first)),
                machine.terms().stream()
                        .collect(Collectors.toUnmodifiableMap(
                                term -> term, term -> formulas.of(term).of(batch, 0))));
    }
}
