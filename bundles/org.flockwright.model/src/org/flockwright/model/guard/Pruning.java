package org.flockwright.model.guard;

import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;

/** Takes the clauses out of a guard that name something that is being deleted. */
public final class Pruning {
    private final String text;
    private final Predicate<EObject> doomed;

    private Pruning(String text, Predicate<EObject> doomed) {
        this.text = text;
        this.doomed = doomed;
    }

    /** What is left of the guard's text; empty if nothing is. One that cannot be read stays as it is. */
    public static Optional<String> of(Guard guard, Predicate<EObject> doomed) {
        Optional<Expression> whole = guard.expression();
        return whole.isEmpty() ? Optional.of(guard.text()) : new Pruning(guard.text(), doomed).rest(whole.get());
    }

    private Optional<String> rest(Expression part) {
        if (part.parts().flatMap(inner -> inner.subjects().stream()).noneMatch(doomed)) {
            return Optional.of(text.substring(part.start(), part.end()));
        } else if (part.operation() != Operation.AND && part.operation() != Operation.OR) {
            return Optional.empty();
        }
        Expression left = part.operands().get(0);
        Expression right = part.operands().get(1);
        return part.operands().stream()
                .flatMap(operand -> rest(operand).stream())
                .reduce((first, second) -> first + text.substring(left.end(), right.start()) + second)
                .map(inner ->
                        text.substring(part.start(), left.start()) + inner + text.substring(right.end(), part.end()));
    }
}
