package org.flockwright.runtime.internal.steering;

import org.flockwright.runtime.internal.Surroundings;
import org.flockwright.runtime.internal.agents.Batch;
import org.flockwright.runtime.internal.agents.Vectors;
import org.flockwright.runtime.scene.Behavior;
import org.flockwright.runtime.scene.Flock;

/** Adds up the behaviours of a flock into one force for each agent. */
public final class Mixer {
    private final Flock flock;
    private final Steering[] steerings;
    private final Vectors wanted = new Vectors(Batch.CAPACITY);

    public Mixer(Flock flock, Surroundings surroundings) {
        this.flock = flock;
        steerings = flock.behaviors().stream()
                .map(behavior -> start(behavior, flock, surroundings))
                .toArray(Steering[]::new);
    }

    private static Steering start(Behavior behavior, Flock flock, Surroundings surroundings) {
        BoidRules rules = new BoidRules(flock);
        if (behavior instanceof Behavior.Separation) {
            return rules::separate;
        } else if (behavior instanceof Behavior.Alignment) {
            return rules::align;
        } else if (behavior instanceof Behavior.Cohesion) {
            return rules::cohere;
        } else if (behavior instanceof Behavior.LevelFlight) {
            return BoidRules::level;
        } else if (behavior instanceof Behavior.AvoidObstacles avoid) {
            return new ObstacleAvoidance(avoid, flock, surroundings);
        } else if (behavior instanceof Behavior.AvoidFlock avoid) {
            return new FlockAvoidance(avoid, flock, surroundings);
        }
        return new Wandering((Behavior.Wander) behavior, flock, surroundings.world());
    }

    /** Sets the batch's forces. */
    public void accumulate(Batch batch) {
        batch.force.clear(0, batch.count);
        for (int index = 0; index < steerings.length; index++) {
            float weight = flock.behaviors().get(index).weight();
            if (weight == 0) {
                continue;
            }
            steerings[index].steer(batch, wanted);
            if (flock.mixing() == Flock.Mixing.BLEND) {
                batch.force.addScaled(wanted, weight, batch.count);
            } else {
                addWhatFits(batch, weight);
            }
        }
    }

    private void addWhatFits(Batch batch, float weight) {
        for (int i = 0; i < batch.count; i++) {
            wanted.scale(i, weight);
            wanted.limit(i, Math.max(0, flock.movement().maxForce() - batch.force.length(i)));
            batch.force.add(i, wanted.x[i], wanted.y[i], wanted.z[i]);
        }
    }
}
