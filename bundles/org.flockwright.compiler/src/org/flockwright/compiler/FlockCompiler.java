package org.flockwright.compiler;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.flockwright.model.Alignment;
import org.flockwright.model.Arrive;
import org.flockwright.model.AvoidCrowding;
import org.flockwright.model.AvoidFlock;
import org.flockwright.model.AvoidObstacles;
import org.flockwright.model.AvoidWalls;
import org.flockwright.model.Cohesion;
import org.flockwright.model.ControlLine;
import org.flockwright.model.Element;
import org.flockwright.model.Evade;
import org.flockwright.model.Flee;
import org.flockwright.model.FollowField;
import org.flockwright.model.FollowPath;
import org.flockwright.model.Hide;
import org.flockwright.model.Interpose;
import org.flockwright.model.LevelFlight;
import org.flockwright.model.OffsetPursuit;
import org.flockwright.model.Pursue;
import org.flockwright.model.Separation;
import org.flockwright.model.Space;
import org.flockwright.model.StayInZone;
import org.flockwright.model.TargetedBehavior;
import org.flockwright.model.TravelRoute;
import org.flockwright.model.Wander;
import org.flockwright.model.edit.Elements;
import org.flockwright.runtime.scene.Appearance;
import org.flockwright.runtime.scene.Behavior;
import org.flockwright.runtime.scene.Directed;
import org.flockwright.runtime.scene.Flock;
import org.flockwright.runtime.scene.Movement;
import org.flockwright.runtime.scene.World;

/** Compiles one flock, with its behaviours. */
final class FlockCompiler {
    private FlockCompiler() {}

    static Flock compile(org.flockwright.model.Flock flock, World world, Predicate<EObject> sound) {
        Movement movement = new Movement(
                Movement.Locomotion.valueOf(flock.getLocomotion().name()),
                (float) flock.getSpeed(),
                (float) Math.max(flock.getSpeed(), flock.getMaxSpeed()),
                (float) flock.getMaxForce(),
                (float) flock.getTurnRate(),
                (float) flock.getTurnTime(),
                (float) flock.getVariation());
        return new Flock(
                flock.getId(),
                Elements.nameOf(flock),
                flock.getCount(),
                flock.getSpace() == Space.SPATIAL,
                (float) flock.getRadius(),
                movement,
                SensesCompiler.compile(flock, world),
                new Appearance(Appearance.Look.valueOf(flock.getLook().name()), flock.getColor()),
                Optional.ofNullable(flock.getSpawnZone()).filter(sound).map(Element::getId),
                Flock.Mixing.valueOf(flock.getMixing().name()),
                behaviors(flock.getBehaviors(), sound),
                Optional.ofNullable(flock.getMachine()).filter(sound).map(Element::getId));
    }

    static List<Behavior> behaviors(List<org.flockwright.model.Behavior> behaviors, Predicate<EObject> sound) {
        return behaviors.stream()
                .filter(behavior -> sound.test(behavior)
                        && behavior.eCrossReferences().stream().allMatch(sound))
                .map(FlockCompiler::behavior)
                .toList();
    }

    private static Behavior behavior(org.flockwright.model.Behavior behavior) {
        float weight = (float) behavior.getWeight();
        if (behavior instanceof Separation) {
            return new Behavior.Separation(weight);
        } else if (behavior instanceof Alignment) {
            return new Behavior.Alignment(weight);
        } else if (behavior instanceof Cohesion) {
            return new Behavior.Cohesion(weight);
        } else if (behavior instanceof AvoidObstacles avoid) {
            return new Behavior.AvoidObstacles(weight, (float) avoid.getLookAhead());
        } else if (behavior instanceof AvoidFlock avoid) {
            return new Behavior.AvoidFlock(weight, avoid.getFlock().getId(), (float) avoid.getRange());
        } else if (behavior instanceof Wander wander) {
            return new Behavior.Wander(weight, (float) wander.getPeriod());
        } else if (behavior instanceof FollowField follow) {
            return new Behavior.FollowField(weight, follow.getField().getId());
        } else if (behavior instanceof AvoidCrowding avoid) {
            return new Behavior.AvoidCrowding(weight, (float) avoid.getRange());
        } else if (behavior instanceof TargetedBehavior targeted) {
            return directed(targeted, weight, targeted.getTarget().getId());
        } else if (behavior instanceof FollowPath follow) {
            ControlLine line = follow.getLine();
            return new Behavior.FollowPath(
                    weight, PlainData.polyline(line.getPoints()), PlainData.heights(line), follow.isLoop());
        } else if (behavior instanceof TravelRoute travel) {
            return new Behavior.TravelRoute(weight, travel.getRoute().getId());
        } else if (behavior instanceof StayInZone stay) {
            return new Behavior.StayInZone(weight, stay.getZone().getId());
        } else if (behavior instanceof AvoidWalls avoid) {
            return new Behavior.AvoidWalls(weight, (float) avoid.getRange());
        } else if (behavior instanceof LevelFlight) {
            return new Behavior.LevelFlight(weight);
        }
        throw new IllegalStateException("No compiler for " + behavior.eClass().getName());
    }

    private static Directed directed(TargetedBehavior behavior, float weight, String target) {
        if (behavior instanceof Flee flee) {
            return new Directed.Flee(weight, target, (float) flee.getRange());
        } else if (behavior instanceof Evade evade) {
            return new Directed.Evade(weight, target, (float) evade.getRange());
        } else if (behavior instanceof Hide hide) {
            return new Directed.Hide(weight, target, (float) hide.getRange());
        } else if (behavior instanceof Arrive arrive) {
            return new Directed.Arrive(weight, target, (float) arrive.getSlowingRadius());
        } else if (behavior instanceof Interpose interpose) {
            return new Directed.Interpose(weight, target, interpose.getOther().getId());
        } else if (behavior instanceof OffsetPursuit escort) {
            return new Directed.OffsetPursuit(weight, target, (float) escort.getBehind(), (float) escort.getRight());
        }
        return behavior instanceof Pursue ? new Directed.Pursue(weight, target) : new Directed.Seek(weight, target);
    }
}
