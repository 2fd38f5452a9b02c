package org.flockwright.model.edit;

import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.flockwright.files.Decimals;
import org.flockwright.model.Circle;
import org.flockwright.model.ControlLine;
import org.flockwright.model.Element;
import org.flockwright.model.Field;
import org.flockwright.model.Flock;
import org.flockwright.model.Marker;
import org.flockwright.model.Obstacle;
import org.flockwright.model.Polygon;
import org.flockwright.model.Route;
import org.flockwright.model.Wall;
import org.flockwright.model.Waypoint;
import org.flockwright.model.Zone;
import org.flockwright.model.value.Heights;
import org.flockwright.model.value.Points;

/**
 * Where an element is at one moment, in one form for every kind. A drag takes it at the start and works from it, so
 * rounding does not add up. The y of the geometry classes is the ground's z.
 *
 * @param rings an outline and its holes, the points of a line, or the one point of a circle or marker
 * @param reach how far it spreads round those: a circle's radius, or half of a wall's thickness
 */
public record Placement(Element element, List<Points> rings, boolean closed, double reach) {
    /** A corner, or the edge that starts at it. */
    public record Corner(int ring, int point) {}

    private static final int PLACES = 4;

    /** Empty for what has no place of its own, such as a flock. */
    public static Optional<Placement> of(Element element) {
        EObject shape = shapeOf(element);
        if (shape instanceof Polygon polygon && polygon.getOutline() != null) {
            return from(
                    element,
                    Stream.concat(Stream.of(polygon.getOutline()), polygon.getHoles().stream())
                            .toList(),
                    true,
                    0);
        } else if (shape instanceof Wall wall && wall.getPoints() != null) {
            return from(element, List.of(wall.getPoints()), false, wall.getThickness() / 2);
        } else if (shape instanceof ControlLine line && line.getPoints() != null) {
            return from(element, List.of(line.getPoints()), false, 0);
        } else if (shape instanceof Circle circle) {
            return from(element, List.of(new Points(circle.getX(), circle.getZ())), false, circle.getRadius());
        } else if (shape instanceof Marker marker) {
            return from(element, List.of(new Points(marker.getX(), marker.getZ())), false, 0);
        } else if (shape instanceof Waypoint point) {
            return from(element, List.of(new Points(point.getX(), point.getZ())), false, 0);
        } else if (shape instanceof Route route && route.getPoints() != null) {
            return from(element, List.of(route.getPoints()), false, 0);
        }
        return Optional.empty();
    }

    /** What stands for these elements on the ground: a flock's spawn zone, a field's lines, and the rest themselves. */
    public static List<Placement> standingFor(Collection<? extends Element> elements) {
        return elements.stream()
                .<Element>flatMap(element -> element instanceof Flock flock
                        ? Stream.ofNullable(flock.getSpawnZone())
                        : element instanceof Field field ? field.getLines().stream() : Stream.of(element))
                .distinct()
                .flatMap(element -> of(element).stream())
                .toList();
    }

    public static Optional<Rectangle2D> boundsOf(List<Placement> placements) {
        return placements.stream().map(Placement::bounds).reduce(Rectangle2D::createUnion);
    }

    public Rectangle2D bounds() {
        Rectangle2D box = rings.get(0).bounds();
        box.setRect(box.getX() - reach, box.getY() - reach, box.getWidth() + 2 * reach, box.getHeight() + 2 * reach);
        return box;
    }

    /** The distance from a point to its outline, from outside or inside. */
    public double distanceToOutline(double x, double z) {
        return Math.abs(edge(nearestEdge(x, z)).ptSegDist(x, z) - reach);
    }

    public boolean contains(double x, double z) {
        if (!closed) {
            return edge(nearestEdge(x, z)).ptSegDist(x, z) <= reach;
        }
        return corners()
                                .map(this::edge)
                                .filter(edge -> edge.y1 > z != edge.y2 > z
                                        && x < edge.x1 + (z - edge.y1) / (edge.y2 - edge.y1) * (edge.x2 - edge.x1))
                                .count()
                        % 2
                == 1;
    }

    public Corner nearestEdge(double x, double z) {
        return corners()
                .min(Comparator.comparingDouble(corner -> edge(corner).ptSegDistSq(x, z)))
                .orElseThrow();
    }

    public Stream<Corner> corners() {
        return IntStream.range(0, rings.size())
                .boxed()
                .flatMap(ring -> IntStream.range(0, rings.get(ring).size()).mapToObj(point -> new Corner(ring, point)));
    }

