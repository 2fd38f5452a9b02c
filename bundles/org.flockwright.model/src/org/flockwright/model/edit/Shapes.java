package org.flockwright.model.edit;

import java.util.List;
import org.flockwright.model.Circle;
import org.flockwright.model.ModelFactory;
import org.flockwright.model.Obstacle;
import org.flockwright.model.Polygon;
import org.flockwright.model.Shape;
import org.flockwright.model.Wall;
import org.flockwright.model.Zone;
import org.flockwright.model.value.Points;

/** Creates shapes, and the obstacles and zones that have them. */
public final class Shapes {
    private Shapes() {}

    public static Polygon polygon(Points outline, List<Points> holes) {
        Polygon polygon = ModelFactory.eINSTANCE.createPolygon();
        polygon.setOutline(outline);
        polygon.getHoles().addAll(holes);
        return polygon;
    }

    public static Circle circle(double x, double z, double radius) {
        Circle circle = ModelFactory.eINSTANCE.createCircle();
        circle.setX(x);
        circle.setZ(z);
        circle.setRadius(radius);
        return circle;
    }

    public static Wall wall(Points points, double thickness) {
        Wall wall = ModelFactory.eINSTANCE.createWall();
        wall.setPoints(points);
        wall.setThickness(thickness);
        return wall;
    }

    public static Obstacle obstacle(String name, Shape shape) {
        Obstacle obstacle = ModelFactory.eINSTANCE.createObstacle();
        obstacle.setName(name);
        obstacle.setShape(shape);
        return obstacle;
    }

    public static Zone zone(String name, Shape shape) {
        Zone zone = ModelFactory.eINSTANCE.createZone();
        zone.setName(name);
        zone.setShape(shape);
        return zone;
    }
}
