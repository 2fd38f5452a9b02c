package org.flockwright.model.validation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.flockwright.model.State;
import org.flockwright.model.StateMachine;
import org.flockwright.model.Transition;
import org.flockwright.model.edit.Machines;
import org.flockwright.model.guard.Expression;
import org.flockwright.model.guard.Guard;
import org.flockwright.model.guard.Implication;
import org.flockwright.model.guard.Operation;

/** What can be told of a machine's transitions without running it. Those with mistakes are given the benefit of the doubt. */
final class TransitionGraph {
    private final StateMachine machine;
    private final Map<Transition, Optional<Expression>> guards = new HashMap<>();

    /** For each state, the transitions that can be taken, in order of priority. */
    private final Map<State, List<Transition>> usable = new LinkedHashMap<>();

    private final Map<Transition, Transition> shadows = new LinkedHashMap<>();

    TransitionGraph(StateMachine machine) {
        this.machine = machine;
        Machines.transitionsOf(machine)
                .forEach(transition ->
                        guards.put(transition, Guard.of(transition).expression()));
        for (State state : Machines.statesOf(machine)) {
            List<Transition> ways = new ArrayList<>();
            for (Transition later : Machines.waysOutOf(state)) {
                ways.stream()
                        .filter(earlier -> covers(earlier, later, state))
                        .findFirst()
                        .ifPresentOrElse(earlier -> shadows.putIfAbsent(later, earlier), () -> ways.add(later));
            }
            usable.put(state, ways);
        }
        usable.values().forEach(ways -> ways.forEach(shadows::remove));
    }

    /** Each transition that is never taken, with the one that is taken instead. */
    Map<Transition, Transition> shadows() {
        return shadows;
    }

    List<State> unreachable() {
        Set<State> reached = new HashSet<>();
        Deque<State> open = new ArrayDeque<>(Machines.startOf(machine).stream().toList());
        while (!open.isEmpty()) {
            State state = open.pop();
            if (usable.containsKey(state) && reached.add(state)) {
                usable.get(state).stream()
                        .map(Transition::getTo)
                        .filter(State.class::isInstance)
                        .map(State.class::cast)
                        .forEach(open::add);
            }
        }
        return usable.keySet().stream()
                .filter(state -> !reached.contains(state))
                .toList();
    }

    /** Follows the unconditional transitions from each state, for long enough to go round any ring twice. */
    Set<Transition> inCycles() {
        Set<Transition> found = new LinkedHashSet<>();
        int longestRing = 2 * usable.size();
        for (State first : usable.keySet()) {
            List<Transition> walk = walkFrom(first, 2 * longestRing);
            if (walk.size() == 2 * longestRing) {
                found.addAll(walk.subList(longestRing, walk.size()));
            }
        }
        return found;
    }

    private List<Transition> walkFrom(State first, int most) {
        List<Transition> walk = new ArrayList<>();
        State state = first;
        State previous = null;
        while (walk.size() < most && usable.containsKey(state)) {
            Optional<Transition> way =
                    usable.get(state).stream().filter(this::isUnconditional).findFirst();
            way.ifPresent(walk::add);
            State next = way.isEmpty() ? null : way.get().getTo() instanceof State named ? named : previous;
            previous = next == state ? previous : state;
            state = next;
        }
        return walk;
    }

    private boolean isUnconditional(Transition transition) {
        return hasNoGuard(transition)
                && Machines.messageOf(transition).isEmpty()
                && transition.getChance() == 1
                && transition.getTimeout() + transition.getTimeoutSpread() == 0;
    }

    private boolean hasNoGuard(Transition transition) {
        return guards.get(transition)
                .map(guard -> guard.operation() == Operation.TRUE)
                .orElse(Guard.of(transition).text().isBlank());
    }

    /** Whether the earlier is taken whenever the later is open. The way back is closed until there has been a state before. */
    private boolean covers(Transition earlier, Transition later, State state) {
        boolean guardFollows = hasNoGuard(earlier)
                || guards.get(earlier)
                        .flatMap(loose -> guards.get(later)
                                .filter(strict ->
                                        strict.operation() != Operation.FALSE && Implication.holds(strict, loose)))
                        .isPresent();
        return guardFollows
                && earlier.getChance() == 1
                && earlier.getTimeout() + earlier.getTimeoutSpread() <= later.getTimeout()
                && (Machines.messageOf(earlier).isEmpty()
                        || Machines.messageOf(earlier).equals(Machines.messageOf(later)))
                && (earlier.getTo() instanceof State
                        || !Machines.startOf(machine).equals(Optional.of(state)));
    }
}
