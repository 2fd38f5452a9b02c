package org.flockwright.model.validation;

import java.util.function.Consumer;
import org.flockwright.files.Decimals;
import org.flockwright.model.AvoidFlock;
import org.flockwright.model.Behavior;
import org.flockwright.model.EdgeRule;
import org.flockwright.model.Flock;
import org.flockwright.model.Locomotion;
import org.flockwright.model.ModelPackage;
import org.flockwright.model.NeighborhoodKind;
import org.flockwright.model.SceneModel;
import org.flockwright.model.Space;
import org.flockwright.model.World;
import org.flockwright.model.value.Meta;

/** The values of a flock make sense together, and in its world. */
final class FlockRule implements Rule {
    /** Discs dropped at random jam at about this share of an area. */
    private static final double JAMMED = 0.8;

    @Override
    public void check(SceneModel scene, Consumer<Problem> report) {
        double mostAgents =
                Meta.range(ModelPackage.Literals.FLOCK__COUNT).orElseThrow().most();
        if (scene.getFlocks().size() > 1
                && scene.getFlocks().stream().mapToLong(Flock::getCount).sum() > mostAgents) {
            report.accept(Problem.error(
                    scene,
                    "its flocks have more than " + Decimals.format(mostAgents) + " agents in all",
                    "lower their counts"));
        }
        for (Flock flock : scene.getFlocks()) {
            checkAlone(flock, report);
            if (scene.getWorld() != null) {
                checkInWorld(flock, scene.getWorld(), report);
            }
        }
    }

    private static void checkAlone(Flock flock, Consumer<Problem> report) {
        if (flock.getSeparationRange() < 2 * flock.getRadius()) {
            report.accept(Problem.warning(
                    flock,
                    "its agents touch before they feel too close",
                    "raise the separation range above " + Decimals.format(2 * flock.getRadius()) + " m"));
        }
        if (flock.getLocomotion() == Locomotion.FORCE && flock.getSpeed() > flock.getMaxSpeed()) {
            report.accept(Problem.warning(
                    flock,
                    "its speed is above its maximum speed, which is therefore ignored",
                    "raise the maximum speed, or lower the speed"));
        }
        for (Behavior behavior : flock.getBehaviors()) {
            if (behavior instanceof AvoidFlock avoid && avoid.getFlock() == flock) {
                report.accept(
                        Problem.warning(avoid, "the flock avoids itself", "choose another flock, or use separation"));
            }
        }
    }

    private static void checkInWorld(Flock flock, World world, Consumer<Problem> report) {
        double half = Math.min(world.getWidth(), world.getDepth()) / 2;
        if (world.getEdges() == EdgeRule.WRAP
                && flock.getNeighborhood() == NeighborhoodKind.RANGE
                && Math.max(flock.getPerceptionRange(), flock.getSeparationRange()) > half) {
            report.accept(Problem.warning(
                    flock,
                    "its agents see flockmates twice, round the wrapping world",
                    "keep its ranges within " + Decimals.format(half) + " m, or enlarge the world"));
        }
        if (flock.getSpace() == Space.SPATIAL && world.getHeight() < 2 * flock.getRadius()) {
            report.accept(Problem.error(
                    flock,
                    "its agents are taller than the world",
                    "raise the world's height to " + Decimals.format(2 * flock.getRadius()) + " m or more"));
        }
        double bodies = flock.getCount() * Math.PI * flock.getRadius() * flock.getRadius();
        if (flock.getSpace() == Space.PLANAR && half > 0 && bodies > JAMMED * world.getWidth() * world.getDepth()) {
            report.accept(
                    Problem.warning(flock, "its agents cannot all fit in the world", "lower the count or the radius"));
        }
    }
}
