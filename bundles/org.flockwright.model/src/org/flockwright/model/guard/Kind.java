package org.flockwright.model.guard;

/** The types of the guard language: two kinds of value, and the kinds of thing that a name can stand for. */
enum Kind {
    NUMBER("number"),
    TRUTH("condition"),
    VARIABLE("variable"),
    STATE("state"),
    TARGET("marker, zone or flock"),
    FLOCK("flock"),
    ZONE("zone"),
    MARKER("marker");

    final String noun;

    Kind(String noun) {
        this.noun = noun;
    }

    boolean isName() {
        return this != NUMBER && this != TRUTH;
    }
}
