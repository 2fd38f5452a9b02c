package org.flockwright.runtime.scene;

/**
 * One thing that an agent wants. Most give a direction of length up to about 1, which is multiplied by its weight.
 * Under heading locomotion only the ratios of the weights matter; under force locomotion a weight is in m/s².
 */
public sealed interface Behavior
        permits Directed,
                Behavior.Separation,
                Behavior.Alignment,
                Behavior.Cohesion,
                Behavior.AvoidObstacles,
                Behavior.AvoidWalls,
                Behavior.AvoidFlock,
                Behavior.AvoidCrowding,
                Behavior.Wander,
                Behavior.FollowField,
                Behavior.FollowPath,
                Behavior.StayInZone,
                Behavior.TravelRoute,
                Behavior.LevelFlight {
    float weight();

    /** Steers away from flockmates within the separation range, most from the nearest. Raise it for a looser flock. */
    record Separation(float weight) implements Behavior {
        public Separation {
            Require.notNegative("weight", weight);
        }
    }

    /** Steers along the mean heading of the neighbours. Raise it for an orderly flock, lower it for a swarm. */
    record Alignment(float weight) implements Behavior {
        public Alignment {
            Require.notNegative("weight", weight);
        }
    }

    /** Steers towards the mean position of the neighbours. Raise it for small, round groups. */
    record Cohesion(float weight) implements Behavior {
        public Cohesion {
            Require.notNegative("weight", weight);
        }
    }

    /**
     * Turns to the nearest clear way before an obstacle or a containing edge. Fliers also climb over what is low, and
     * stay off the ground and the ceiling. It should outweigh the other behaviours together.
     *
     * @param lookAhead the length of the feeler, as seconds of travel; positive
     */
    record AvoidObstacles(float weight, float lookAhead) implements Behavior {
        public AvoidObstacles {
            Require.notNegative("weight", weight);
            Require.positive("lookAhead", lookAhead);
        }
    }

    /**
     * Steers away from the agents of another flock. Without it, flocks pass through each other unnoticed.
     *
     * @param flock the id of the other flock
     * @param range the distance at which it starts to act, in metres; positive
     */
    record AvoidFlock(float weight, String flock, float range) implements Behavior {
        public AvoidFlock {
            Require.notNegative("weight", weight);
            Require.positive("range", range);
        }
    }

    /**
     * Steers to a point that drifts round a circle ahead of the agent, or a sphere for fliers.
     *
     * @param period the time that the point takes to drift somewhere new, in seconds; positive
     */
    record Wander(float weight, float period) implements Behavior {
        public Wander {
            Require.notNegative("weight", weight);
            Require.positive("period", period);
        }
    }

    /**
     * Steers to match the flow of a field. As a force it is the flow minus the velocity, so its weight is in 1/s, and
     * it takes the place of cruising. Under heading locomotion only the flow's direction counts.
     *
     * @param field the id of the field
     */
    record FollowField(float weight, String field) implements Behavior {
        public FollowField {
            Require.notNegative("weight", weight);
        }
    }

    /**
     * Steers to the mean, over the flockmates within a range, of the unit vector away from each divided by its
     * distance. As a force it is that mean minus the velocity, so agents slow down in a crowd.
     *
     * @param range in metres; positive
     */
    record AvoidCrowding(float weight, float range) implements Behavior {
        public AvoidCrowding {
            Require.notNegative("weight", weight);
            Require.positive("range", range);
        }
    }

    /**
     * Is pushed off the walls that its three feelers touch. It keeps a margin, but finds no way round.
     *
     * @param range the length of the front feeler, in metres; positive
     */
    record AvoidWalls(float weight, float range) implements Behavior {
        public AvoidWalls {
            Require.notNegative("weight", weight);
            Require.positive("range", range);
        }
    }

    /**
     * Travels along a path from wherever it is nearest, and stops at the end unless the path is a loop.
     *
     * @param heights one for each point; only fliers mind them
     */
    record FollowPath(float weight, Polyline points, Floats heights, boolean loop) implements Behavior {
        public FollowPath {
            Require.notNegative("weight", weight);
            Require.that(
                    points.size() >= 2 && heights.size() == points.size(),
                    "a path needs at least 2 points, and a height for each");
        }
    }

    /**
     * Turns back before it would leave a zone, and returns if it is outside.
     *
     * @param zone the id of the zone
     */
    record StayInZone(float weight, String zone) implements Behavior {
        public StayInZone {
            Require.notNegative("weight", weight);
        }
    }

    /**
     * Travels a route as a group. It sets the speed too, so it should outweigh the other behaviours.
     *
     * @param route the id of the route
     */
    record TravelRoute(float weight, String route) implements Behavior {
        public TravelRoute {
            Require.notNegative("weight", weight);
        }
    }

    /** Steers a flier back to the horizontal. Birds need it; fish need little. */
    record LevelFlight(float weight) implements Behavior {
        public LevelFlight {
            Require.notNegative("weight", weight);
        }
    }
}
