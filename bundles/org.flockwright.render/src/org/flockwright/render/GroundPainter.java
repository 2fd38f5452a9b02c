package org.flockwright.render;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.GradientPaint;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.flockwright.navigation.Footprints;
import org.flockwright.runtime.scene.Bounds;
import org.flockwright.runtime.scene.Marker;
import org.flockwright.runtime.scene.Polyline;
import org.flockwright.runtime.scene.Shape;
import org.flockwright.runtime.scene.World;
import org.flockwright.runtime.scene.Zone;

/** Draws what lies flat, with smooth edges, for any camera: the ground, its grid, zones and footprints. */
final class GroundPainter implements Pen {
    static final double LEAST_GRID_POINTS = 18;

    private static final int MOST_GRID_LINES = 240;
    private static final double MARKER_POINTS = 5;
    private static final double LEAST_EDGE_PIXELS = 1.5;
    private static final double BARB_ANGLE = 0.5;

    private final Graphics2D graphics;
    private final Projection projection;
    private final Palette palette;
    private final float scale;
    private final Path2D.Double path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    private boolean inRing;
    private double lastX;
    private double lastY;

    GroundPainter(Graphics2D graphics, Projection projection, Palette palette) {
        this.graphics = graphics;
        this.projection = projection;
        this.palette = palette;
        scale = (float) projection.viewport().scale();
    }

    @Override
    public void lineTo(double x, double y) {
        // Corners that are about a pixel apart cost as much as any, and show nothing.
        if (inRing && Math.abs(x - lastX) + Math.abs(y - lastY) < LEAST_EDGE_PIXELS) {
            return;
        }
        lastX = x;
        lastY = y;
        if (inRing) {
            path.lineTo(x, y);
        } else {
            path.moveTo(x, y);
        }
        inRing = true;
    }

    @Override
    public void closeRing() {
        if (inRing) {
            path.closePath();
        }
        inRing = false;
    }

    /** Fills the whole view, so that {@link #paintSurround} can trim what falls beyond the world. */
    void paintGround() {
        graphics.setColor(new Color(palette.ground()));
        graphics.fillRect(
                0, 0, projection.viewport().pixelWidth(), projection.viewport().pixelHeight());
    }

    void paintSurround(World world) {
        Viewport viewport = projection.viewport();
        graphics.setPaint(
                projection.perspective()
                        ? new GradientPaint(
                                0, 0, new Color(palette.sky()), 0, viewport.pixelHeight(), new Color(palette.outside()))
                        : new Color(palette.outside()));

        Bounds b = world.bounds();
        rings(
                projection,
                List.of(new Polyline(b.minX(), b.minZ(), b.maxX(), b.minZ(), b.maxX(), b.maxZ(), b.minX(), b.maxZ())),
                0);
        Path2D outside = new Path2D.Double(path);
        outside.append(new Rectangle2D.Double(0, 0, viewport.pixelWidth(), viewport.pixelHeight()), false);
        graphics.fill(outside);
        stroke(palette.border(), 1, world.edges() == World.EdgeRule.CONTAIN ? 1.5 : 0.75);
    }

    /** The distance on the ground, in the middle of the view, that takes up a number of points. */
    double metresFor(double points) {
        return points * scale / projection.pixelsPerMetre(middleDepth());
    }

    /** The part of the world in a square round the middle of the view. */
    Bounds areaInSight(Bounds world, double side) {
        Point3 middle = projection.eye().plus(projection.forward().times(middleDepth()));
        return world.intersection(
                new Bounds((float) middle.x(), (float) middle.z(), (float) middle.x(), (float) middle.z())
                        .grownBy((float) (side / 2)));
    }

    private double middleDepth() {
        return projection.perspective()
                ? Math.max(1, projection.eye().y())
                        / Math.max(0.3, -projection.forward().y())
                : 1;
    }

    void paintGrid(Bounds world) {
        double spacing = GridSpacing.atLeast(metresFor(LEAST_GRID_POINTS) * (projection.perspective() ? 1.5 : 1));
        Bounds lines = areaInSight(world, spacing * MOST_GRID_LINES);
        if (lines.width() <= 0 || lines.depth() <= 0) {
            return;
        }
        for (long line = (long) Math.floor(lines.minX() / spacing) + 1; line * spacing < lines.maxX(); line++) {
            gridLine(new Point3(line * spacing, 0, lines.minZ()), new Point3(line * spacing, 0, lines.maxZ()), line);
        }
        for (long line = (long) Math.floor(lines.minZ() / spacing) + 1; line * spacing < lines.maxZ(); line++) {
            gridLine(new Point3(lines.minX(), 0, line * spacing), new Point3(lines.maxX(), 0, line * spacing), line);
        }
    }

