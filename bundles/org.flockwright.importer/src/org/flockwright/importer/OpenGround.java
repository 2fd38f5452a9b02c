package org.flockwright.importer;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.flockwright.model.value.Points;

/** Finds where a new flock should start. An agent in a sealed pocket could only spin. */
final class OpenGround {
    private OpenGround() {}

    /** The first of some free areas, with only those holes that may hold another, since agents avoid the rest anyway. */
    static List<double[]> largestOf(List<List<double[]>> areas) {
        List<double[]> largest = areas.get(0);
        TreeMap<Double, List<Double>> pockets = new TreeMap<>();
        areas.stream()
                .skip(1)
                .map(area -> area.get(0))
                .forEach(outline -> pockets.computeIfAbsent(outline[0], x -> new ArrayList<>())
                        .add(outline[1]));
        return Stream.concat(
                        Stream.of(largest.get(0)),
                        largest.stream().skip(1).filter(hole -> holdsAny(new Points(hole).bounds(), pockets)))
                .toList();
    }

    private static boolean holdsAny(Rectangle2D hole, TreeMap<Double, List<Double>> corners) {
        return corners.subMap(hole.getMinX(), true, hole.getMaxX(), true).values().stream()
                .flatMap(List::stream)
                .anyMatch(z -> z >= hole.getMinY() && z <= hole.getMaxY());
    }
}
