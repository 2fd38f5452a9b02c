package org.flockwright.runtime.internal.steering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.flockwright.runtime.Inspection;
import org.flockwright.runtime.internal.Surroundings;
import org.flockwright.runtime.internal.agents.Batch;
import org.flockwright.runtime.internal.agents.Vectors;
import org.flockwright.runtime.scene.Behavior;
import org.flockwright.runtime.scene.Directed;
import org.flockwright.runtime.scene.Flock;

/** Adds up the behaviours of a flock into one force for each agent. */
public final class Mixer {
    private final Flock flock;
    private final Steering[] steerings;
    private final Optional<Steering> goal;

    public Mixer(Flock flock, Surroundings surroundings) {
        this.flock = flock;
        steerings = flock.behaviors().stream()
                .map(behavior -> start(behavior, flock, surroundings))
                .toArray(Steering[]::new);
        goal = IntStream.range(0, steerings.length)
                .filter(index -> flock.behaviors().get(index).weight() > 0)
                .mapToObj(index -> steerings[index])
                .filter(Steering::hasGoal)
                .findFirst();
    }

    private static Steering start(Behavior behavior, Flock flock, Surroundings surroundings) {
        BoidRules rules = new BoidRules(flock, surroundings.scene());
        if (behavior instanceof Behavior.Separation) {
            return rules::separate;
        } else if (behavior instanceof Behavior.Alignment) {
            return rules::align;
        } else if (behavior instanceof Behavior.Cohesion) {
            return rules::cohere;
        } else if (behavior instanceof Directed directed) {
            return new DirectedSteering(directed, flock, surroundings);
        } else if (behavior instanceof Behavior.FollowPath path) {
            return new PathFollowing(path, flock);
        } else if (behavior instanceof Behavior.TravelRoute travel) {
            return new RouteTravel(travel, flock, surroundings);
        } else if (behavior instanceof Behavior.StayInZone stay) {
            return new ZoneKeeping(stay, flock, surroundings);
        } else if (behavior instanceof Behavior.AvoidWalls avoid) {
            return new WallAvoidance(avoid, flock, surroundings);
        } else if (behavior instanceof Behavior.LevelFlight) {
            return BoidRules::level;
        } else if (behavior instanceof Behavior.AvoidObstacles avoid) {
            return new ObstacleAvoidance(avoid, flock, surroundings);
        } else if (behavior instanceof Behavior.FollowField follow) {
            return new FieldFollowing(surroundings.scene().field(follow.field()).orElseThrow(), flock);
        } else if (behavior instanceof Behavior.AvoidCrowding avoid) {
            return new CrowdAvoidance(avoid, flock, surroundings.grids().get(flock.id()));
        } else if (behavior instanceof Behavior.AvoidFlock avoid) {
            return new FlockAvoidance(avoid, flock, surroundings);
        }
        return new Wandering((Behavior.Wander) behavior, flock, surroundings.world());
    }

    /** Sets the batch's forces. */
    public void accumulate(Batch batch) {
        begin(batch);
        for (int index = 0; index < steerings.length; index++) {
            add(batch, index);
        }
    }

    /** Like {@link #accumulate}, and tells what each behaviour added for the batch's first agent. */
    public List<Inspection.Force> explain(Batch batch) {
        List<Inspection.Force> forces = new ArrayList<>();
        Vectors sum = batch.force;
        begin(batch);
        for (int index = 0; index < steerings.length; index++) {
            float x = sum.x[0];
            float y = sum.y[0];
            float z = sum.z[0];
            add(batch, index);
            forces.add(new Inspection.Force(flock.behaviors().get(index), sum.x[0] - x, sum.y[0] - y, sum.z[0] - z));
        }
        return List.copyOf(forces);
    }

    /** Whether an agent has reached the goal of the first behaviour that has one. It spoils the batch's cruising. */
    public boolean hasArrived(Batch batch, int i) {
        return goal.isPresent() && goal.get().hasArrived(batch, i);
    }

    private static void begin(Batch batch) {
        batch.force.clear(0, batch.count);
        Arrays.fill(batch.cruising, 0, batch.count, 1);
    }

    private void add(Batch batch, int index) {
        float weight = flock.behaviors().get(index).weight();
        if (weight > 0) {
            steerings[index].steer(batch, batch.wanted);
            if (flock.mixing() == Flock.Mixing.BLEND) {
                batch.force.addScaled(batch.wanted, weight, batch.count);
            } else {
                addWhatFits(batch, weight);
            }
        }
    }

    private void addWhatFits(Batch batch, float weight) {
        Vectors wanted = batch.wanted;
        for (int i = 0; i < batch.count; i++) {
            wanted.scale(i, weight);
            wanted.limit(i, Math.max(0, flock.movement().maxForce() - batch.force.length(i)));
            batch.force.add(i, wanted.x[i], wanted.y[i], wanted.z[i]);
        }
    }
}
