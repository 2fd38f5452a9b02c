package org.flockwright.runtime.internal.steering;

import org.flockwright.runtime.internal.agents.Batch;
import org.flockwright.runtime.internal.agents.Vectors;
import org.flockwright.runtime.scene.Behavior;
import org.flockwright.runtime.scene.Flock;

/** Heads for a point a little way along a path from the nearest one, so it needs no memory of its progress. */
final class PathFollowing implements Steering {
    /** How far ahead the point is, as seconds of travel. */
    private static final float LEAD = 0.7f;

    private final Helm helm;
    private final Vectors corners;
    /** The distance along the path to each corner. A loop ends with its first corner again. */
    private final float[] along;

    private final boolean loop;
    private final float leastLead;
    private final Vectors offset = new Vectors(1);
    private final Vectors still = new Vectors(1);
    private final Vectors unused = new Vectors(Batch.CAPACITY);

    PathFollowing(Behavior.FollowPath path, Flock flock) {
        helm = new Helm(flock, path.weight());
        loop = path.loop();
        leastLead = 2 * flock.radius();
        int points = path.points().size();
        along = new float[loop ? points + 1 : points];
        corners = new Vectors(along.length);
        for (int corner = 0; corner < along.length; corner++) {
            int point = corner % points;
            corners.set(
                    corner,
                    path.points().x(point),
                    flock.spatial() ? Math.max(flock.radius(), path.heights().get(point)) : 0,
                    path.points().z(point));
            if (corner > 0) {
                along[corner] = along[corner - 1]
                        + Vectors.length(
                                corners.x[corner] - corners.x[corner - 1],
                                corners.y[corner] - corners.y[corner - 1],
                                corners.z[corner] - corners.z[corner - 1]);
            }
        }
    }

    @Override
    public void steer(Batch batch, Vectors wanted) {
        for (int i = 0; i < batch.count; i++) {
            steer(batch, i, wanted);
        }
    }

    @Override
    public boolean hasGoal() {
        return !loop;
    }

    @Override
    public boolean hasArrived(Batch batch, int i) {
        helm.forget();
        steer(batch, i, unused);
        return helm.isThere();
    }

    private void steer(Batch batch, int i, Vectors wanted) {
        float length = along[along.length - 1];
        float lead = Math.max(leastLead, LEAD * helm.topSpeed(batch, i));
        float ahead = progressOf(batch, i) + lead;
        // The end is where the whole flock stops, so the braking starts as far before it as the flock is wide.
        if (length == 0 || !loop && ahead + helm.flockRadius() >= length) {
            aimAt(batch, i, length);
            helm.arrive(batch, i, offset, still, helm.flockRadius(), lead, wanted);
        } else {
            aimAt(batch, i, ahead % length);
            helm.go(batch, i, offset, 1, wanted);
        }
    }

    /** The distance along the path to its nearest point. Where it crosses itself, the way that the agent faces decides. */
    private float progressOf(Batch batch, int i) {
        float least = Float.POSITIVE_INFINITY;
        float progress = 0;
        for (int start = 0; start < along.length - 1; start++) {
            float length = Math.max(1e-6f, along[start + 1] - along[start]);
            float unitX = (corners.x[start + 1] - corners.x[start]) / length;
            float unitY = (corners.y[start + 1] - corners.y[start]) / length;
            float unitZ = (corners.z[start + 1] - corners.z[start]) / length;
            float x = batch.position.x[i] - corners.x[start];
            float y = batch.position.y[i] - corners.y[start];
            float z = batch.position.z[i] - corners.z[start];
            float passed = Math.max(0, Math.min(length, x * unitX + y * unitY + z * unitZ));
            float facing = batch.heading.x[i] * unitX + batch.heading.y[i] * unitY + batch.heading.z[i] * unitZ;
            float cost = Vectors.length(x - passed * unitX, y - passed * unitY, z - passed * unitZ)
                    - facing * (leastLead + helm.flockRadius() / 2);
            if (cost < least) {
                least = cost;
                progress = along[start] + passed;
            }
        }
        return progress;
    }

    private void aimAt(Batch batch, int i, float distance) {
        int start = 0;
        while (start < along.length - 2 && along[start + 1] < distance) {
            start++;
        }
        float share = (distance - along[start]) / Math.max(1e-6f, along[start + 1] - along[start]);
        offset.set(
                0,
                between(corners.x, start, share) - batch.position.x[i],
                between(corners.y, start, share) - batch.position.y[i],
                between(corners.z, start, share) - batch.position.z[i]);
    }

    private static float between(float[] values, int start, float share) {
        return values[start] + share * (values[start + 1] - values[start]);
    }
}
