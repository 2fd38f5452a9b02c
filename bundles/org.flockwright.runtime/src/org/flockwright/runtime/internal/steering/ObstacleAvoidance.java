package org.flockwright.runtime.internal.steering;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.flockwright.runtime.internal.Surroundings;
import org.flockwright.runtime.internal.agents.Batch;
import org.flockwright.runtime.internal.agents.Vectors;
import org.flockwright.runtime.internal.space.Probe;
import org.flockwright.runtime.internal.space.Solids;
import org.flockwright.runtime.scene.Behavior;
import org.flockwright.runtime.scene.Bounds;
import org.flockwright.runtime.scene.Directed;
import org.flockwright.runtime.scene.Flock;
import org.flockwright.runtime.scene.Movement;
import org.flockwright.runtime.scene.World;

/**
 * Looks ahead with a feeler as wide as the body. When it hits, tries feelers farther and farther to each side, and
 * steers to the best. Steering off the normal of the hit would be cheaper, but leads into corners and misses doors.
 */
final class ObstacleAvoidance implements Steering {
    private static final int FEELERS_TO_EACH_SIDE = 8;
    private static final int REFINEMENTS = 3;
    /** The share of the feeler's length that turning right round must gain to be worth it. */
    private static final double COST_OF_A_HALF_TURN = 0.7;
    /** The turn, in half turns, that calls for the full strength. */
    private static final double URGENT_TURN = 0.2;
    /** The rise for each metre at which a flier goes over an obstacle and not round it. */
    private static final float CLIMB = 0.3f;
    /** The feeler's width, in body widths, where there is room. */
    private static final double COMFORT = 2.5;
    /** How far from a containing edge its pull reaches, in feeler lengths, and how strong it is at the edge. */
    private static final double EDGE_BAND = 2;

    private static final double EDGE_PULL = 0.06;

    private static final int ANGLES = FEELERS_TO_EACH_SIDE << REFINEMENTS;
    private static final double[] COSINES = table(StrictMath::cos);
    private static final double[] SINES = table(StrictMath::sin);

    private final Flock flock;
    private final World world;
    private final Solids solids;
    private final Probe probe;
    private final float lookAhead;

    /** Whether it may be meant to land, so that it must not be kept off the ground. */
    private final boolean lands;

    private double x;
    private double z;
    private double aheadX;
    private double aheadZ;
    private double length;
    private double feelerRadius;

    ObstacleAvoidance(Behavior.AvoidObstacles avoid, Flock flock, Surroundings surroundings) {
        this.flock = flock;
        world = surroundings.world();
        solids = surroundings.solids();
        probe = new Probe(solids);
        lookAhead = avoid.lookAhead();
        lands = flock.behaviors().stream()
                .anyMatch(behavior -> behavior instanceof Directed.Arrive && behavior.weight() > 0);
    }

    private static double[] table(DoubleUnaryOperator function) {
        return IntStream.rangeClosed(0, ANGLES)
                .mapToDouble(angle -> function.applyAsDouble(Math.PI * angle / ANGLES))
                .toArray();
    }

    @Override
    public void steer(Batch batch, Vectors wanted) {
        wanted.clear(0, batch.count);
        boolean keepsSpeed = flock.movement().locomotion() == Movement.Locomotion.HEADING;
        for (int i = 0; i < batch.count; i++) {
            float speed = keepsSpeed ? flock.movement().speed() * batch.pace[i] : batch.velocity.length(i);
            length = speed * lookAhead;
            if (length > 0) {
                x = batch.position.x[i];
                z = batch.position.z[i];
                turnAside(batch, i, keepsSpeed ? batch.heading : batch.velocity, wanted);
                wanted.y[i] = flock.spatial() ? climbOrDive(batch, i) : 0;
                if (world.edges() == World.EdgeRule.CONTAIN) {
                    Bounds bounds = world.bounds();
                    wanted.add(
                            i, inward(x - bounds.minX(), bounds.width()), 0, inward(z - bounds.minZ(), bounds.depth()));
                }
            }
        }
    }

