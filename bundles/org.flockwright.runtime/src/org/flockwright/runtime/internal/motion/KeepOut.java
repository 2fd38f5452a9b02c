package org.flockwright.runtime.internal.motion;

import org.flockwright.runtime.internal.Surroundings;
import org.flockwright.runtime.internal.agents.Batch;
import org.flockwright.runtime.internal.agents.Vectors;
import org.flockwright.runtime.internal.space.Probe;
import org.flockwright.runtime.internal.space.Solids;
import org.flockwright.runtime.scene.Bounds;
import org.flockwright.runtime.scene.Flock;
import org.flockwright.runtime.scene.World;

/**
 * Moves agents by their velocities, and keeps them out of every obstacle whatever the steering wanted.
 *
 * <p>A body is swept along the ground at its old height and slides along what it meets, so no speed takes it through a
 * thin wall. Then a flier rises or sinks, between the ceiling and whatever is under it.
 */
public final class KeepOut {
    private static final int MOST_SLIDES = 3;

    private final World world;
    private final Bounds bounds;
    private final Body body;
    private final Solids solids;
    private final Probe probe;
    private final Spawner spawner;
    private final Drive drive;
    private final Contacts contacts;

    /** Only a group can afford to stop a slide at a flockmate. A flock with no right of way would lock in a dead end. */
    private final boolean givesWay;

    private final boolean mayMeetSomething;
    private final float timeStep;

    /** Where the last {@link #slide} ended. */
    private float endX;

    private float endZ;

    public KeepOut(Flock flock, Surroundings surroundings, Spawner spawner, Drive drive, Contacts contacts) {
        this.contacts = contacts;
        givesWay = !surroundings.groups().isEmpty();
        world = surroundings.world();
        bounds = world.bounds();
        body = new Body(flock, world);
        solids = surroundings.solids();
        mayMeetSomething = flock.spatial() || !solids.isEmpty();
        probe = new Probe(solids);
        this.spawner = spawner;
        this.drive = drive;
        timeStep = (float) world.timeStep();
    }

    public void move(Batch batch) {
        Vectors end = batch.wanted;
        end.copy(0, batch.position, 0, batch.count);
        end.addScaled(batch.velocity, timeStep, batch.count);
        for (int i = 0; i < batch.count; i++) {
            if (!bounds.contains(end.x[i], end.z[i]) || mayMeetSomething && !isInTheOpen(batch, i, end.y[i])) {
                moveWithCare(batch, i);
                end.set(i, batch.position.x[i], batch.position.y[i], batch.position.z[i]);
            }
        }
        batch.position.copy(0, end, 0, batch.count);
    }

    /** Whether the move to a height can meet no obstacle, and neither the ground nor the ceiling. */
    private boolean isInTheOpen(Batch batch, int i, float y) {
        float reach = reachOf(batch.velocity.x[i] * timeStep, batch.velocity.z[i] * timeStep);
        float skyline = solids.skyline(batch.position.x[i], batch.position.z[i], reach);
        return body.spatial()
                ? y <= body.ceiling() && y > skyline + reach && batch.position.y[i] > skyline + reach
                : skyline == 0;
    }

    private void moveWithCare(Batch batch, int i) {
        Vectors position = batch.position;
        slide(batch, i, position.x[i], position.z[i], batch.velocity.x[i] * timeStep, batch.velocity.z[i] * timeStep);
        if (bounds.contains(endX, endZ) || crossEdge(batch, i)) {
            position.x[i] = endX;
            position.z[i] = endZ;
            if (body.spatial()) {
                riseOrSink(batch, i);
            }
        }
    }

    private float reachOf(float moveX, float moveZ) {
        return Math.abs(moveX) + Math.abs(moveZ) + body.radius() + 4 * body.skin();
    }