    /** The edge from a corner to the next; at the end of a line it has no length. */
    public Line2D.Double edge(Corner corner) {
        Points ring = rings.get(corner.ring());
        int next = corner.point() + 1 < ring.size() ? corner.point() + 1 : closed ? 0 : corner.point();
        return new Line2D.Double(ring.x(corner.point()), ring.z(corner.point()), ring.x(next), ring.z(next));
    }

    /** Puts the element where the transform takes this placement. A circle stays round, and a wall keeps its thickness. */
    public void applyTransformed(AffineTransform transform) {
        write(rings.stream()
                .map(ring -> {
                    double[] moved = ring.toArray();
                    transform.transform(moved, 0, moved, 0, ring.size());
                    // A drag that ends where it began must leave finer numbers as they were.
                    return transform.isIdentity()
                            ? ring
                            : new Points(
                                    Arrays.stream(moved).map(Placement::tidy).toArray());
                })
                .toList());
        if (shapeOf(element) instanceof Circle circle) {
            double growth = Math.sqrt(Math.abs(transform.getDeterminant()));
            circle.setRadius(Math.abs(growth - 1) < 1e-9 ? reach : Math.max(0.001, tidy(reach * growth)));
        }
    }

    public void applyMoved(Corner corner, double x, double z) {
        write(withRing(corner.ring(), rings.get(corner.ring()).spliced(corner.point(), 1, tidy(x), tidy(z))));
    }

    /** Whether it has corners that can be added and removed. */
    public boolean hasEdges() {
        return rings.get(0).size() > 1;
    }

    /** Adds a corner within an edge. */
    public void applyInserted(Corner edge, double x, double z) {
        changeHeights(heights -> heights.add(
                edge.point() + 1,
                (heights.get(edge.point()) + heights.get(Math.min(edge.point() + 1, heights.size() - 1))) / 2));
        write(withRing(edge.ring(), rings.get(edge.ring()).spliced(edge.point() + 1, 0, tidy(x), tidy(z))));
    }

    /** Removes a corner, or the whole of a hole that would be left with too few. Returns false if it cannot go. */
    public boolean applyRemoved(Corner corner) {
        Points ring = rings.get(corner.ring());
        boolean spare = ring.size() > (closed ? 3 : 2);
        if (spare) {
            changeHeights(heights -> heights.remove(corner.point()));
            write(withRing(corner.ring(), ring.spliced(corner.point(), 1)));
        } else if (corner.ring() > 0) {
            write(IntStream.range(0, rings.size())
                    .filter(index -> index != corner.ring())
                    .mapToObj(rings::get)
                    .toList());
        }
        return spare || corner.ring() > 0;
    }

    /** Keeps a height for each point with its point. */
    private void changeHeights(Consumer<List<Double>> change) {
        if (element instanceof ControlLine line
                && line.getHeights().values().size() == rings.get(0).size()) {
            List<Double> heights = new ArrayList<>(line.getHeights().values());
            change.accept(heights);
            line.setHeights(new Heights(heights));
        }
    }

    private List<Points> withRing(int index, Points ring) {
        List<Points> changed = new ArrayList<>(rings);
        changed.set(index, ring);
        return changed;
    }

    private void write(List<Points> changed) {
        EObject shape = shapeOf(element);
        Points first = changed.get(0);
        if (shape instanceof Polygon polygon) {
            polygon.setOutline(first);
            if (!polygon.getHoles().equals(changed.subList(1, changed.size()))) {
                polygon.getHoles().clear();
                polygon.getHoles().addAll(changed.subList(1, changed.size()));
            }
        } else if (shape instanceof Wall wall) {
            wall.setPoints(first);
        } else if (shape instanceof ControlLine line) {
            line.setPoints(first);
        } else if (shape instanceof Circle circle) {
            circle.setX(first.x(0));
            circle.setZ(first.z(0));
        } else if (shape instanceof Marker marker) {
            marker.setX(first.x(0));
            marker.setZ(first.z(0));
        } else if (shape instanceof Waypoint point) {
            point.setX(first.x(0));
            point.setZ(first.z(0));
        } else if (shape instanceof Route route) {
            route.setPoints(first);
        }
    }

    private static Optional<Placement> from(Element element, List<Points> rings, boolean closed, double reach) {
        return rings.get(0).size() == 0 ? Optional.empty() : Optional.of(new Placement(element, rings, closed, reach));
    }

    private static EObject shapeOf(Element element) {
        return element instanceof Obstacle obstacle
                ? obstacle.getShape()
                : element instanceof Zone zone ? zone.getShape() : element;
    }

    private static double tidy(double coordinate) {
        return Decimals.round(coordinate, PLACES);
    }
}
