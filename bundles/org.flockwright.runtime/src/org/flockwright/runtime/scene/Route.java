package org.flockwright.runtime.scene;

import java.util.Optional;

/**
 * A journey for a group, behind a leader that is no agent but a point on the path.
 *
 * @param roadmap its id
 * @param stops the first is the start
 * @param goal the id of a marker that counts as one more stop, wherever it is
 * @param spacing the room between members, in metres; 0 or more
 * @param clearance how far the path keeps off corners, in metres; with 0 it suits the size of the group
 * @param smallObstacle the group may split round an obstacle that is no wider than this, in metres; with 0 it never does
 */
public record Route(
        String id,
        String name,
        String roadmap,
        Polyline stops,
        Optional<String> goal,
        Repeat repeat,
        Formation formation,
        float spacing,
        float clearance,
        float smallObstacle) {
    /** What happens at the last stop. */
    public enum Repeat {
        ONCE,
        /** It goes on to the first. */
        LOOP,
        /** It goes back through the stops. */
        PATROL
    }

    /** How members keep together where there is room. */
    public enum Formation {
        LOOSE,
        COLUMN,
        LINE,
        WEDGE
    }

    public Route {
        Require.that(stops.size() > 0, "a route needs a stop");
        Require.notNegative("spacing", spacing);
        Require.notNegative("clearance", clearance);
        Require.notNegative("smallObstacle", smallObstacle);
    }

    /** The distance between the centres of neighbouring members with this radius, in metres. */
    public double pitch(double radius) {
        return 2 * radius + spacing;
    }
}