    private void slide(Batch batch, int i, float x, float z, float moveX, float moveZ) {
        endX = x + moveX;
        endZ = z + moveZ;
        if (probe.collect(x, z, reachOf(moveX, moveZ), body.underside(batch.position.y[i]), 0)) {
            slideAlongOutlines(batch, i, x, z, moveX, moveZ);
            if (givesWay
                    && batch.touching[i] > 0
                    && x == batch.position.x[i]
                    && z == batch.position.z[i]
                    && (endX != x + moveX || endZ != z + moveZ)) {
                float share = contacts.shareThatFits(batch, i, endX - x, endZ - z);
                batch.velocity.scale(i, share);
                endX = share < 1 ? x + share * (endX - x) : endX;
                endZ = share < 1 ? z + share * (endZ - z) : endZ;
            }
            // The last word, whatever the arithmetic of the slide did in a tight corner.
            if (probe.gap(endX, endZ) < body.radius()) {
                endX = x;
                endZ = z;
            }
        }
    }

    private void slideAlongOutlines(Batch batch, int i, double startX, double startZ, double moveX, double moveZ) {
        double x = startX;
        double z = startZ;
        double restX = moveX;
        double restZ = moveZ;
        for (int slide = 0; slide < MOST_SLIDES; slide++) {
            double length = Math.sqrt(restX * restX + restZ * restZ);
            if (length == 0) {
                break;
            }
            double share =
                    probe.sweep(x, z, restX / length, restZ / length, body.radius() + body.skin(), length) / length;
            x += restX * share;
            z += restZ * share;
            if (share == 1) {
                break;
            }
            double gap = probe.faceHit(x, z);
            double into = (restX * probe.normalX() + restZ * probe.normalZ()) * (1 - share);
            // Leaning outward keeps a slide from hitting the same outline again, and from creeping in by rounding.
            double outward = Math.max(0, body.radius() + body.skin() - gap) + 1e-3 * body.skin();
            restX = restX * (1 - share) + (outward - into) * probe.normalX();
            restZ = restZ * (1 - share) + (outward - into) * probe.normalZ();
            drive.glance(batch, i, (float) probe.normalX(), 0, (float) probe.normalZ());
        }
        endX = (float) x;
        endZ = (float) z;
    }

    /** Applies the edge rule to an agent that would leave the world, and says whether it goes on to the slide's end. */
    private boolean crossEdge(Batch batch, int i) {
        float edgeX = Math.max(bounds.minX(), Math.min(bounds.maxX(), endX));
        float edgeZ = Math.max(bounds.minZ(), Math.min(bounds.maxZ(), endZ));
        float beyondX = endX - edgeX;
        float beyondZ = endZ - edgeZ;
        if (world.edges() == World.EdgeRule.RESPAWN && spawner.respawn(batch, i, probe)) {
            return false;
        }
        float entryX = beyondX > 0 ? bounds.minX() : beyondX < 0 ? bounds.maxX() : edgeX;
        float entryZ = beyondZ > 0 ? bounds.minZ() : beyondZ < 0 ? bounds.maxZ() : edgeZ;
        if (world.edges() == World.EdgeRule.WRAP && body.fits(probe, entryX, batch.position.y[i], entryZ)) {
            slide(batch, i, entryX, entryZ, beyondX % bounds.width(), beyondZ % bounds.depth());
            if (bounds.contains(endX, endZ)) {
                return true;
            }
        }
        float beyond = Math.max(Float.MIN_NORMAL, Vectors.length(beyondX, 0, beyondZ));
        drive.glance(batch, i, -beyondX / beyond, 0, -beyondZ / beyond);
        return false;
    }

    private void riseOrSink(Batch batch, int i) {
        float old = batch.position.y[i];
        float y = old + batch.velocity.y[i] * timeStep;
        if (y > body.ceiling()) {
            y = body.ceiling();
            drive.glance(batch, i, 0, -1, 0);
        } else if (y < old) {
            float lowest = Math.min(old, body.restingOn(probe.floorUnder(endX, endZ, body.radius())));
            if (y < lowest) {
                y = lowest;
                drive.glance(batch, i, 0, 1, 0);
            }
        }
        batch.position.y[i] = y;
    }
}
