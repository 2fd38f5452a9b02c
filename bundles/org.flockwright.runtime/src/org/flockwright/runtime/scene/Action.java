package org.flockwright.runtime.scene;

import java.util.Optional;

/** Something that an agent does in a state, besides steering. */
public sealed interface Action {
    /** When an action runs. */
    enum Moment {
        ENTER,
        /** In every step. */
        EXECUTE,
        EXIT
    }

    /** Who gets a message. */
    enum Recipients {
        SELF,
        /** The nearest other agent of the flock. */
        NEAREST,
        FLOCK,
        /** All others within the radius of where the sender was. */
        RADIUS
    }

    Moment moment();

    Optional<Term> condition();

    /** Sets the variable with that id to a value, plus up to {@code spread} at random. */
    record Assign(Moment moment, Optional<Term> condition, String variable, Term value, float spread)
            implements Action {
        public Assign {
            Require.notNegative("spread", spread);
        }
    }

    /**
     * Sends a message. Of a machine for a whole flock, only the captain does.
     *
     * @param flock the id of the recipients' flock; with none it is the sender's, or within a radius any
     * @param radius in metres
     * @param delay in seconds; with 0 the message arrives in the next step
     */
    record Send(
            Moment moment,
            Optional<Term> condition,
            String message,
            Recipients to,
            Optional<String> flock,
            float radius,
            float delay)
            implements Action {
        public Send {
            Require.notNegative("radius", radius);
            Require.notNegative("delay", delay);
        }
    }
}
