package org.flockwright.runtime.internal.json;

import java.util.Optional;
import org.flockwright.runtime.scene.Action;
import org.flockwright.runtime.scene.Machine;
import org.flockwright.runtime.scene.Term;

/** Builds a {@link Machine} from its part of a scene.json. */
final class MachineDecoder {
    private MachineDecoder() {}

    static Machine machine(JsonValue json) {
        return new Machine(
                json.get("id").text(),
                json.get("name").text(),
                json.get("scope").choice(Machine.Scope.class),
                json.get("start").text(),
                json.get("variables").objects(MachineDecoder::variable),
                json.get("states").objects(MachineDecoder::state));
    }

    private static Machine.Variable variable(JsonValue json) {
        return new Machine.Variable(
                json.get("id").text(),
                json.get("name").text(),
                json.get("initial").asFloat(),
                json.get("spread").asFloat(),
                json.get("least").asFloat(),
                json.get("most").asFloat());
    }

    private static Machine.State state(JsonValue json) {
        return new Machine.State(
                json.get("id").text(),
                json.get("name").text(),
                json.get("clip").text(),
                json.get("color").text(),
                json.get("grounded").truth(),
                json.find("limits").map(limits -> limits.object(MachineDecoder::limits)),
                json.get("blendTime").asFloat(),
                json.get("behaviors").objects(BehaviorDecoder::behavior),
                json.get("rates").objects(MachineDecoder::rate),
                json.get("actions").objects(MachineDecoder::action),
                json.get("transitions").objects(MachineDecoder::transition));
    }

    private static Machine.Limits limits(JsonValue json) {
        return new Machine.Limits(
                json.get("speed").asFloat(),
                json.get("maxSpeed").asFloat(),
                json.get("maxForce").asFloat());
    }

    private static Machine.Rate rate(JsonValue json) {
        return new Machine.Rate(
                json.get("variable").text(), json.get("perSecond").asFloat(), optionalTerm(json, "condition"));
    }

    private static Action action(JsonValue json) {
        Action.Moment moment = json.get("moment").choice(Action.Moment.class);
        Optional<Term> condition = optionalTerm(json, "condition");
        String type = json.get("type").text();
        return switch (type) {
            case "assign" ->
                new Action.Assign(
                        moment,
                        condition,
                        json.get("variable").text(),
                        json.get("value").object(MachineDecoder::term),
                        json.get("spread").asFloat());
            case "send" ->
                new Action.Send(
                        moment,
                        condition,
                        json.get("message").text(),
                        json.get("to").choice(Action.Recipients.class),
                        json.find("flock").map(JsonValue::text),
                        json.get("radius").asFloat(),
                        json.get("delay").asFloat());
            default -> throw json.fault("\"" + type + "\" is not an action");
        };
    }

    private static Machine.Transition transition(JsonValue json) {
        return new Machine.Transition(
                json.get("id").text(),
                json.find("to").map(JsonValue::text),
                optionalTerm(json, "guard"),
                json.find("message").map(JsonValue::text),
                json.get("timeout").asFloat(),
                json.get("timeoutSpread").asFloat(),
                json.get("chance").asFloat());
    }

    private static Optional<Term> optionalTerm(JsonValue json, String name) {
        return json.find(name).map(term -> term.object(MachineDecoder::term));
    }

    private static Term term(JsonValue json) {
        return new Term(
                json.get("operator").choice(Term.Operator.class),
                json.get("number").asFloat(),
                json.get("ids").items().stream().map(JsonValue::text).toList(),
                json.get("operands").objects(MachineDecoder::term));
    }
}
