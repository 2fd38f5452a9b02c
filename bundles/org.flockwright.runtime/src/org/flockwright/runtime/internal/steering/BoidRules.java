package org.flockwright.runtime.internal.steering;

import java.util.Arrays;
import org.flockwright.runtime.internal.agents.Batch;
import org.flockwright.runtime.internal.agents.Vectors;
import org.flockwright.runtime.scene.Directed;
import org.flockwright.runtime.scene.Flock;
import org.flockwright.runtime.scene.Movement;
import org.flockwright.runtime.scene.Scene;
import org.flockwright.runtime.scene.Senses;
import org.flockwright.runtime.scene.Zone;

/** The three rules of Reynolds (1987), from the sums that the neighbour kernel gathered, and level flight. */
final class BoidRules {
    /** Cohesion fades once the neighbours' centre is within this share of the perception range. */
    private static final float NEAR_THE_CENTRE = 0.25f;
    /** Alignment fades where the neighbours' headings add up to less than this. */
    private static final float NO_COMMON_HEADING = 0.05f;

    /** How much stronger separation gets for each flockmate within bumping distance. */
    private static final float JOSTLED = 0.8f;

    private final Senses senses;
    private final boolean accelerates;

    /** Whether it is coming down in a zone, where a flockmate's push could otherwise hold it up for good. */
    private final boolean settles;

    BoidRules(Flock flock, Scene scene) {
        settles = flock.behaviors().stream()
                .anyMatch(behavior -> behavior instanceof Directed.Arrive arrive
                        && arrive.weight() > 0
                        && scene.zone(arrive.target())
                                .filter(Zone::isForResting)
                                .isPresent());
        senses = flock.senses();
        accelerates = flock.movement().locomotion() == Movement.Locomotion.FORCE;
    }

    void separate(Batch batch, Vectors wanted) {
        wanted.setDirection(batch.push, 1 / senses.separationRange(), batch.scratch, batch.count);
        // Being jostled must outweigh the pull of the flock, or a jam draws in more agents than it lets go.
        float[] urgency = batch.scratch;
        float[] touching = batch.touching;
        for (int i = 0; i < batch.count; i++) {
            urgency[i] = 1 + JOSTLED * touching[i];
        }
        wanted.setScaled(wanted, urgency, batch.count);
        if (settles) {
            Arrays.fill(wanted.y, 0, batch.count, 0);
        }
    }

    void cohere(Batch batch, Vectors wanted) {
        float[] share = batch.scratch;
        float[] neighbors = batch.neighbors;
        for (int i = 0; i < batch.count; i++) {
            share[i] = 1 / Math.max(1, neighbors[i]);
        }
        wanted.setScaled(batch.offsetSum, share, batch.count);
        wanted.setDirection(wanted, NEAR_THE_CENTRE * senses.perceptionRange(), batch.scratch, batch.count);
    }

    void align(Batch batch, Vectors wanted) {
        // The sum includes the agent's own heading, which stays in only when it is alone.
        float[] own = batch.scratch;
        float[] neighbors = batch.neighbors;
        for (int i = 0; i < batch.count; i++) {
            own[i] = -Math.min(1, neighbors[i]);
        }
        wanted.setScaled(batch.heading, own, batch.count);
        wanted.addScaled(batch.headingSum, 1, batch.count);
        wanted.setDirection(wanted, NO_COMMON_HEADING, batch.scratch, batch.count);
        if (accelerates) {
            // As a force, only the difference is wanted, or an aligned flock would keep speeding up.
            wanted.addScaled(batch.heading, -1, batch.count);
        }
    }

    static void level(Batch batch, Vectors wanted) {
        for (int i = 0; i < batch.count; i++) {
            wanted.set(i, 0, -batch.heading.y[i], 0);
        }
    }
}
