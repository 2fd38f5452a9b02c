package org.flockwright.conformance;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.flockwright.runtime.scene.Action;
import org.flockwright.runtime.scene.Behavior;
import org.flockwright.runtime.scene.Directed;
import org.flockwright.runtime.scene.Machine;
import org.flockwright.runtime.scene.Movement;
import org.flockwright.runtime.scene.Scene;
import org.flockwright.runtime.scene.Term;
import org.flockwright.runtime.scene.Zone;
import org.flockwright.testkit.MachineSketch;
import org.flockwright.testkit.SceneSketch;

/** State machines: each operator in a variable of its own, every kind of action and recipient, and what a game can do to them. */
final class MachineCases {
    private MachineCases() {}

    static List<Case> all() {
        List<Case> cases = new ArrayList<>();
        for (Machine.Scope scope : Machine.Scope.values()) {
            for (boolean spatial : List.of(false, true)) {
                String variant = ", " + scope + (spatial ? ", 3D" : ", planar");
                SceneSketch busy = Yard.of(spatial, Movement.Locomotion.FORCE);
                busy.markers.clear();
                cases.add(Case.lockstep(
                        "busy" + variant, MachineSketch.busy(busy, scope).build(), 240, List.of()));
                cases.add(Case.lockstep(
                        "operators" + variant,
                        operators(Yard.of(spatial, Movement.Locomotion.FORCE), scope),
                        120,
                        Yard.walkOfThePost(120)));
                cases.add(messages("messages" + variant, Yard.of(spatial, Movement.Locomotion.HEADING), scope));
            }
        }
        return cases;
    }

    private static Scene operators(SceneSketch sketch, Machine.Scope scope) {
        sketch.zones.add(new Zone(
                "food",
                "Food",
                Zone.Kind.PERCH,
                0,
                1,
                SceneSketch.box(-3, 7, 4, 14),
                Optional.of(new Zone.Spots(30, 0.25f, 0.55f))));
        List<Machine.Variable> variables = new ArrayList<>(List.of(new Machine.Variable("dice", "dice", -1, 3, -2, 2)));
        List<Action> actions = new ArrayList<>();
        for (Term.Operator operator : Term.Operator.values()) {
            variables.add(new Machine.Variable(operator.name(), operator.name(), 0, 0, -1e6f, 1e6f));
            actions.add(
                    new Action.Assign(Action.Moment.EXECUTE, Optional.empty(), operator.name(), termOf(operator), 0));
        }
        sketch.machines.add(new Machine(
                "machine",
                "Machine",
                scope,
                "first",
                variables,
                List.of(
                        state(
                                "first",
                                false,
                                new Directed.Seek(1, "post"),
                                actions,
                                new Machine.Transition(
                                        "on",
                                        Optional.of("second"),
                                        Optional.empty(),
                                        Optional.empty(),
                                        0.31f,
                                        0.2f,
                                        1)),
                        state("second", true, new Directed.Arrive(2, "food", 1), actions))));
        sketch.flock.machine = "machine";
        return sketch.build();
    }

