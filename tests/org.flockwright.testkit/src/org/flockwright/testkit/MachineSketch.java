package org.flockwright.testkit;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.flockwright.runtime.scene.Action;
import org.flockwright.runtime.scene.Behavior;
import org.flockwright.runtime.scene.Bounds;
import org.flockwright.runtime.scene.Directed;
import org.flockwright.runtime.scene.Machine;
import org.flockwright.runtime.scene.Marker;
import org.flockwright.runtime.scene.Term;
import org.flockwright.runtime.scene.Zone;

/** A state machine that uses every part and every operator, on whatever a scene has. */
public final class MachineSketch {
    private MachineSketch() {}

    /** Gives the sketch's first flock the machine, and adds the food and the marker that it needs. */
    public static SceneSketch busy(SceneSketch sketch, Machine.Scope scope) {
        Bounds area = sketch.bounds;
        sketch.zones.add(new Zone(
                "food",
                "Food",
                Zone.Kind.FOOD,
                0,
                1,
                SceneSketch.box(area.minX(), area.minZ(), area.maxX(), area.maxZ()),
                Optional.of(new Zone.Spots(40, 0.3f, 1))));
        sketch.markers.add(new Marker("post", "Post", area.minX() + 5, 1, area.minZ() + 5));
        Term mood = term(Term.Operator.VARIABLE, "mood");
        Machine.State roam = new Machine.State(
                "roam",
                "Roam",
                "",
                "#102030",
                false,
                Optional.empty(),
                0.5f,
                List.of(new Behavior.Wander(1, 1)),
                List.of(new Machine.Rate("mood", 0.6f, Optional.empty())),
                List.of(new Action.Send(
                        Action.Moment.EXIT,
                        Optional.empty(),
                        "food",
                        Action.Recipients.RADIUS,
                        Optional.empty(),
                        2,
                        0.3f)),
                List.of(
                        way("called", "feed", Optional.empty(), Optional.of("food"), 0.2f),
                        way(
                                "hungry",
                                "feed",
                                Optional.of(term(Term.Operator.MORE, mood, Term.constant(0.9f))),
                                Optional.empty(),
                                0.1f)));
        sketch.machines.add(new Machine(
                "machine",
                "Machine",
                scope,
                "roam",
                List.of(
                        new Machine.Variable("mood", "mood", 0.2f, 0.7f, 0, 1),
                        new Machine.Variable("sum", "sum", 0, 0, -1e6f, 1e6f)),
                List.of(roam, feed(sketch.flock.id))));
        sketch.flock.machine = "machine";
        return sketch;
    }

    private static Machine.State feed(String flock) {
        return new Machine.State(
                "feed",
                "Feed",
                "peck",
                "#405060",
                true,
                Optional.of(new Machine.Limits(1, 35, 9)),
                0.3f,
                List.of(new Directed.Arrive(2, "food", 1)),
                List.of(new Machine.Rate("mood", -1, Optional.of(term(Term.Operator.AT_SPOT)))),
                List.of(
                        new Action.Assign(Action.Moment.EXECUTE, Optional.empty(), "sum", everything(flock), 0.5f),
                        new Action.Assign(Action.Moment.EXIT, Optional.empty(), "mood", Term.constant(0), 0.5f),
                        new Action.Send(
                                Action.Moment.ENTER,
                                Optional.of(term(Term.Operator.ON_GROUND)),
                                "food",
                                Action.Recipients.NEAREST,
                                Optional.of(flock),
                                0,
                                0)),
                List.of(new Machine.Transition(
                        "back", Optional.empty(), Optional.empty(), Optional.empty(), 0.8f, 0.6f, 1)));
    }

    private static Machine.Transition way(
            String id, String to, Optional<Term> guard, Optional<String> message, float timeout) {
        return new Machine.Transition(id, Optional.of(to), guard, message, timeout, 0, message.isPresent() ? 0.5f : 1);
    }

    /** The sum of one term for each operator. */
    private static Term everything(String flock) {
        Term speed = term(Term.Operator.SPEED);
        List<Term> terms = Stream.of(Term.Operator.values())
                .map(operator -> switch (operator) {
                    case CONSTANT, TIME, SPEED, HEIGHT, NEIGHBORS, AT_TARGET, AT_SPOT, ON_GROUND -> term(operator);
                    case VARIABLE -> term(operator, "mood");
                    case DISTANCE -> term(operator, "post");
                    case FREE_SPOTS, INSIDE -> term(operator, "food");
                    case IN_STATE -> term(operator, "feed");
                    case MARKER_INSIDE -> new Term(operator, 0, List.of("post", "food"), List.of());
                    case NEARBY -> new Term(operator, 0, List.of(flock), List.of(Term.constant(3)));
                    case NEGATE, ABS, NOT, MEAN -> term(operator, speed);
                    default -> term(operator, speed, Term.constant(2));
                })
                .toList();
        return sum(terms);
    }

    private static Term sum(List<Term> terms) {
        int half = terms.size() / 2;
        return half == 0
                ? terms.get(0)
                : term(Term.Operator.ADD, sum(terms.subList(0, half)), sum(terms.subList(half, terms.size())));
    }

    private static Term term(Term.Operator operator, Term... operands) {
        return new Term(operator, 0, List.of(), List.of(operands));
    }

    private static Term term(Term.Operator operator, String id) {
        return new Term(operator, 0, List.of(id), List.of());
    }
}
