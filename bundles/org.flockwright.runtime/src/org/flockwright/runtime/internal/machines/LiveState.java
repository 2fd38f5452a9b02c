package org.flockwright.runtime.internal.machines;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.flockwright.runtime.internal.Dice;
import org.flockwright.runtime.internal.agents.Batch;
import org.flockwright.runtime.scene.Action;
import org.flockwright.runtime.scene.Machine;
import org.flockwright.runtime.scene.Term;
import org.flockwright.runtime.scene.World;

/** A state while it runs: its ways out, its actions and its rates. It belongs to one worker. */
final class LiveState {
    /** Lets a time-out of a whole number of steps end on that step, whatever the rounding. */
    private static final double TIME_SLACK = 1e-5;

    private record Way(
            Machine.Transition transition, int to, long message, Formula guard, Dice timeouts, Dice chances) {}

    @FunctionalInterface
    private interface Deed {
        void run(Batch batch, int i);
    }

    private final Minds minds;
    private final Mailbox mailbox;
    private final Formulas formulas;
    private final Function<String, Dice> dice;
    private final Way[] ways;
    private final Deed[] onEnter;
    private final Deed[] eachStep;
    private final Deed[] onExit;
    private final float blendGain;

    LiveState(Machine.State state, Perceptions perceptions, Formulas formulas, Mailbox mailbox) {
        this.formulas = formulas;
        this.mailbox = mailbox;
        minds = perceptions.minds();
        World world = perceptions.surroundings().world();
        float timeStep = (float) world.timeStep();
        dice = purpose -> new Dice(world.seed(), perceptions.flock().id(), purpose);
        ways = state.transitions().stream().map(this::way).toArray(Way[]::new);
        onEnter = deeds(state, Action.Moment.ENTER).toArray(Deed[]::new);
        eachStep = Stream.concat(
                        deeds(state, Action.Moment.EXECUTE),
                        state.rates().stream().map(rate -> when(rate.condition(), change(rate, timeStep))))
                .toArray(Deed[]::new);
        onExit = deeds(state, Action.Moment.EXIT).toArray(Deed[]::new);
        blendGain = timeStep / Math.max(timeStep, state.blendTime());
    }

    /** Notes for the agents at some places the first transition that each takes. It spoils the list. */
    void choose(Batch batch, int[] places, int count) {
        int undecided = count;
        for (int index = 0; index < ways.length; index++) {
            undecided = offer(index, batch, places, undecided);
        }
    }

    /** Keeps in the list those that do not take a transition, and returns how many they are. */
    private int offer(int index, Batch batch, int[] places, int count) {
        Way way = ways[index];
        boolean certain = way.transition().chance() >= 1;
        int left = 0;
        for (int at = 0; at < count; at++) {
            int i = places[at];
            boolean open = isOpen(way, batch, i);
            if (certain ? open : takesChance(index, open, batch.number[i], batch.step)) {
                minds.fired[batch.number[i]] = (byte) index;
            } else {
                places[left++] = i;
            }
        }
        return left;
    }

    /** The dice are thrown once each time that the way opens. */
    private boolean takesChance(int index, boolean open, int agent, long step) {
        long bit = 1L << index;
        boolean takes = open
                && (minds.declined[agent] & bit) == 0
                && ways[index].chances().unit(agent, step)
                        < ways[index].transition().chance();
        minds.declined[agent] = open && !takes ? minds.declined[agent] | bit : minds.declined[agent] & ~bit;
        return takes;
    }

    int destination(int transition, int agent) {
        return ways[transition].to() == Minds.NONE ? minds.previous[agent] : ways[transition].to();
    }

    void enter(Batch batch, int i) {
        run(onEnter, batch, i);
    }

    void execute(Batch batch, int[] places, int count) {
        for (Deed deed : eachStep) {
            for (int at = 0; at < count; at++) {
                deed.run(batch, places[at]);
            }
        }
        for (int at = 0; at < count; at++) {
            minds.blend(batch.number[places[at]], blendGain);
        }
    }

    void exit(Batch batch, int i) {
        run(onExit, batch, i);
    }

    private static void run(Deed[] deeds, Batch batch, int i) {
        for (Deed deed : deeds) {
            deed.run(batch, i);
        }
    }

    private boolean isOpen(Way way, Batch batch, int i) {
        int agent = batch.number[i];
        if (way.to() == Minds.NONE && minds.previous[agent] == Minds.NONE
                || way.message() != 0 && (mailbox.heardBy(agent) & way.message()) == 0) {
            return false;
        }
        return (way.transition().timeout() + way.transition().timeoutSpread() == 0 || isDue(way, agent, batch.time))
                && way.guard().holds(batch, i);
    }

    private boolean isDue(Way way, int agent, double time) {
        double overdue =
                time - minds.enteredAt[agent] + TIME_SLACK - way.transition().timeout();
        float spread = way.transition().timeoutSpread();
        return overdue >= 0
                && (overdue >= spread || overdue >= spread * way.timeouts().unit(agent, minds.visits[agent]));
    }

    private Way way(Machine.Transition transition) {
        return new Way(
                transition,
                transition.to().map(minds.machine::indexOfState).orElse((int) Minds.NONE),
                transition.message().map(mailbox::bitOf).orElse(0L),
                formulas.of(transition.guard()),
                dice.apply("timeout " + transition.id()),
                dice.apply("chance " + transition.id()));
    }

    private Stream<Deed> deeds(Machine.State state, Action.Moment moment) {
        return state.actions().stream()
                .filter(action -> action.moment() == moment)
                .map(action -> when(
                        action.condition(),
                        action instanceof Action.Assign assign ? assign(assign) : send((Action.Send) action)));
    }

    private Deed when(Optional<Term> condition, Deed deed) {
        Formula formula = formulas.of(condition);
        return condition.isEmpty()
                ? deed
                : (batch, i) -> {
                    if (formula.holds(batch, i)) {
                        deed.run(batch, i);
                    }
                };
    }

    private Deed change(Machine.Rate rate, float timeStep) {
        int variable = minds.machine.indexOfVariable(rate.variable());
        float change = rate.perSecond() * timeStep;
        return (batch, i) -> minds.set(batch.number[i], variable, minds.value(batch.number[i], variable) + change);
    }

    private Deed assign(Action.Assign assign) {
        int variable = minds.machine.indexOfVariable(assign.variable());
        Formula value = formulas.of(assign.value());
        Dice spreads = dice.apply("assign " + assign.variable());
        return (batch, i) -> minds.set(
                batch.number[i],
                variable,
                value.of(batch, i) + assign.spread() * spreads.unit(batch.number[i], batch.step));
    }

    private Deed send(Action.Send send) {
        int index = minds.machine.sends().indexOf(send);
        return (batch, i) -> mailbox.send(batch.number[i], index);
    }
}
