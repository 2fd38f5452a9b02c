package org.flockwright.render;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.flockwright.runtime.scene.Bounds;
import org.flockwright.runtime.scene.Field;

/** Draws control lines, and the flow of fields as arrows or streamlines. */
final class FlowPainter {
    private static final double POINTS_APART = 26;
    private static final int MOST_SEEDS_ALONG = 90;
    private static final int STEPS_PER_GAP = 3;
    private static final int MOST_STEPS = 900;
    private static final int STEPS_BETWEEN_HEADS = 24;

    private final GroundPainter pen;
    private final Projection projection;
    private final Palette palette;
    private final Bounds area;
    private final double gap;
    private final float[] sample = new float[3];

    FlowPainter(GroundPainter pen, Projection projection, Palette palette, Bounds world) {
        this.pen = pen;
        this.projection = projection;
        this.palette = palette;
        gap = pen.metresFor(POINTS_APART);
        area = pen.areaInSight(world, gap * MOST_SEEDS_ALONG);
    }

    void paintLine(Stage.Arrow line, boolean selected) {
        List<Point3> points = IntStream.range(0, line.points().size())
                .mapToObj(point -> new Point3(
                        line.points().x(point),
                        line.heights().get(point),
                        line.points().z(point)))
                .toList();
        int rgb = selected ? Palette.SELECTION : palette.line();
        if (projection.perspective()) {
            for (Point3 end : List.of(points.get(0), points.get(points.size() - 1))) {
                pen.trace(List.of(end, new Point3(end.x(), 0, end.z())));
            }
            pen.stroke(rgb, 0.4, 1);
        }
        pen.trace(points);
        pen.arrowHead(points.get(points.size() - 2), points.get(points.size() - 1), 10);
        pen.stroke(rgb, 1, 1.2 + 1.2 * Math.sqrt(Math.min(4, line.strength())));
    }

    /** Takes the height to show a 3D field at. */
    void paintArrows(Field field, double height) {
        forEachSeed(height, at -> {
            Point3 direction = directionAt(field, at).times(0.3 * gap);
            if (direction.length() > 0) {
                pen.trace(List.of(at.minus(direction), at.plus(direction)));
                pen.arrowHead(at, at.plus(direction), 4);
            }
        });
        pen.stroke(palette.flow(), 0.9, 1);
    }

    /** Each streamline ends where it would crowd an earlier one, which spaces them evenly. */
    void paintStreamlines(Field field, double height) {
        Set<Long> taken = new HashSet<>();
        forEachSeed(height, seed -> {
            List<Point3> line = follow(field, seed, -1, taken);
            Collections.reverse(line);
            line.addAll(follow(field, seed, 1, taken));
            if (line.size() > 4 * STEPS_PER_GAP) {
                line.forEach(point -> taken.add(cellOf(point)));
                pen.trace(line);
                for (int head = Math.min(line.size(), STEPS_BETWEEN_HEADS) / 2;
                        head < line.size();
                        head += STEPS_BETWEEN_HEADS) {
                    pen.arrowHead(line.get(head - 1), line.get(head), 4);
                }
                pen.stroke(palette.flow(), 0.7, 1);
            }
        });
    }

    private List<Point3> follow(Field field, Point3 seed, int way, Set<Long> taken) {
        List<Point3> points = new ArrayList<>();
        double step = way * gap / STEPS_PER_GAP;
        Map<Long, Integer> enteredAt = new HashMap<>();
        Point3 at = seed;
        Point3 last = directionAt(field, at);
        while (points.size() < MOST_STEPS
                && area.contains((float) at.x(), (float) at.z())
                && !taken.contains(cellOf(at))) {
            points.add(at);
            Point3 direction = directionAt(field, at.plus(directionAt(field, at).times(step / 2)));
            boolean closesALoop = points.size() - enteredAt.computeIfAbsent(cellOf(at), unvisited -> points.size())
                    > 4 * STEPS_PER_GAP;
            if (direction.dot(last) <= 0 || closesALoop) {
                break;
            }
            at = at.plus(direction.times(step));
            last = direction;
        }
        return points;
    }

    private long cellOf(Point3 point) {
        return (long) Math.floor(point.x() / (0.6 * gap)) * Integer.MAX_VALUE
                + (long) Math.floor(point.z() / (0.6 * gap));
    }

    private Point3 directionAt(Field field, Point3 at) {
        field.sample((float) at.x(), (float) at.y(), (float) at.z(), sample);
        Point3 flow = new Point3(sample[0], sample[1], sample[2]);
        return flow.length() < 1e-3 ? flow.times(0) : flow.unit();
    }

    private void forEachSeed(double height, Consumer<Point3> visitor) {
        for (double z = (Math.ceil(area.minZ() / gap - 0.5) + 0.5) * gap; z < area.maxZ(); z += gap) {
            for (double x = (Math.ceil(area.minX() / gap - 0.5) + 0.5) * gap; x < area.maxX(); x += gap) {
                visitor.accept(new Point3(x, height, z));
            }
        }
    }
}
