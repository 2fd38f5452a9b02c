package org.flockwright.compiler;

import org.flockwright.model.Circle;
import org.flockwright.model.Polygon;
import org.flockwright.model.SceneModel;
import org.flockwright.model.Wall;
import org.flockwright.model.edit.Elements;
import org.flockwright.model.value.Points;
import org.flockwright.runtime.scene.Bounds;
import org.flockwright.runtime.scene.Marker;
import org.flockwright.runtime.scene.Obstacle;
import org.flockwright.runtime.scene.Polyline;
import org.flockwright.runtime.scene.Scene;
import org.flockwright.runtime.scene.Shape;
import org.flockwright.runtime.scene.World;
import org.flockwright.runtime.scene.Zone;

/** Turns the editable model into the immutable {@link Scene} that simulations and exports work from. */
public final class SceneCompiler {
    private SceneCompiler() {}

    /** Compiles a model that has no validation errors. */
    public static Scene compile(SceneModel model) {
        return new Scene(
                world(model.getWorld()),
                model.getFlocks().stream().map(FlockCompiler::compile).toList(),
                model.getMarkers().stream().map(SceneCompiler::marker).toList(),
                model.getZones().stream().map(SceneCompiler::zone).toList(),
                model.getObstacles().stream().map(SceneCompiler::obstacle).toList());
    }

    private static World world(org.flockwright.model.World world) {
        Bounds bounds = new Bounds(
                (float) world.getX(), (float) world.getZ(), (float) (world.getX() + world.getWidth()), (float)
                        (world.getZ() + world.getDepth()));
        return new World(
                bounds,
                (float) world.getHeight(),
                World.EdgeRule.valueOf(world.getEdges().name()),
                world.getSeed(),
                world.getTimeStep());
    }

    private static Marker marker(org.flockwright.model.Marker marker) {
        return new Marker(marker.getId(), Elements.nameOf(marker), (float) marker.getX(), (float) marker.getY(), (float)
                marker.getZ());
    }

    private static Zone zone(org.flockwright.model.Zone zone) {
        return new Zone(
                zone.getId(),
                Elements.nameOf(zone),
                Zone.Kind.valueOf(zone.getKind().name()),
                (float) zone.getBottom(),
                (float) zone.getTop(),
                shape(zone.getShape()));
    }

    private static Obstacle obstacle(org.flockwright.model.Obstacle obstacle) {
        return new Obstacle(
                obstacle.getId(), Elements.nameOf(obstacle), (float) obstacle.getHeight(), shape(obstacle.getShape()));
    }

    private static Shape shape(org.flockwright.model.Shape shape) {
        if (shape instanceof Circle circle) {
            return new Shape.Circle((float) circle.getX(), (float) circle.getZ(), (float) circle.getRadius());
        } else if (shape instanceof Wall wall) {
            return new Shape.Wall(polyline(wall.getPoints()), (float) wall.getThickness());
        }
        Polygon polygon = (Polygon) shape;
        return new Shape.Polygon(
                polyline(polygon.getOutline()),
                polygon.getHoles().stream().map(SceneCompiler::polyline).toList());
    }

    private static Polyline polyline(Points points) {
        float[] coordinates = new float[2 * points.size()];
        for (int point = 0; point < points.size(); point++) {
            coordinates[2 * point] = (float) points.x(point);
            coordinates[2 * point + 1] = (float) points.z(point);
        }
        return new Polyline(coordinates);
    }
}
