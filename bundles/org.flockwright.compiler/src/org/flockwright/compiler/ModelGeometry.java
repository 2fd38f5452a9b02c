package org.flockwright.compiler;

import org.flockwright.model.Circle;
import org.flockwright.model.LevelSource;
import org.flockwright.model.Polygon;
import org.flockwright.model.SceneModel;
import org.flockwright.model.Shape;
import org.flockwright.model.Wall;
import org.flockwright.model.value.Points;
import org.flockwright.navigation.Footprints;
import org.flockwright.navigation.UnionArea;
import org.locationtech.jts.geom.Geometry;

/** Geometry of a valid model, in the full precision of its file. */
public final class ModelGeometry {
    private ModelGeometry() {}

    /** The area of the union of the obstacles, in m². */
    public static double obstacleArea(SceneModel model) {
        return UnionArea.of(model.getObstacles().stream()
                .map(obstacle -> footprint(obstacle.getShape()))
                .toList());
    }

    private static Geometry footprint(Shape shape) {
        if (shape instanceof Circle circle) {
            return Footprints.circle(circle.getX(), circle.getZ(), circle.getRadius());
        } else if (shape instanceof Wall wall) {
            return Footprints.wall(wall.getPoints().toArray(), wall.getThickness());
        }
        Polygon polygon = (Polygon) shape;
        return Footprints.polygon(
                polygon.getOutline().toArray(),
                polygon.getHoles().stream().map(Points::toArray).toList());
    }

    /** The scale of the level that a scene was imported from, or 0 if it has no pixels. */
    public static double pixelsPerMetre(SceneModel scene) {
        LevelSource level = scene.getWorld().getLevel();
        return level == null ? 0 : level.getCellPixels() / level.getCellSize();
    }
}