    void paintZone(Zone zone, boolean selected) {
        List<Shape.Polygon> parts =
                zone.shape() instanceof Shape.Polygon polygon ? List.of(polygon) : Footprints.solid(zone.shape());
        parts.forEach(part -> rings(projection, part.rings(), 0));
        fill(Palette.of(zone.kind()), 0.08);
        stroke(selected ? Palette.SELECTION : Palette.of(zone.kind()), selected ? 1 : 0.8, selected ? 2 : 1.2);
    }

    void paintFootprints(List<Terrain.Prism> prisms, boolean chosen, double opacity) {
        for (Terrain.Prism prism : prisms) {
            if (isInSight(prism.bounds())) {
                rings(projection, prism.rings(), 0);

                fill(Rgb.mix(palette.obstacle(), Palette.SELECTION, chosen ? 0.2f : 0), opacity);
                stroke(chosen ? Palette.SELECTION : palette.obstacleEdge(), 1, chosen ? 2 : 1);
            }
        }
    }

    /** Adds an open line to the path, less what is behind the eye. */
    void trace(List<Point3> points) {
        for (Point3 point : points) {
            Point3 view = projection.toView(point);
            if (view.z() >= Projection.NEAR) {
                lineTo(projection.pixelX(view), projection.pixelY(view));
            } else {
                inRing = false;
            }
        }
        inRing = false;
    }

    /** Adds a line on the ground to the path, unless it is out of sight. */
    void groundLine(float fromX, float fromZ, float toX, float toZ) {
        Point3 from = projection.toView(new Point3(fromX, 0, fromZ));
        Point3 to = projection.toView(new Point3(toX, 0, toZ));
        boolean shown = projection.perspective()
                ? Math.min(from.z(), to.z()) >= Projection.NEAR
                : isInSight(new Bounds(
                        Math.min(fromX, toX), Math.min(fromZ, toZ), Math.max(fromX, toX), Math.max(fromZ, toZ)));
        if (shown) {
            path.moveTo(projection.pixelX(from), projection.pixelY(from));
            path.lineTo(projection.pixelX(to), projection.pixelY(to));
        }
    }

    /** Adds the two barbs of an arrow that ends at a tip. */
    void arrowHead(Point3 from, Point3 tip, double points) {
        Point3 tail = projection.toView(from);
        Point3 head = projection.toView(tip);
        double x = projection.pixelX(head);
        double y = projection.pixelY(head);
        double back = Math.atan2(projection.pixelY(tail) - y, projection.pixelX(tail) - x);
        if (Math.min(tail.z(), head.z()) >= Projection.NEAR) {
            path.moveTo(
                    x + points * scale * Math.cos(back - BARB_ANGLE), y + points * scale * Math.sin(back - BARB_ANGLE));
            path.lineTo(x, y);
            path.lineTo(
                    x + points * scale * Math.cos(back + BARB_ANGLE), y + points * scale * Math.sin(back + BARB_ANGLE));
        }
    }

    void paintMarker(Marker marker, boolean selected) {
        Point3 head = new Point3(marker.x(), marker.y(), marker.z());
        line(new Point3(marker.x(), 0, marker.z()), head);
        stroke(palette.marker(), 0.8, 1);
        Point3 view = projection.toView(head);
        if (view.z() > Projection.NEAR) {
            double radius = MARKER_POINTS * scale;
            path.append(
                    new Ellipse2D.Double(
                            projection.pixelX(view) - radius, projection.pixelY(view) - radius, 2 * radius, 2 * radius),
                    false);
            fill(palette.marker(), 1);
            stroke(selected ? Palette.SELECTION : palette.ground(), 1, selected ? 3 : 1.5);
        }
    }

    private boolean isInSight(Bounds bounds) {
        Point3 least = projection.toView(new Point3(bounds.minX(), 0, bounds.minZ()));
        Point3 most = projection.toView(new Point3(bounds.maxX(), 0, bounds.maxZ()));
        return projection.pixelX(most) > -scale
                && projection.pixelY(most) > -scale
                && projection.pixelX(least) < projection.viewport().pixelWidth() + scale
                && projection.pixelY(least) < projection.viewport().pixelHeight() + scale;
    }

    private void gridLine(Point3 from, Point3 to, long number) {
        line(from, to);
        stroke(palette.grid(), number % 5 == 0 ? 1 : 0.5, 1);
    }

    private void line(Point3 from, Point3 to) {
        if (Math.min(projection.toView(from).z(), projection.toView(to).z()) < Projection.NEAR) {
            ring(projection, 2, end -> end == 0 ? from : to);
        } else {
            trace(List.of(from, to));
        }
    }

    private void fill(int rgb, double opacity) {
        graphics.setColor(Rgb.color(rgb, opacity));
        graphics.fill(path);
    }

    /** Outlines the path, and starts a new one. */
    void stroke(int rgb, double opacity, double points) {
        graphics.setColor(Rgb.color(rgb, opacity));
        graphics.setStroke(new BasicStroke((float) points * scale, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL));
        graphics.draw(path);
        path.reset();
    }
}
