package org.flockwright.navigation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** Joins and cuts areas in full precision. An area is its outline and then its holes, each as x and z of its corners. */
public final class Patchwork {
    private static final GeometryFactory GEOMETRY = new GeometryFactory();

    /** A corner this near to the line through its neighbours is only the joint of two pieces. */
    private static final double STRAIGHT = 1e-9;

    /** Closes the cracks that rounding leaves between a solid and the edge of the ground. */
    private static final PrecisionModel NO_SLIVERS = new PrecisionModel(10_000);

    private Patchwork() {}

    /** The pieces, with those that touch or overlap made one. */
    public static List<List<double[]>> joined(List<double[]> pieces) {
        return union(pieces.stream().map(List::of).toList()).stream()
                .flatMap(area ->
                        Footprints.polygonsOf(DouglasPeuckerSimplifier.simplify(area.norm(), STRAIGHT)).stream())
                .map(Patchwork::ringsOf)
                .toList();
    }

    /** The connected areas of the ground that the solids leave free, the largest first. */
    public static List<List<double[]>> freeAreas(List<List<double[]>> ground, List<List<double[]>> solids) {
        Geometry free = OverlayNG.overlay(whole(union(ground)), whole(union(solids)), OverlayNG.DIFFERENCE, NO_SLIVERS);
        return Footprints.polygonsOf(free.norm()).stream()
                .sorted(Comparator.comparingDouble(Polygon::getArea).reversed())
                .map(Patchwork::ringsOf)
                .toList();
    }

    private static Geometry whole(List<Polygon> parts) {
        return GEOMETRY.createMultiPolygon(parts.toArray(Polygon[]::new));
    }

    private static List<Polygon> union(List<List<double[]>> areas) {
        List<Polygon> parts = areas.stream()
                .flatMap(rings -> Footprints.polygonsOf(
                        Footprints.repaired(Footprints.polygon(rings.get(0), rings.subList(1, rings.size()))))
                        .stream())
                .toList();
        return clustersOf(parts).stream()
                .flatMap(cluster ->
                        Footprints.polygonsOf(cluster.size() == 1 ? cluster.get(0) : OverlayNGRobust.union(cluster))
                                .stream())
                .toList();
    }

    /** Many small unions are far quicker than one of everything. */
    private static Collection<List<Geometry>> clustersOf(List<Polygon> parts) {
        STRtree tree = new STRtree();
        IntStream.range(0, parts.size())
                .forEach(part -> tree.insert(parts.get(part).getEnvelopeInternal(), part));
        int[] leaders = IntStream.range(0, parts.size()).toArray();
        IntStream.range(0, parts.size())
                .forEach(part -> tree.query(
                        parts.get(part).getEnvelopeInternal(),
                        other -> leaders[leaderOf((Integer) other, leaders)] = leaderOf(part, leaders)));
        Map<Integer, List<Geometry>> clusters = new LinkedHashMap<>();
        for (int part = 0; part < leaders.length; part++) {
            clusters.computeIfAbsent(leaderOf(part, leaders), leader -> new ArrayList<>())
                    .add(parts.get(part));
        }
        return clusters.values();
    }

    private static int leaderOf(int part, int[] leaders) {
        int at = part;
        while (leaders[at] != at) {
            leaders[at] = leaders[leaders[at]];
            at = leaders[at];
        }
        return at;
    }

    private static List<double[]> ringsOf(Polygon polygon) {
        return Stream.concat(
                        Stream.of(polygon.getExteriorRing()),
                        IntStream.range(0, polygon.getNumInteriorRing()).mapToObj(polygon::getInteriorRingN))
                .map(ring -> Stream.of(ring.getCoordinates())
                        .skip(1)
                        .flatMapToDouble(corner -> DoubleStream.of(corner.x, corner.y))
                        .toArray())
                .toList();
    }
}
