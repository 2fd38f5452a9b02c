package org.flockwright.model.guard;

import java.util.stream.Stream;

/** Tells when one guard can hold only if another does. It sees the plain cases, and says no when in doubt. */
public final class Implication {
    private Implication() {}

    public static boolean holds(Expression given, Expression follows) {
        if (follows.operation() == Operation.TRUE || given.isLike(follows)) {
            return true;
        } else if (follows.operation() == Operation.AND) {
            return follows.operands().stream().allMatch(part -> holds(given, part));
        } else if (given.operation() == Operation.OR) {
            return given.operands().stream().allMatch(part -> holds(part, follows));
        }
        return clauses(given, Operation.AND)
                .anyMatch(known -> clauses(follows, Operation.OR)
                        .anyMatch(wanted -> known.isLike(wanted) || isTighter(known, wanted)));
    }

    private static Stream<Expression> clauses(Expression expression, Operation joint) {
        return expression.operation() == joint
                ? expression.operands().stream().flatMap(part -> clauses(part, joint))
                : Stream.of(expression);
    }

    /** Whether both hold one number to a limit from the same side, and the first to the tighter. */
    private static boolean isTighter(Expression given, Expression follows) {
        int side = sideOf(given);
        if (side == 0
                || side != sideOf(follows)
                || !given.operands().get(0).isLike(follows.operands().get(0))) {
            return false;
        }
        double margin = side
                * (given.operands().get(1).number() - follows.operands().get(1).number());
        return margin > 0
                || margin == 0
                        && (follows.operation() == Operation.AT_LEAST || follows.operation() == Operation.AT_MOST);
    }

    private static int sideOf(Expression expression) {
        int side = switch (expression.operation()) {
            case MORE, AT_LEAST -> 1;
            case LESS, AT_MOST -> -1;
            default -> 0;
        };
        return side != 0 && expression.operands().get(1).operation() == Operation.CONSTANT ? side : 0;
    }
}
