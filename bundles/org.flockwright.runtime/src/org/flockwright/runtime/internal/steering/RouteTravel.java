package org.flockwright.runtime.internal.steering;

import org.flockwright.runtime.internal.Surroundings;
import org.flockwright.runtime.internal.agents.Batch;
import org.flockwright.runtime.internal.agents.Vectors;
import org.flockwright.runtime.internal.groups.LiveGroup;
import org.flockwright.runtime.scene.Behavior;
import org.flockwright.runtime.scene.Flock;

/** Steers to the velocity that an agent's group has worked out for it. */
final class RouteTravel implements Steering {
    private final LiveGroup group;
    private final Helm helm;

    RouteTravel(Behavior.TravelRoute travel, Flock flock, Surroundings surroundings) {
        group = surroundings.groups().get(travel.route());
        helm = new Helm(flock, travel.weight());
    }

    @Override
    public void steer(Batch batch, Vectors wanted) {
        for (int i = 0; i < batch.count; i++) {
            wanted.set(i, group.wantX(batch.number[i]), 0, group.wantZ(batch.number[i]));
            helm.match(batch, i, wanted);
        }
    }

    @Override
    public boolean hasGoal() {
        return true;
    }

    @Override
    public boolean hasArrived(Batch batch, int i) {
        return group.hasArrived(batch.number[i]);
    }
}
