package org.flockwright.navigation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.relateng.IntersectionMatrixPattern;
import org.locationtech.jts.operation.relateng.RelateNG;

/** Measures the ground that a set of footprints covers, counting overlaps once. */
public final class UnionArea {
    private UnionArea() {}

    public static double of(List<Geometry> footprints) {
        List<Geometry> parts = footprints.stream()
                .filter(part -> !part.isEmpty())
                .map(Footprints::repaired)
                .toList();
        boolean[] overlaps = findOverlaps(parts);
        // A union is slow, and the thousands of outlines in a tile level need none.
        double area = 0;
        List<Geometry> tangled = new ArrayList<>();
        for (int index = 0; index < parts.size(); index++) {
            if (overlaps[index]) {
                tangled.add(parts.get(index));
            } else {
                area += parts.get(index).getArea();
            }
        }
        return tangled.isEmpty() ? area : area + OverlayNGRobust.union(tangled).getArea();
    }

    private static boolean[] findOverlaps(List<Geometry> parts) {
        STRtree tree = new STRtree();
        for (int index = 0; index < parts.size(); index++) {
            tree.insert(parts.get(index).getEnvelopeInternal(), index);
        }
        boolean[] overlaps = new boolean[parts.size()];
        // The larger of each pair is the one worth indexing.
        Comparator<Integer> bySize = Comparator.<Integer>comparingDouble(
                        index -> parts.get(index).getEnvelopeInternal().getArea())
                .thenComparing(index -> index);
        for (int index = 0; index < parts.size(); index++) {
            RelateNG larger = RelateNG.prepare(parts.get(index));
            for (Object found : tree.query(parts.get(index).getEnvelopeInternal())) {
                int other = (Integer) found;
                if (bySize.compare(other, index) < 0
                        && !(overlaps[index] && overlaps[other])
                        && larger.evaluate(parts.get(other), IntersectionMatrixPattern.INTERIOR_INTERSECTS)) {
                    overlaps[index] = true;
                    overlaps[other] = true;
                }
            }
        }
        return overlaps;
    }
}
