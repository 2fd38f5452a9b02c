package org.flockwright.runtime.internal.machines;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.flockwright.runtime.scene.Term;

/** Turns terms into formulas. It does the arithmetic and logic, and leaves the rest to {@link Perceptions}. */
final class Formulas {
    @FunctionalInterface
    private interface Arithmetic {
        float apply(float left, float right);
    }

    private final Map<Term, Formula> formulas = new HashMap<>();

    /** Takes terms in an order that has each after its operands. */
    Formulas(List<Term> terms, Perceptions perceptions) {
        for (Term term : terms) {
            formulas.put(term, start(term, perceptions));
        }
    }

    Formula of(Term term) {
        return formulas.get(term);
    }

    /** A missing condition always holds. */
    Formula of(Optional<Term> condition) {
        return condition.map(formulas::get).orElse((batch, i) -> 1);
    }

    private Formula start(Term term, Perceptions perceptions) {
        Formula first = term.operands().isEmpty() ? null : of(term.operands().get(0));
        Formula last = term.operands().isEmpty()
                ? null
                : of(term.operands().get(term.operands().size() - 1));
        return switch (term.operator()) {
            case CONSTANT -> (batch, i) -> term.number();
            case ADD -> finite(first, last, (left, right) -> left + right);
            case SUBTRACT -> finite(first, last, (left, right) -> left - right);
            case MULTIPLY -> finite(first, last, (left, right) -> left * right);
            case DIVIDE -> finite(first, last, (left, right) -> right == 0 ? 0 : left / right);
            case MIN -> finite(first, last, Math::min);
            case MAX -> finite(first, last, Math::max);
            case NEGATE -> (batch, i) -> -first.of(batch, i);
            case ABS -> (batch, i) -> Math.abs(first.of(batch, i));
            case LESS, AT_MOST, MORE, AT_LEAST, EQUAL, UNEQUAL -> comparison(term, first, last);
            case AND -> (batch, i) -> Formula.truth(first.holds(batch, i) && last.holds(batch, i));
            case OR -> (batch, i) -> Formula.truth(first.holds(batch, i) || last.holds(batch, i));
            case NOT -> (batch, i) -> Formula.truth(!first.holds(batch, i));
            default -> perceptions.start(term);
        };
    }

    private static Formula comparison(Term term, Formula left, Formula right) {
        Term other = term.operands().get(1);
        if (other.operator() == Term.Operator.CONSTANT
                && (term.operator() == Term.Operator.LESS || term.operator() == Term.Operator.MORE)) {
            // The usual guard, with one call in place of two.
            float sign = term.operator() == Term.Operator.LESS ? 1 : -1;
            float bound = sign * other.number();
            return (batch, i) -> Formula.truth(sign * left.of(batch, i) < bound);
        }
        return switch (term.operator()) {
            case LESS -> (batch, i) -> Formula.truth(left.of(batch, i) < right.of(batch, i));
            case AT_MOST -> (batch, i) -> Formula.truth(left.of(batch, i) <= right.of(batch, i));
            case MORE -> (batch, i) -> Formula.truth(left.of(batch, i) > right.of(batch, i));
            case AT_LEAST -> (batch, i) -> Formula.truth(left.of(batch, i) >= right.of(batch, i));
            case EQUAL -> (batch, i) -> Formula.truth(left.of(batch, i) == right.of(batch, i));
            default -> (batch, i) -> Formula.truth(left.of(batch, i) != right.of(batch, i));
        };
    }

    /** With no infinity to start from, no later step can give NaN. */
    private static Formula finite(Formula left, Formula right, Arithmetic arithmetic) {
        return (batch, i) -> Math.max(
                -Float.MAX_VALUE, Math.min(Float.MAX_VALUE, arithmetic.apply(left.of(batch, i), right.of(batch, i))));
    }
}
