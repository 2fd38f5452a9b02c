package org.flockwright.model.guard;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flockwright.model.Element;

/**
 * A guard, or a part of one, that has been read and checked.
 *
 * @param number the value of a constant
 * @param subjects the elements that it names
 * @param start where its text starts, counted from 0
 */
public record Expression(
        Operation operation, double number, List<Element> subjects, List<Expression> operands, int start, int end) {
    public boolean isTruth() {
        return operation.result == Kind.TRUTH;
    }

    /** This expression and all within it. */
    public Stream<Expression> parts() {
        return Stream.concat(Stream.of(this), operands.stream().flatMap(Expression::parts));
    }

    int depth() {
        return (operation.isQuantifier() ? 2 : 1)
                + operands.stream().mapToInt(Expression::depth).max().orElse(0);
    }

    /** Whether it says the same as another, however that is spelled. */
    boolean isLike(Expression other) {
        return operation == other.operation
                && number == other.number
                && subjects.equals(other.subjects)
                && IntStream.range(0, operands.size())
                        .allMatch(index -> operands.get(index).isLike(other.operands.get(index)));
    }
}
