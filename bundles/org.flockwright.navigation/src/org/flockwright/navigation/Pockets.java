package org.flockwright.navigation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.flockwright.runtime.scene.Polyline;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** Finds the dents in an outline: the areas between it and its convex hull. */
public final class Pockets {
    private Pockets() {}

    /** Each dent as the stretch of the ring round it. The edge that closes it, from its last point to its first, is its mouth. */
    public static List<Polyline> of(Polyline ring) {
        Coordinate[] corners = IntStream.range(0, ring.size())
                .mapToObj(point -> new Coordinate(ring.x(point), ring.z(point)))
                .toArray(Coordinate[]::new);
        Geometry hull = new ConvexHull(corners.clone(), new GeometryFactory()).getConvexHull();
        Set<Coordinate> hullCorners = new HashSet<>(List.of(hull.getCoordinates()));
        int[] onHull = IntStream.range(0, ring.size())
                .filter(point -> hullCorners.contains(corners[point]))
                .toArray();
        List<Polyline> pockets = new ArrayList<>();
        for (int index = 0; index < onHull.length; index++) {
            int from = onHull[index];
            int length = 1 + Math.floorMod(onHull[(index + 1) % onHull.length] - from, ring.size());
            if (length > 2) {
                float[] stretch = new float[2 * length];
                for (int value = 0; value < stretch.length; value++) {
                    stretch[value] = ring.coordinates().get((2 * from + value) % (2 * ring.size()));
                }
                pockets.add(new Polyline(stretch));
            }
        }
        return pockets;
    }
}
