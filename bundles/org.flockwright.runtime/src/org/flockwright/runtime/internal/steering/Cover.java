package org.flockwright.runtime.internal.steering;

import java.util.List;
import org.flockwright.runtime.internal.agents.Batch;
import org.flockwright.runtime.internal.agents.Vectors;
import org.flockwright.runtime.scene.Bounds;
import org.flockwright.runtime.scene.Flock;
import org.flockwright.runtime.scene.Obstacle;
import org.flockwright.runtime.scene.Shape;

/** Finds the nearest place behind an obstacle, as seen from a threat. Each obstacle counts as the circle round it. */
final class Cover {
    /** How far behind the circle the place is, in body radii. */
    private static final float MARGIN = 3;

    /** From the agent to the place found. */
    final Vectors offset = new Vectors(1);

    private final float range;
    private final float margin;
    /** The centre of each obstacle, with its height as y. */
    private final Vectors tops;

    private final float[] radii;
    private float room;

    Cover(List<Obstacle> obstacles, Flock flock, float range) {
        this.range = range;
        margin = MARGIN * flock.radius();
        tops = new Vectors(obstacles.size());
        radii = new float[obstacles.size()];
        for (int index = 0; index < radii.length; index++) {
            Shape shape = obstacles.get(index).shape();
            Bounds box = shape.bounds();
            tops.set(index, box.minX() + box.width() / 2, obstacles.get(index).height(), box.minZ() + box.depth() / 2);
            radii[index] = shape instanceof Shape.Circle circle
                    ? circle.radius()
                    : Vectors.length(box.width(), 0, box.depth()) / 2;
        }
    }

    /** Takes the offset from the agent to the threat, and says whether there is cover within the range. */
    boolean find(Batch batch, int i, Vectors threat) {
        float least = range;
        for (int index = 0; index < radii.length; index++) {
            float centreX = tops.x[index] - batch.position.x[i];
            float centreZ = tops.z[index] - batch.position.z[i];
            float awayX = centreX - threat.x[0];
            float awayZ = centreZ - threat.z[0];
            float share = (radii[index] + margin) / Math.max(1e-6f, Vectors.length(awayX, 0, awayZ));
            float x = centreX + awayX * share;
            // A flier must also get below the top.
            float y = Math.min(0, Math.max(tops.y[index] / 2, margin) - batch.position.y[i]);
            float z = centreZ + awayZ * share;
            if (Vectors.length(x, y, z) < least) {
                least = Vectors.length(x, y, z);
                offset.set(0, x, y, z);
                room = radii[index] / 2;
            }
        }
        return least < range;
    }

    /** How far from the place found an agent is still hidden. */
    float room() {
        return room;
    }
}
