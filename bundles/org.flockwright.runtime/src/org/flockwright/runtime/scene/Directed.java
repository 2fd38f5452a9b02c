package org.flockwright.runtime.scene;

import java.util.List;

/**
 * A behaviour that steers by a target, which is the id of a marker, of a zone or of a flock. In a zone each agent has
 * a point of its own, or the nearest free spot if there are spots. Of a flock the nearest agent counts.
 *
 * <p>As a force, each is the change from the agent's velocity to the one it wants, over a quarter of a second.
 */
public sealed interface Directed extends Behavior {
    String target();

    /** The ids of all of its targets. */
    default List<String> targets() {
        return List.of(target());
    }

    /** Heads for the target at full speed, and so overshoots it. */
    record Seek(float weight, String target) implements Directed {
        public Seek {
            Require.notNegative("weight", weight);
        }
    }

    /** Heads for where the target will be when the agent could get there. */
    record Pursue(float weight, String target) implements Directed {
        public Pursue {
            Require.notNegative("weight", weight);
        }
    }

    /**
     * Runs straight away from the target.
     *
     * @param range the distance beyond which it does nothing, in metres; positive
     */
    record Flee(float weight, String target, float range) implements Directed {
        public Flee {
            Require.notNegative("weight", weight);
            Require.positive("range", range);
        }
    }

    /**
     * Runs from where the target is about to be, so it dodges what {@link Flee} would try to outrun.
     *
     * @param range the distance beyond which it does nothing, in metres; positive
     */
    record Evade(float weight, String target, float range) implements Directed {
        public Evade {
            Require.notNegative("weight", weight);
            Require.positive("range", range);
        }
    }

    /**
     * Slows down to stop at the target, where {@link Seek} would overshoot it. A flock that shares one target stops
     * round it.
     *
     * @param slowingRadius the distance at which braking starts, in metres, or earlier if it must; positive
     */
    record Arrive(float weight, String target, float slowingRadius) implements Directed {
        public Arrive {
            Require.notNegative("weight", weight);
            Require.positive("slowingRadius", slowingRadius);
        }
    }

    /** Keeps to the point halfway between two targets. */
    record Interpose(float weight, String target, String other) implements Directed {
        public Interpose {
            Require.notNegative("weight", weight);
        }

        @Override
        public List<String> targets() {
            return List.of(target, other);
        }
    }

    /**
     * Goes behind the obstacle that gives the nearest cover from the target, or evades if there is none.
     *
     * @param range how far it goes for cover, in metres; positive
     */
    record Hide(float weight, String target, float range) implements Directed {
        public Hide {
            Require.notNegative("weight", weight);
            Require.positive("range", range);
        }
    }

    /** Keeps a place behind and to the right of the target, in metres. A marker faces the way that the game last moved it, and anything else that is no agent faces +Z. */
    record OffsetPursuit(float weight, String target, float behind, float right) implements Directed {
        public OffsetPursuit {
            Require.notNegative("weight", weight);
            Require.finite("behind plus right", behind + right);
        }
    }
}