    /** A gentle pull away from the world's edges. Turning just enough would leave flocks circling along them for ever. */
    private float inward(double fromStart, double size) {
        double band = Math.min(size / 4, EDGE_BAND * length);
        return (float) (EDGE_PULL * (Math.max(0, 1 - fromStart / band) - Math.max(0, 1 - (size - fromStart) / band)));
    }

    private void turnAside(Batch batch, int i, Vectors motion, Vectors wanted) {
        double comfort = COMFORT * flock.radius();
        float underside = Math.max(0, batch.position.y[i] - flock.radius());
        double level = Vectors.length(motion.x[i], 0, motion.z[i]);
        if (level == 0 || !probe.collectAcrossEdges(x, z, length + comfort, underside, flock.spatial() ? CLIMB : 0)) {
            return;
        }
        aheadX = motion.x[i] / level;
        aheadZ = motion.z[i] / level;
        // A feeler that already overlaps a wall would hit at once, or not at all, with the least change of heading.
        feelerRadius = Math.min(comfort, 0.75 * probe.gap(x, z) + 0.2 * flock.radius());
        double free = freeShare(0);
        if (free < 1) {
            int angle = bestAngle(free);
            double urgency = Math.min(1, Math.abs(angle) / (URGENT_TURN * ANGLES)) * (1 - 0.7 * free);
            double side = Integer.signum(angle) * urgency;
            double brake = urgency * (1 - free) * (1 - free) * (1 - COSINES[Math.abs(angle)]) / 2;
            wanted.set(i, (float) (-aheadZ * side - aheadX * brake), 0, (float) (aheadX * side - aheadZ * brake));
        }
    }

    /** The turn that best trades clear way against the size of the turn. Its sign is the side. */
    private int bestAngle(double freeAhead) {
        int stride = 1 << REFINEMENTS;
        int best = 0;
        double bestFree = freeAhead;
        for (int angle = stride; angle <= ANGLES && 1 - cost(angle) > bestFree - cost(best); angle += stride) {
            for (int side = 1; side >= -1; side -= 2) {
                double free = freeShare(side * angle);
                if (free - cost(angle) > bestFree - cost(best)) {
                    best = side * angle;
                    bestFree = free;
                }
            }
        }
        // Closing in on the edge of the clear way makes the steering fade as the agent turns, and not switch off.
        for (int step = stride / 2; step > 0 && bestFree == 1; step /= 2) {
            int tighter = best - Integer.signum(best) * step;
            best = freeShare(tighter) == 1 ? tighter : best;
        }
        return best;
    }

    private static double cost(int angle) {
        return COST_OF_A_HALF_TURN * Math.abs(angle) / ANGLES;
    }

    /** The share of a feeler that is clear, at an angle from the way that the agent moves. */
    private double freeShare(int angle) {
        double cosine = COSINES[Math.abs(angle)];
        double sine = Integer.signum(angle) * SINES[Math.abs(angle)];
        return probe.sweep(x, z, aheadX * cosine - aheadZ * sine, aheadZ * cosine + aheadX * sine, feelerRadius, length)
                / length;
    }

    private float climbOrDive(Batch batch, int i) {
        float y = batch.position.y[i];
        float reach = (float) length;
        float margin = Math.min(world.height() / 3, 3 * flock.radius() + reach / 3);
        float soon = y + batch.heading.y[i] * reach;
        float skyline = solids.skyline(x, z, reach);
        float clearance =
                soon - (skyline == 0 || soon - skyline >= Math.max(margin, flock.radius()) ? 0 : floorAhead(batch, i));
        // Coming in to land, it minds only a course that would really hit.
        float lack = lands ? (flock.radius() - clearance) / margin : 1 - clearance / margin;
        float up = Math.min(1, Math.max(0, lack));
        float down = Math.min(1, Math.max(0, 1 - (world.height() - soon) / margin));
        return (up - down) / 2;
    }

    /** The highest of the tops ahead that it can climb over. */
    private float floorAhead(Batch batch, int i) {
        float reach = (float) length;
        float floor = 0;
        for (float distance = 0; distance <= reach; distance += reach / 2) {
            float height = solids.heightAt(
                    (float) x + batch.heading.x[i] * distance, (float) z + batch.heading.z[i] * distance);
            floor = height > floor && height < batch.position.y[i] + CLIMB * distance ? height : floor;
        }
        return floor;
    }
}
