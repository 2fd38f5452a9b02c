package org.flockwright.runtime;

/** Who is to get a message from the game. A flock is given by its id or its name. */
public sealed interface Audience {
    /** One agent. If its flock shares one machine, that machine hears it. */
    record Agent(String flock, int number) implements Audience {}

    /** Every agent of a flock. */
    record WholeFlock(String flock) implements Audience {}

    /** The agents of any flock that are within a radius of a point when the message arrives. */
    record Within(float x, float y, float z, float radius) implements Audience {}
}
