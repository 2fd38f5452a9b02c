package org.flockwright.compiler;

import java.util.List;
import org.flockwright.model.Element;
import org.flockwright.model.guard.Expression;
import org.flockwright.runtime.scene.Term;

/** Compiles guards into the form that every runtime evaluates. */
public final class Terms {
    private Terms() {}

    public static Term of(Expression expression) {
        List<Term> operands = expression.operands().stream().map(Terms::of).toList();
        return switch (expression.operation()) {
            case CONSTANT -> Term.constant((float) expression.number());
            case TRUE -> Term.constant(1);
            case FALSE -> Term.constant(0);
            case SHARE -> plain(Term.Operator.MEAN, operands);
            case ANY -> plain(Term.Operator.MORE, List.of(plain(Term.Operator.MEAN, operands), Term.constant(0)));
            case ALL -> plain(Term.Operator.AT_LEAST, List.of(plain(Term.Operator.MEAN, operands), Term.constant(1)));
            case ARRIVED -> plain(Term.Operator.MEAN, List.of(plain(Term.Operator.AT_TARGET, List.of())));
            case LANDED -> plain(Term.Operator.MEAN, List.of(plain(Term.Operator.ON_GROUND, List.of())));
            default ->
                new Term(
                        Term.Operator.valueOf(expression.operation().name()),
                        0,
                        expression.subjects().stream().map(Element::getId).toList(),
                        operands);
        };
    }

    private static Term plain(Term.Operator operator, List<Term> operands) {
        return new Term(operator, 0, List.of(), operands);
    }
}
