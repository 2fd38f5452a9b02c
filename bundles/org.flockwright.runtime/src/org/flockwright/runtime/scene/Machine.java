package org.flockwright.runtime.scene;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A state machine, which picks the behaviours of the flocks that use it.
 *
 * @param start the id of the first state
 */
public record Machine(String id, String name, Scope scope, String start, List<Variable> variables, List<State> states) {
    /** The most states, transitions out of a state, messages waited for, and different sends. */
    public static final int MOST = 64;

    /** The number of the agent whose values a machine for a whole flock reads. */
    public static final int CAPTAIN = 0;

    /** Who decides. */
    public enum Scope {
        /** The captain decides, and the whole flock changes state with it. */
        FLOCK,
        AGENT
    }

    /**
     * A number that each agent has, kept from {@code least} to {@code most}.
     *
     * @param spread each agent starts with up to this much more than {@code initial}
     */
    public record Variable(String id, String name, float initial, float spread, float least, float most) {
        public Variable {
            Require.finite("initial", initial);
            Require.notNegative("spread", spread);
            Require.notNegative("most minus least", most - least);
        }
    }

    /**
     * One way to behave. What is common to all states has been copied into each.
     *
     * @param clip the name of the animation for the game to play; it may be empty
     * @param color sRGB, as {@code #rrggbb}
     * @param grounded whether fliers come down and walk
     * @param limits those to use in place of the flock's
     * @param blendTime the seconds over which this state takes over from the last
     * @param behaviors they follow the flock's own
     * @param transitions in order of priority
     */
    public record State(
            String id,
            String name,
            String clip,
            String color,
            boolean grounded,
            Optional<Limits> limits,
            float blendTime,
            List<Behavior> behaviors,
            List<Rate> rates,
            List<Action> actions,
            List<Transition> transitions) {
        public State {
            Require.color(color);
            Require.notNegative("blendTime", blendTime);
            behaviors = List.copyOf(behaviors);
            rates = List.copyOf(rates);
            actions = List.copyOf(actions);
            transitions = List.copyOf(transitions);
            Require.that(transitions.size() <= MOST, "a state may have " + MOST + " transitions at most");
        }

        /** The colour as {@code 0xRRGGBB}. */
        public int rgb() {
            return Integer.parseInt(color.substring(1), 16);
        }
    }

    /** A state's own speeds and force, as in {@link Movement}. */
    public record Limits(float speed, float maxSpeed, float maxForce) {
        public Limits {
            Require.notNegative("speed", speed);
            Require.notNegative("maxSpeed minus speed", maxSpeed - speed);
            Require.positive("maxForce", maxForce);
        }
    }

    /** Changes the variable with that id steadily, while a condition holds. */
    public record Rate(String variable, float perSecond, Optional<Term> condition) {
        public Rate {
            Require.finite("perSecond", perSecond);
        }
    }

    /**
     * A way out of a state. It is open when its guard, its message and its time-out all allow.
     *
     * @param to the id of the next state; with none it leads back to the one before
     * @param timeout the seconds that must have passed in the state
     * @param timeoutSpread up to this many more, drawn anew on each visit
     * @param chance that it is taken, drawn once each time that it opens; from 0 to 1
     */
    public record Transition(
            String id,
            Optional<String> to,
            Optional<Term> guard,
            Optional<String> message,
            float timeout,
            float timeoutSpread,
            float chance) {
        public Transition {
            Require.notNegative("timeout", timeout);
            Require.notNegative("timeoutSpread", timeoutSpread);
            Require.that(chance >= 0 && chance <= 1, "chance must be from 0 to 1, but is " + chance);
        }
    }

    public Machine {
        variables = List.copyOf(variables);
        states = List.copyOf(states);
        Require.that(
                states.size() <= MOST
                        && messagesOf(states).size() <= MOST
                        && sendsOf(states).size() <= MOST,
                "a machine may have " + MOST + " states, messages and sends at most");
    }

    /** The place of the state with an id, or -1. */
    public int indexOfState(String stateId) {
        return states.stream().map(State::id).toList().indexOf(stateId);
    }

    /** The place of the variable with an id, or -1. */
    public int indexOfVariable(String variableId) {
        return variables.stream().map(Variable::id).toList().indexOf(variableId);
    }

    /** The messages that its transitions wait for. */
    public List<String> messages() {
        return messagesOf(states);
    }

    /** Its different sends. */
    public List<Action.Send> sends() {
        return sendsOf(states);
    }

    /** Its different terms, each after its operands. */
    public List<Term> terms() {
        return states.stream()
                .flatMap(state -> Stream.of(
                        state.transitions().stream().flatMap(transition -> transition.guard().stream()),
                        state.rates().stream().flatMap(rate -> rate.condition().stream()),
                        state.actions().stream().flatMap(action -> action.condition().stream()),
                        state.actions().stream()
                                .flatMap(action -> action instanceof Action.Assign assign
                                        ? Stream.of(assign.value())
                                        : Stream.<Term>empty())))
                .flatMap(terms -> terms)
                .flatMap(Term::parts)
                .distinct()
                .toList();
    }

    private static List<String> messagesOf(List<State> states) {
        return states.stream()
                .flatMap(state -> state.transitions().stream())
                .flatMap(transition -> transition.message().stream())
                .distinct()
                .toList();
    }

    private static List<Action.Send> sendsOf(List<State> states) {
        return states.stream()
                .flatMap(state -> state.actions().stream())
                .filter(Action.Send.class::isInstance)
                .map(Action.Send.class::cast)
                .distinct()
                .toList();
    }
}
