package org.flockwright.ui.canvas;

import java.util.Optional;
import org.flockwright.render.Point3;
import org.flockwright.render.Projection;
import org.flockwright.render.Sight;
import org.flockwright.runtime.FlockFrame;
import org.flockwright.ui.play.AgentId;

/** Finds the agent under the pointer. */
final class AgentPicker {
    private AgentPicker() {}

    /** Positions and the reach are in points. */
    static Optional<AgentId> nearest(Sight sight, int x, int y, int reach) {
        Projection projection = sight.camera().project(sight.viewport());
        double scale = sight.viewport().scale();
        double least = Double.POSITIVE_INFINITY;
        AgentId nearest = null;
        for (FlockFrame flock : sight.flocks()) {
            for (int agent = 0; agent < flock.count(); agent++) {
                Point3 view = projection.toView(AgentId.positionOf(flock, agent));
                double distance = Math.hypot(projection.pixelX(view) - x * scale, projection.pixelY(view) - y * scale);
                if (view.z() > Projection.NEAR
                        && distance < least
                        && distance
                                < Math.max(
                                        reach * scale, flock.flock().radius() * projection.pixelsPerMetre(view.z()))) {
                    least = distance;
                    nearest = new AgentId(flock.flock().id(), agent);
                }
            }
        }
        return Optional.ofNullable(nearest);
    }
}
