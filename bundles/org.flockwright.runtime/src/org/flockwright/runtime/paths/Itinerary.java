package org.flockwright.runtime.paths;

import java.util.List;
import java.util.Optional;

/**
 * The plan for going through some stops.
 *
 * @param backbone the way over the roadmap, as far as there is one
 * @param shaped the leader's path along that
 * @param reached how many of the stops it gets to
 * @param trouble why it gets no farther
 */
public record Itinerary(List<Position> backbone, List<Position> shaped, int reached, Optional<Trouble> trouble) {
    /** What can keep a route from its next stop. */
    public enum Trouble {
        IN_AN_OBSTACLE,
        OUTSIDE_THE_WORLD,
        NO_WAY
    }
}
