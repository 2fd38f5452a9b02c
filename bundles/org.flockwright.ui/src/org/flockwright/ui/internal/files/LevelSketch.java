package org.flockwright.ui.internal.files;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flockwright.model.Circle;
import org.flockwright.model.Obstacle;
import org.flockwright.model.Polygon;
import org.flockwright.model.SceneModel;
import org.flockwright.model.Wall;
import org.flockwright.model.World;
import org.flockwright.model.value.Points;

/** Draws the obstacles that an import would make, over the picture of its level. */
final class LevelSketch {
    private static final int SIDE = 900;
    private static final Color GROUND = new Color(0xE9E7E0);
    private static final Color SOLID = new Color(0x5B6675);
    private static final Color SOLID_OVER_PICTURE = new Color(0x80FF3B30, true);
    private static final Color EDGE_OVER_PICTURE = new Color(0xC81E14);

    private LevelSketch() {}

    /** Takes a scene with cells of 1 m. */
    static BufferedImage of(SceneModel scene, Optional<BufferedImage> picture, Rectangle2D pictured) {
        World world = scene.getWorld();
        double scale = SIDE / Math.max(world.getWidth(), world.getDepth());
        BufferedImage sketch = new BufferedImage(
                (int) Math.ceil(world.getWidth() * scale),
                (int) Math.ceil(world.getDepth() * scale),
                BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = sketch.createGraphics();
        pen.setColor(GROUND);
        pen.fillRect(0, 0, sketch.getWidth(), sketch.getHeight());
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        pen.scale(scale, scale);
        pen.translate(-world.getX(), -world.getZ());
        picture.ifPresent(image -> pen.drawImage(
                image,
                new AffineTransform(
                        pictured.getWidth() / image.getWidth(),
                        0,
                        0,
                        pictured.getHeight() / image.getHeight(),
                        pictured.getX(),
                        pictured.getY()),
                null));
        for (Obstacle obstacle : scene.getObstacles()) {
            Path2D outline = outlineOf(obstacle);
            float line = (float) (2 / scale);
            pen.setColor(picture.isPresent() ? SOLID_OVER_PICTURE : SOLID);
            if (obstacle.getShape() instanceof Wall wall) {
                line = (float) Math.max(2 * line, wall.getThickness());
            } else {
                pen.fill(outline);
            }
            if (picture.isPresent() || obstacle.getShape() instanceof Wall) {
                pen.setColor(picture.isPresent() ? EDGE_OVER_PICTURE : SOLID);
                pen.setStroke(new BasicStroke(line, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
                pen.draw(outline);
            }
        }
        pen.dispose();
        return sketch;
    }

    private static Path2D outlineOf(Obstacle obstacle) {
        Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        if (obstacle.getShape() instanceof Circle circle) {
            path.append(
                    new Ellipse2D.Double(
                            circle.getX() - circle.getRadius(),
                            circle.getZ() - circle.getRadius(),
                            2 * circle.getRadius(),
                            2 * circle.getRadius()),
                    false);
        } else if (obstacle.getShape() instanceof Wall wall) {
            trace(wall.getPoints(), path);
        } else if (obstacle.getShape() instanceof Polygon polygon) {
            Stream.concat(Stream.of(polygon.getOutline()), polygon.getHoles().stream())
                    .forEach(ring -> {
                        trace(ring, path);
                        path.closePath();
                    });
        }
        return path;
    }

    private static void trace(Points points, Path2D path) {
        path.moveTo(points.x(0), points.z(0));
        IntStream.range(1, points.size()).forEach(point -> path.lineTo(points.x(point), points.z(point)));
    }
}
