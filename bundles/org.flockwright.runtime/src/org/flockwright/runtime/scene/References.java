package org.flockwright.runtime.scene;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Checks that every id in a scene names something of the right kind. */
final class References {
    private final Map<String, Set<String>> idsOfKind = new HashMap<>();

    <T> References with(String kind, List<T> items, Function<T, String> id) {
        idsOfKind.put(kind, items.stream().map(id).collect(Collectors.toSet()));
        return this;
    }

    void check(Flock flock) {
        flock.spawnZone().ifPresent(id -> require("zone", id));
        flock.machine().ifPresent(id -> require("machine", id));
        flock.behaviors().forEach(this::check);
    }

    void check(Route route) {
        require("roadmap", route.roadmap());
        route.goal().ifPresent(id -> require("marker", id));
    }

    void check(Machine machine) {
        with("state", machine.states(), Machine.State::id).with("variable", machine.variables(), Machine.Variable::id);
        require("state", machine.start());
        machine.terms().forEach(this::check);
        machine.sends().forEach(send -> send.flock().ifPresent(id -> require("flock", id)));
        for (Machine.State state : machine.states()) {
            state.behaviors().forEach(this::check);
            state.rates().forEach(rate -> require("variable", rate.variable()));
            state.transitions().forEach(transition -> transition.to().ifPresent(id -> require("state", id)));
            for (Action action : state.actions()) {
                if (action instanceof Action.Assign assign) {
                    require("variable", assign.variable());
                }
            }
        }
    }

    private void check(Behavior behavior) {
        if (behavior instanceof Behavior.AvoidFlock avoid) {
            require("flock", avoid.flock());
        } else if (behavior instanceof Behavior.FollowField follow) {
            require("field", follow.field());
        } else if (behavior instanceof Behavior.StayInZone stay) {
            require("zone", stay.zone());
        } else if (behavior instanceof Behavior.TravelRoute travel) {
            require("route", travel.route());
        } else if (behavior instanceof Directed directed) {
            directed.targets().forEach(this::requireTarget);
        }
    }

    private void check(Term term) {
        switch (term.operator()) {
            case VARIABLE -> require("variable", term.ids().get(0));
            case IN_STATE -> require("state", term.ids().get(0));
            case NEARBY -> require("flock", term.ids().get(0));
            case FREE_SPOTS, INSIDE -> require("zone", term.ids().get(0));
            case MARKER_INSIDE -> {
                require("marker", term.ids().get(0));
                require("zone", term.ids().get(1));
            }
            default -> term.ids().forEach(this::requireTarget);
        }
    }

    private void requireTarget(String id) {
        Require.that(
                Stream.of("marker", "zone", "flock")
                        .anyMatch(kind -> idsOfKind.get(kind).contains(id)),
                "no marker, zone or flock has the id " + id);
    }

    private void require(String kind, String id) {
        Require.that(idsOfKind.get(kind).contains(id), "no " + kind + " has the id " + id);
    }
}
