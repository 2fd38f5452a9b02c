package org.flockwright.runtime.internal.steering;

import org.flockwright.runtime.internal.Surroundings;
import org.flockwright.runtime.internal.agents.Batch;
import org.flockwright.runtime.internal.agents.Vectors;
import org.flockwright.runtime.scene.Directed;
import org.flockwright.runtime.scene.Flock;

/** The classic behaviours that steer one agent by a target, after Reynolds (1999). */
final class DirectedSteering implements Steering {
    /** Steers one agent, whose target has been found. */
    @FunctionalInterface
    private interface Rule {
        void steer(Batch batch, int i, Vectors wanted);
    }

    /** Fleeing fades over this outer share of its range, so that an agent at the rim does not flicker. */
    private static final float FADE = 0.2f;
    /** The slowing radius of the behaviours that have none to set: as short as the agent's limits allow. */
    private static final float ABRUPT = 1e-3f;

    private final Sighting target;
    private final Helm helm;
    private final Rule rule;
    private final Directed directed;
    private final Vectors unused = new Vectors(Batch.CAPACITY);
    /** The velocity of the place that it keeps to, where that is not the target's. */
    private final Vectors drift = new Vectors(1);

    DirectedSteering(Directed behavior, Flock flock, Surroundings surroundings) {
        target = Sighting.of(behavior.target(), flock, surroundings);
        helm = new Helm(flock, behavior.weight());
        rule = ruleOf(behavior, flock, surroundings);
        directed = behavior;
    }

    @Override
    public void steer(Batch batch, Vectors wanted) {
        wanted.clear(0, batch.count);
        for (int i = 0; i < batch.count; i++) {
            if (target.find(batch, i)) {
                rule.steer(batch, i, wanted);
            }
        }
    }

    @Override
    public boolean hasGoal() {
        return !(directed instanceof Directed.Flee || directed instanceof Directed.Evade);
    }

    @Override
    public boolean hasArrived(Batch batch, int i) {
        if (!target.find(batch, i)) {
            return false;
        } else if (directed instanceof Directed.Seek || directed instanceof Directed.Pursue) {
            return helm.touches(target);
        }
        helm.forget();
        rule.steer(batch, i, unused);
        return helm.isThere();
    }

    private Rule ruleOf(Directed behavior, Flock flock, Surroundings surroundings) {
        if (behavior instanceof Directed.Flee flee) {
            return (batch, i, wanted) -> helm.go(batch, i, target.offset, -alarm(flee.range()), wanted);
        } else if (behavior instanceof Directed.Evade evade) {
            return (batch, i, wanted) -> evade(batch, i, evade.range(), wanted);
        } else if (behavior instanceof Directed.Pursue) {
            return this::pursue;
        } else if (behavior instanceof Directed.Arrive arrive) {
            return (batch, i, wanted) -> helm.arrive(
                    batch, i, target.offset, target.velocity, helm.roomAt(target), arrive.slowingRadius(), wanted);
        } else if (behavior instanceof Directed.OffsetPursuit escort) {
            return (batch, i, wanted) -> escort(batch, i, escort, wanted);
        } else if (behavior instanceof Directed.Interpose interpose) {
            Sighting other = Sighting.of(interpose.other(), flock, surroundings);
            return (batch, i, wanted) -> interpose(batch, i, other, wanted);
        } else if (behavior instanceof Directed.Hide hide) {
            Cover cover = new Cover(surroundings.scene().obstacles(), flock, hide.range());
            return (batch, i, wanted) -> hide(batch, i, cover, hide.range(), wanted);
        }
        return (batch, i, wanted) -> helm.go(batch, i, target.offset, 1, wanted);
    }

    private float alarm(float range) {
        return Math.max(0, Math.min(1, (1 - target.offset.length(0) / range) / FADE));
    }

    private void pursue(Batch batch, int i, Vectors wanted) {
        helm.lead(target, helm.topSpeed(batch, i));
        helm.go(batch, i, target.offset, 1, wanted);
    }

    /** With both speeds counted, the place that it looks ahead to is never behind the agent. */
    private void evade(Batch batch, int i, float range, Vectors wanted) {
        float alarm = alarm(range);
        helm.lead(target, helm.topSpeed(batch, i) + target.velocity.length(0));
        helm.go(batch, i, target.offset, -alarm, wanted);
    }

    private void escort(Batch batch, int i, Directed.OffsetPursuit escort, Vectors wanted) {
        float level = Math.max(1e-6f, Vectors.length(target.heading.x[0], 0, target.heading.z[0]));
        float aheadX = target.heading.x[0] / level;
        float aheadZ = target.heading.z[0] / level;
        target.offset.add(
                0,
                -escort.behind() * aheadX - escort.right() * aheadZ,
                0,
                -escort.behind() * aheadZ + escort.right() * aheadX);
        helm.arrive(batch, i, target.offset, target.velocity, helm.roomAt(target), ABRUPT, wanted);
    }

    private void interpose(Batch batch, int i, Sighting other, Vectors wanted) {
        if (other.find(batch, i)) {
            other.offset.addScaled(target.offset, 1, 1);
            other.offset.scale(0, 0.5f);
            drift.copy(0, other.velocity, 0, 1);
            drift.addScaled(target.velocity, 1, 1);
            drift.scale(0, 0.5f);
            helm.arrive(
                    batch, i, other.offset, drift, Math.min(helm.roomAt(target), helm.roomAt(other)), ABRUPT, wanted);
        }
    }

    private void hide(Batch batch, int i, Cover cover, float range, Vectors wanted) {
        if (cover.find(batch, i, target.offset)) {
            helm.arrive(batch, i, cover.offset, drift, Math.min(helm.flockRadius(), cover.room()), ABRUPT, wanted);
        } else {
            evade(batch, i, range, wanted);
        }
    }
}
