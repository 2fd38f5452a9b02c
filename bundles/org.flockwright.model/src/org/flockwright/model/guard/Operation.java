package org.flockwright.model.guard;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** All that the guard language can say. Most have the name of the runtime's operator that they compile to. */
public enum Operation {
    CONSTANT("", Kind.NUMBER, ""),
    VARIABLE("", Kind.NUMBER, "", Kind.VARIABLE),
    ADD("+", Kind.NUMBER, "", Kind.NUMBER, Kind.NUMBER),
    SUBTRACT("-", Kind.NUMBER, "", Kind.NUMBER, Kind.NUMBER),
    MULTIPLY("*", Kind.NUMBER, "", Kind.NUMBER, Kind.NUMBER),
    DIVIDE("/", Kind.NUMBER, "", Kind.NUMBER, Kind.NUMBER),
    NEGATE("-", Kind.NUMBER, "", Kind.NUMBER),
    LESS("<", Kind.TRUTH, "", Kind.NUMBER, Kind.NUMBER),
    AT_MOST("<=", Kind.TRUTH, "", Kind.NUMBER, Kind.NUMBER),
    MORE(">", Kind.TRUTH, "", Kind.NUMBER, Kind.NUMBER),
    AT_LEAST(">=", Kind.TRUTH, "", Kind.NUMBER, Kind.NUMBER),
    EQUAL("=", Kind.TRUTH, "", Kind.NUMBER, Kind.NUMBER),
    UNEQUAL("!=", Kind.TRUTH, "", Kind.NUMBER, Kind.NUMBER),
    AND("and", Kind.TRUTH, "", Kind.TRUTH, Kind.TRUTH),
    OR("or", Kind.TRUTH, "", Kind.TRUTH, Kind.TRUTH),
    NOT("not", Kind.TRUTH, "", Kind.TRUTH),
    TIME("time", Kind.NUMBER, "Seconds in this state"),
    SPEED("speed", Kind.NUMBER, "In metres a second"),
    HEIGHT("height", Kind.NUMBER, "Metres above the ground"),
    NEIGHBORS("neighbors", Kind.NUMBER, "How many flockmates it sees"),
    ARRIVED("arrived", Kind.NUMBER, "The share of the flock that is at its target"),
    LANDED("landed", Kind.NUMBER, "The share of the flock that is on the ground"),
    AT_TARGET("atTarget", Kind.TRUTH, "Whether it has reached its target"),
    AT_SPOT("atSpot", Kind.TRUTH, "Whether it is at its food or perch"),
    ON_GROUND("onGround", Kind.TRUTH, "Whether it stands on something"),
    DISTANCE("distance", Kind.NUMBER, "Metres to a marker, zone or flock", Kind.TARGET),
    NEARBY("nearby", Kind.NUMBER, "How many of a flock are within some metres", Kind.FLOCK, Kind.NUMBER),
    INSIDE("inside", Kind.TRUTH, "Whether it is in a zone", Kind.ZONE),
    MARKER_INSIDE("markerInside", Kind.TRUTH, "Whether a marker is in a zone", Kind.MARKER, Kind.ZONE),
    FREE_SPOTS("freeSpots", Kind.NUMBER, "How much food or how many perches are free", Kind.ZONE),
    IN_STATE("inState", Kind.TRUTH, "Whether it is in a state", Kind.STATE),
    SHARE("share", Kind.NUMBER, "The share of the flock that a condition holds for", Kind.TRUTH),
    ANY("any", Kind.TRUTH, "Whether a condition holds for anyone in the flock", Kind.TRUTH),
    ALL("all", Kind.TRUTH, "Whether a condition holds for the whole flock", Kind.TRUTH),
    MEAN("mean", Kind.NUMBER, "The mean of a number over the flock", Kind.NUMBER),
    MIN("min", Kind.NUMBER, "The smaller of two numbers", Kind.NUMBER, Kind.NUMBER),
    MAX("max", Kind.NUMBER, "The larger of two numbers", Kind.NUMBER, Kind.NUMBER),
    ABS("abs", Kind.NUMBER, "A number without its sign", Kind.NUMBER),
    TRUE("true", Kind.TRUTH, "Always"),
    FALSE("false", Kind.TRUTH, "Never");

    final String spelling;
    final Kind result;
    final String explanation;
    final List<Kind> parameters;

    Operation(String spelling, Kind result, String explanation, Kind... parameters) {
        this.spelling = spelling;
        this.result = result;
        this.explanation = explanation;
        this.parameters = List.of(parameters);
    }

    /** Those that are written as a name, with any arguments in brackets. */
    static Stream<Operation> words() {
        return Stream.of(values()).filter(operation -> !operation.explanation.isEmpty());
    }

    static Optional<Operation> ofWord(String word) {
        return word.equalsIgnoreCase("neighbours")
                ? Optional.of(NEIGHBORS)
                : words().filter(operation -> operation.spelling.equalsIgnoreCase(word))
                        .findFirst();
    }

    public boolean isComparison() {
        return result == Kind.TRUTH && parameters.equals(List.of(Kind.NUMBER, Kind.NUMBER));
    }

    public boolean isShare() {
        return this == ARRIVED || this == LANDED || this == SHARE;
    }

    /** Whether it compares a share in disguise. */
    public boolean isQuantifier() {
        return this == ANY || this == ALL;
    }

    /** How to write it, as in {@code nearby(flock, number)}. */
    String usage() {
        return parameters.isEmpty()
                ? spelling
                : parameters.stream().map(kind -> kind.noun).collect(Collectors.joining(", ", spelling + "(", ")"));
    }
}