    /** Its operands differ from agent to agent, and for some are equal or 0. */
    private static Term termOf(Term.Operator operator) {
        Term dice = new Term(Term.Operator.VARIABLE, 0, List.of("dice"), List.of());
        Term left = new Term(Term.Operator.MAX, 0, List.of(), List.of(dice, Term.constant(0)));
        Term right = new Term(
                Term.Operator.ABS,
                0,
                List.of(),
                List.of(new Term(Term.Operator.MIN, 0, List.of(), List.of(dice, Term.constant(1)))));
        Term low = new Term(Term.Operator.LESS, 0, List.of(), List.of(dice, Term.constant(1)));
        Term high = new Term(Term.Operator.MORE, 0, List.of(), List.of(dice, Term.constant(0)));
        return switch (operator) {
            case CONSTANT -> Term.constant(-2.5f);
            case VARIABLE -> dice;
            case ADD, SUBTRACT, MULTIPLY, DIVIDE, MIN, MAX, LESS, AT_MOST, MORE, AT_LEAST, EQUAL, UNEQUAL ->
                new Term(operator, 0, List.of(), List.of(right, left));
            case AND -> new Term(operator, 0, List.of(), List.of(low, high));
            case OR ->
                new Term(
                        operator,
                        0,
                        List.of(),
                        List.of(
                                new Term(Term.Operator.NOT, 0, List.of(), List.of(low)),
                                new Term(Term.Operator.NOT, 0, List.of(), List.of(high))));
            case NOT -> new Term(operator, 0, List.of(), List.of(high));
            case NEGATE, ABS, MEAN -> new Term(operator, 0, List.of(), List.of(dice));
            case TIME, SPEED, HEIGHT, NEIGHBORS, AT_TARGET, AT_SPOT, ON_GROUND ->
                new Term(operator, 0, List.of(), List.of());
            case DISTANCE -> new Term(operator, 0, List.of("others"), List.of());
            case NEARBY -> new Term(operator, 0, List.of("others"), List.of(Term.constant(5)));
            case FREE_SPOTS, INSIDE -> new Term(operator, 0, List.of("food"), List.of());
            case MARKER_INSIDE -> new Term(operator, 0, List.of("post", "food"), List.of());
            case IN_STATE -> new Term(operator, 0, List.of("second"), List.of());
        };
    }

    private static Case messages(String name, SceneSketch sketch, Machine.Scope scope) {
        List<Machine.State> states = new ArrayList<>();
        Action.Recipients[] recipients = Action.Recipients.values();
        for (int index = 0; index < recipients.length; index++) {
            Action send = new Action.Send(
                    Action.Moment.values()[index % 2 * 2],
                    Optional.empty(),
                    "call " + index,
                    recipients[index],
                    index == 2 ? Optional.of("others") : Optional.empty(),
                    4,
                    0.11f * index);
            states.add(state(
                    "state " + index,
                    false,
                    new Behavior.Wander(1, 1),
                    List.of(send),
                    new Machine.Transition(
                            "heard " + index,
                            Optional.of("state " + (index + 1) % recipients.length),
                            Optional.empty(),
                            Optional.of("call " + (index + 3) % recipients.length),
                            0,
                            0,
                            0.8f),
                    new Machine.Transition(
                            "told " + index,
                            Optional.of("state " + (index + 1) % recipients.length),
                            Optional.empty(),
                            Optional.of("go"),
                            0,
                            0,
                            1),
                    new Machine.Transition(
                            "echo " + index,
                            Optional.empty(),
                            Optional.empty(),
                            Optional.of("call " + index),
                            0.04f,
                            0,
                            0.5f)));
        }
        sketch.machines.add(new Machine(
                "machine",
                "Machine",
                scope,
                "state 0",
                List.of(new Machine.Variable("mood", "Mood", 0, 0, 0, 1)),
                states));
        sketch.flocks.forEach(flock -> flock.machine = "machine");
        return Case.lockstep(
                name,
                sketch.build(),
                120,
                List.of(
                        new Cue(5, "sendToAgent", "Flock", "go", 0, 3),
                        new Cue(15, "sendToFlock", "Flock", "go", 0.105f),
                        new Cue(35, "sendWithin", "", "go", 0, 4, 1, 8, 5),
                        new Cue(50, "force", "Flock", "state 2"),
                        new Cue(60, "forceAgent", "Others", "state 3", 1),
                        new Cue(70, "setVariable", "Flock", "Mood", 2, 7),
                        new Cue(80, "sendToFlock", "Flock", "go", 0)));
    }

    private static Machine.State state(
            String id, boolean grounded, Behavior behavior, List<Action> actions, Machine.Transition... transitions) {
        return new Machine.State(
                id,
                id,
                "",
                "#102030",
                grounded,
                Optional.empty(),
                0.21f,
                List.of(behavior),
                List.of(),
                actions,
                List.of(transitions));
    }
}
