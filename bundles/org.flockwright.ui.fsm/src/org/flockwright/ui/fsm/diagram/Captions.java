package org.flockwright.ui.fsm.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flockwright.compiler.Terms;
import org.flockwright.files.Decimals;
import org.flockwright.model.Activity;
import org.flockwright.model.AnyState;
import org.flockwright.model.Behavior;
import org.flockwright.model.Element;
import org.flockwright.model.Node;
import org.flockwright.model.SendMessage;
import org.flockwright.model.SetVariable;
import org.flockwright.model.State;
import org.flockwright.model.StateAction;
import org.flockwright.model.StateMovement;
import org.flockwright.model.Transition;
import org.flockwright.model.edit.Elements;
import org.flockwright.model.edit.Machines;
import org.flockwright.model.guard.Expression;
import org.flockwright.model.guard.Guard;
import org.flockwright.model.guard.Operation;
import org.flockwright.model.value.Meta;
import org.flockwright.model.value.ValueText;
import org.flockwright.runtime.scene.Term;

/** Words what boxes and labels say. */
final class Captions {
    private Captions() {}

    static List<Row> of(Node node) {
        if (!(node instanceof Activity activity)) {
            return List.of();
        }
        List<Row> rows = new ArrayList<>();
        activity.getBehaviors()
                .forEach(behavior -> rows.add(new Row(
                        describe(behavior), ValueText.format(behavior.getWeight()), Row.Tone.PLAIN, Optional.empty())));
        if (node instanceof State state && state.getMovement() == StateMovement.GROUND) {
            rows.add(Row.of("on the ground", Row.Tone.QUIET));
        }
        activity.getRates()
                .forEach(rate -> rows.add(new Row(
                        nameOf(rate.getVariable()) + conditionOf(rate.getCondition()),
                        (rate.getPerSecond() > 0 ? "+" : "") + ValueText.format(rate.getPerSecond()) + "/s",
                        Row.Tone.QUIET,
                        Optional.empty())));
        activity.getActions()
                .forEach(action -> rows.add(Row.of(
                        action.getOn() + ": " + describe(action) + conditionOf(action.getCondition()),
                        Row.Tone.QUIET)));
        return rows;
    }

    static List<Row> of(Transition transition) {
        List<Row> rows = new ArrayList<>();
        Machines.messageOf(transition).ifPresent(message -> rows.add(Row.of("on “" + message + "”", Row.Tone.PLAIN)));
        double longest = transition.getTimeout() + transition.getTimeoutSpread();
        if (longest > 0) {
            String range = ValueText.format(transition.getTimeout())
                    + (transition.getTimeoutSpread() > 0 ? " to " + ValueText.format(Decimals.round(longest, 6)) : "");
            rows.add(new Row(
                    "after " + range + " s",
                    "",
                    Row.Tone.PLAIN,
                    Optional.of(reading -> Optional.of(
                                    new Row.Value(figure(reading.time()), reading.time() >= transition.getTimeout()))
                            .filter(value -> transition.eContainer() instanceof AnyState
                                    || transition.eContainer() instanceof State state
                                            && reading.state().id().equals(state.getId())))));
        }
        Guard guard = Guard.of(transition);
        if (guard.text().equals(Machines.NEVER)) {
            rows.add(Row.of("never", Row.Tone.QUIET));
        } else if (guard.expression().isPresent()) {
            addClauses(guard.text(), guard.expression().get(), rows);
        } else if (!guard.text().isBlank()) {
            rows.add(Row.of(guard.text(), Row.Tone.WRONG));
        }
        if (transition.getChance() < 1) {
            rows.add(Row.of(
                    ValueText.format(Decimals.round(100 * transition.getChance(), 4)) + "% chance", Row.Tone.PLAIN));
        }
        return rows.isEmpty() ? List.of(Row.of("at once", Row.Tone.QUIET)) : rows;
    }

    /** Cuts the text after each clause, so that the rows together read as it was typed. */
    private static void addClauses(String text, Expression whole, List<Row> rows) {
        List<Expression> clauses = clausesOf(whole).toList();
        int from = 0;
        for (Expression clause : clauses) {
            int to = clause.end();
            while (to < text.length() && ") ".indexOf(text.charAt(to)) >= 0) {
                to++;
            }
            rows.add(new Row(text.substring(from, to).strip(), "", Row.Tone.PLAIN, Optional.of(gaugeOf(clause))));
            from = to;
        }
    }

    private static Stream<Expression> clausesOf(Expression expression) {
        return expression.operation() == Operation.AND || expression.operation() == Operation.OR
                ? expression.operands().stream().flatMap(Captions::clausesOf)
                : Stream.of(expression);
    }

    /** Of a comparison it shows the side that changes. */
    private static Row.Gauge gaugeOf(Expression clause) {
        Expression shown = clause.operation().isComparison()
                ? clause.operands().get(clause.operands().get(0).operation() == Operation.CONSTANT ? 1 : 0)
                : clause;
        Term truth = Terms.of(clause);
        boolean quantifies = clause.operation().isQuantifier();
        Term number = quantifies ? truth.operands().get(0) : Terms.of(shown);
        return reading -> Optional.ofNullable(reading.terms().get(truth)).map(holds -> {
            float value = reading.terms().get(number);
            return new Row.Value(
                    quantifies || shown.operation().isShare()
                            ? (int) (100 * value + 1e-3) + "%"
                            : !shown.isTruth() ? figure(value) : value == 0 ? "no" : "yes",
                    holds != 0);
        });
    }

    /** In about four characters. */
    static String figure(double value) {
        double size = Math.abs(value);
        return size >= 1e5
                ? value > 0 ? "high" : "low"
                : String.format(Locale.ROOT, size < 10 ? "%.2f" : size < 100 ? "%.1f" : "%.0f", value);
    }

    private static String describe(Behavior behavior) {
        return Meta.label(behavior.eClass())
                + behavior.eCrossReferences().stream()
                        .limit(1)
                        .map(target -> ": " + nameOf((Element) target))
                        .collect(Collectors.joining());
    }

    private static String describe(StateAction action) {
        return action instanceof SetVariable set
                ? nameOf(set.getVariable()) + " = " + set.getValue()
                : "send “" + Machines.messageOf((SendMessage) action) + "”";
    }

    private static String conditionOf(String condition) {
        return condition == null || condition.isBlank() ? "" : " if " + condition;
    }

    private static String nameOf(Element element) {
        return element == null ? "?" : Elements.nameOf(element);
    }
}
