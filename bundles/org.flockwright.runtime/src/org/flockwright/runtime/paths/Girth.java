package org.flockwright.runtime.paths;

import org.flockwright.runtime.scene.Route;

/**
 * What shaping a path needs to know of a group, in metres.
 *
 * @param clearance how far the path keeps off corners
 * @param smallObstacle the group splits round what is no wider than this in the free space
 */
public record Girth(double clearance, double smallObstacle) {
    /** For a backbone that needs no shaping. */
    public static final Girth NONE = new Girth(0, 0);

    /** The radius of a group, in distances between members, over the root of its count. */
    private static final double PACKING = 0.45;

    private static final int FEWEST = 4;
    private static final int MOST = 400;

    /** The clearance is the route's own, or about the radius of the group. */
    public static Girth of(Route route, int count, double radius) {
        int across = route.formation() == Route.Formation.COLUMN ? FEWEST : Math.max(FEWEST, Math.min(count, MOST));
        return new Girth(
                route.clearance() > 0 ? route.clearance() : PACKING * route.pitch(radius) * Math.sqrt(across),
                route.smallObstacle() > 0 ? route.smallObstacle() + 2.1 * radius : 0);
    }
}
