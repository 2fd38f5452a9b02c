package org.flockwright.navigation;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flockwright.runtime.paths.FreeSpace;
import org.flockwright.runtime.paths.Pathfinder;
import org.flockwright.runtime.paths.Position;
import org.flockwright.runtime.scene.Polyline;
import org.flockwright.runtime.scene.Roadmap;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Triangle;

/**
 * The Voronoi diagram of the edges of a free space, from the Delaunay triangles of points along them. Each triangle is a node, and each side that two share is a link. So it joins exactly what the space joins, also where points lie on a grid.
 */
public final class MedialAxis {
    private static final double MOST_SAMPLES = 120_000;
    private static final double SAMPLES_ACROSS = 200;
    private static final double COARSEST = 0.5;

    /** A branch is cut back while the two walls that it lies between meet at about a right angle or more, as in a room's corner. */
    private static final double TWIG = 1.6;

    private final Pathfinder paths;
    private final Mesher mesh;

    public MedialAxis(Roadmap space) {
        paths = new Pathfinder(space);
        mesh = new Mesher(samples(paths.space(), space.corners()));
    }

    private static List<Coordinate[]> samples(FreeSpace space, Polyline corners) {
        List<Position> points = Position.listOf(corners);
        double perimeter = IntStream.range(0, points.size())
                .mapToDouble(corner -> points.get(corner).distanceTo(points.get(space.after(corner))))
                .sum();
        double spacing = Math.max(
                perimeter / MOST_SAMPLES,
                Math.min(
                        COARSEST,
                        Math.max(corners.bounds().width(), corners.bounds().depth()) / SAMPLES_ACROSS));
        return IntStream.range(0, points.size())
                .mapToObj(corner -> {
                    Position from = points.get(corner);
                    Position to = points.get(space.after(corner));
                    int pieces = (int) Math.ceil(from.distanceTo(to) / spacing);
                    return IntStream.rangeClosed(0, pieces)
                            .mapToObj(piece -> piece == pieces ? to : from.toward(to, piece / (double) pieces))
                            .map(point -> new Coordinate(point.x(), point.z()))
                            .toArray(Coordinate[]::new);
                })
                .toList();
    }

    public Roadmap.Graph graph(Stages stages) {
        stages.reach("Tracing the Voronoi diagram", 0.85);
        boolean[] kept = prune();
        GraphSketch graph = new GraphSketch();
        Position[] nodes = new Position[kept.length];
        Arrays.setAll(nodes, triangle -> kept[triangle] ? nodeOf(triangle) : null);
        Stream.of(nodes).filter(Objects::nonNull).forEach(graph::add);
        stages.reach("Linking the Voronoi diagram", 0.92);
        for (int edge = 0; edge < mesh.start.length; edge++) {
            if (isOpen(edge, kept) && edge < mesh.twin[edge]) {
                // Where the samples are too coarse for a straight link, it goes round what is in the way.
                List<Position> way = paths.shortest(nodes[edge / 3], nodes[mesh.twin[edge] / 3])
                        .orElse(List.of());
                for (int index = 1; index < way.size(); index++) {
                    graph.link(way.get(index - 1), way.get(index), 1);
                    graph.link(way.get(index), way.get(index - 1), 1);
                }
            }
        }
        return graph.finish();
    }

    private boolean isOpen(int edge, boolean[] kept) {
        return kept[edge / 3] && !mesh.fixed[edge] && kept[mesh.twin[edge] / 3];
    }

    private boolean[] prune() {
        boolean[] kept = mesh.inside.clone();
        for (int first = 0; first < kept.length; first++) {
            for (int triangle = first; kept[triangle]; ) {
                int[] open = IntStream.range(3 * triangle, 3 * triangle + 3)
                        .filter(edge -> isOpen(edge, kept))
                        .toArray();
                if (open.length != 1 || lengthOf(open[0]) > TWIG * radiusOf(mesh.twin[open[0]] / 3)) {
                    break;
                }
                kept[triangle] = false;
                triangle = mesh.twin[open[0]] / 3;
            }
        }
        return kept;
    }

    private double lengthOf(int edge) {
        return mesh.points[mesh.start[edge]].distance(mesh.points[mesh.end(edge)]);
    }

    private Triangle shapeOf(int triangle) {
        return new Triangle(
                mesh.points[mesh.start[3 * triangle]],
                mesh.points[mesh.start[3 * triangle + 1]],
                mesh.points[mesh.start[3 * triangle + 2]]);
    }

    private double radiusOf(int triangle) {
        return shapeOf(triangle).circumcentre().distance(shapeOf(triangle).p0);
    }

    /** The centre of its circle, unless a wall is in the way of that. */
    private Position nodeOf(int triangle) {
        Coordinate middle = shapeOf(triangle).centroid();
        Coordinate centre = shapeOf(triangle).circumcentre();
        Position inside = paths.nearestFree(new Position(middle.x, middle.y), 1).orElseThrow();
        Position node = paths.space().snap(new Position(centre.x, centre.y));
        return paths.space().contains(node) && paths.feeler().isClear(inside, node) ? node : inside;
    }
}
