package org.flockwright.exporter;

import java.util.List;
import org.flockwright.navigation.Footprints;
import org.flockwright.render.Mesh;
import org.flockwright.render.Point3;
import org.flockwright.runtime.scene.Bounds;
import org.flockwright.runtime.scene.Obstacle;
import org.flockwright.runtime.scene.Polyline;
import org.flockwright.runtime.scene.Shape;
import org.flockwright.runtime.scene.World;

/** The ground and the extruded obstacles, as triangles. */
public final class LevelMeshes {
    public static final int GROUND_COLOR = 0xDAD8D0;
    public static final int OBSTACLE_COLOR = 0x8D96A3;

    private LevelMeshes() {}

    public static Mesh ground(World world) {
        Bounds bounds = world.bounds();
        Mesh.Builder mesh = new Mesh.Builder();
        mesh.quad(
                new Point3(bounds.minX(), 0, bounds.minZ()),
                new Point3(bounds.minX(), 0, bounds.maxZ()),
                new Point3(bounds.maxX(), 0, bounds.maxZ()),
                new Point3(bounds.maxX(), 0, bounds.minZ()));
        return mesh.build();
    }

    public static Mesh obstacles(List<Obstacle> obstacles) {
        Mesh.Builder mesh = new Mesh.Builder();
        for (Obstacle obstacle : obstacles) {
            for (Shape.Polygon polygon : Footprints.solid(obstacle.shape())) {
                polygon.rings().forEach(ring -> addSides(mesh, ring, obstacle.height()));
            }
            Footprints.triangles(obstacle.shape()).forEach(triangle -> addRoof(mesh, triangle, obstacle.height()));
        }
        return mesh.build();
    }

    private static void addSides(Mesh.Builder mesh, Polyline ring, float height) {
        for (int from = 0; from < ring.size(); from++) {
            int to = (from + 1) % ring.size();
            mesh.quad(corner(ring, from, 0), corner(ring, from, height), corner(ring, to, height), corner(ring, to, 0));
        }
    }

    private static void addRoof(Mesh.Builder mesh, Polyline triangle, float height) {
        Point3 first = corner(triangle, 0, height);
        Point3 second = corner(triangle, 1, height);
        Point3 third = corner(triangle, 2, height);
        boolean facesUp = second.minus(first).cross(third.minus(first)).y() > 0;
        mesh.triangle(first, facesUp ? second : third, facesUp ? third : second);
    }

    private static Point3 corner(Polyline ring, int point, float y) {
        return new Point3(ring.x(point), y, ring.z(point));
    }
}
