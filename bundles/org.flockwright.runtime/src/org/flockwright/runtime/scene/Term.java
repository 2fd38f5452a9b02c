package org.flockwright.runtime.scene;

import java.util.List;
import java.util.stream.Stream;

/**
 * A compiled guard, or a part of one. Every value is a finite number, and a truth is 1 or 0.
 *
 * @param number the value of a constant
 * @param ids what the operator asks about: variables, states, markers, zones or flocks
 */
public record Term(Operator operator, float number, List<String> ids, List<Term> operands) {
    /** The most levels that a term may have. */
    public static final int DEEPEST = 24;

    /** What a term does. */
    public enum Operator {
        CONSTANT(0, 0),
        VARIABLE(1, 0),
        ADD(0, 2),
        SUBTRACT(0, 2),
        MULTIPLY(0, 2),
        /** Dividing by 0 gives 0. */
        DIVIDE(0, 2),
        NEGATE(0, 1),
        MIN(0, 2),
        MAX(0, 2),
        ABS(0, 1),
        LESS(0, 2),
        AT_MOST(0, 2),
        MORE(0, 2),
        AT_LEAST(0, 2),
        EQUAL(0, 2),
        UNEQUAL(0, 2),
        AND(0, 2),
        OR(0, 2),
        NOT(0, 1),
        /** The seconds since the agent entered its state. */
        TIME(0, 0),
        SPEED(0, 0),
        /** Of the agent's underside. */
        HEIGHT(0, 0),
        NEIGHBORS(0, 0),
        /** To a target; a billion metres if there is nothing to find. */
        DISTANCE(1, 0),
        /** How many other agents of a flock are nearer than a distance, which must be a constant. */
        NEARBY(1, 1),
        /** How many spots of a zone are free. */
        FREE_SPOTS(1, 0),
        /** Whether the agent is in a zone. */
        INSIDE(1, 0),
        /** Whether a marker is in a zone, seen from above. */
        MARKER_INSIDE(2, 0),
        IN_STATE(1, 0),
        /** Whether the agent has reached the goal of its state's first behaviour that has one. */
        AT_TARGET(0, 0),
        /** Whether it is at a spot that it holds. */
        AT_SPOT(0, 0),
        /** Whether it stands on the ground or on an obstacle. */
        ON_GROUND(0, 0),
        /** The mean of the operand over the flock, which for a truth is the share that it holds for. */
        MEAN(0, 1);

        private final int ids;
        private final int operands;

        Operator(int ids, int operands) {
            this.ids = ids;
            this.operands = operands;
        }
    }

    public Term {
        ids = List.copyOf(ids);
        operands = List.copyOf(operands);
        Require.finite("number", number);
        Require.that(
                ids.size() == operator.ids && operands.size() == operator.operands,
                "this operator takes " + operator.ids + " ids and " + operator.operands + " operands");
        Require.that(depthOf(operands) < DEEPEST, "a term may be " + DEEPEST + " levels deep at most");
        Require.that(
                operator != Operator.NEARBY || operands.get(0).operator == Operator.CONSTANT,
                "the distance of nearby must be a constant");
    }

    public static Term constant(float number) {
        return new Term(Operator.CONSTANT, number, List.of(), List.of());
    }

    /** This term and all within it, each after its operands. */
    public Stream<Term> parts() {
        return Stream.concat(operands.stream().flatMap(Term::parts), Stream.of(this));
    }

    private static int depthOf(List<Term> terms) {
        return terms.stream().mapToInt(term -> 1 + depthOf(term.operands)).max().orElse(0);
    }
}
