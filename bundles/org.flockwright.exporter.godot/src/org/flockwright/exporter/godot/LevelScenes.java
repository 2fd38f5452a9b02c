package org.flockwright.exporter.godot;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flockwright.exporter.LevelMeshes;
import org.flockwright.exporter.targets.ExportContext;
import org.flockwright.files.BadInputException;
import org.flockwright.navigation.Footprints;
import org.flockwright.render.Mesh;
import org.flockwright.runtime.scene.Bounds;
import org.flockwright.runtime.scene.Obstacle;
import org.flockwright.runtime.scene.Polyline;
import org.flockwright.runtime.scene.Shape;

/** The ground and the obstacles, to see and to collide with, for a game that has no level of its own yet. */
record LevelScenes(ExportContext context, Layout layout) {
    void write() throws BadInputException {
        Mesh obstacles = LevelMeshes.obstacles(context.scene().obstacles());
        context.write(layout.obstacleMesh(), MeshResource.of(obstacles));
        context.write(layout.level(Dimension.SPACE), inSpace(obstacles));
        context.write(layout.level(Dimension.PLANE), inThePlane());
    }

    private String inSpace(Mesh obstacles) {
        Bounds bounds = context.scene().world().bounds();
        ResourceText file = ResourceText.scene();
        String earth = material(file, LevelMeshes.GROUND_COLOR);
        String stone = material(file, LevelMeshes.OBSTACLE_COLOR);
        String ground = file.internal("PlaneMesh");
        file.set("material", earth).set("size", Literals.of("Vector2", bounds.width(), bounds.depth()));
        String floor = file.internal("WorldBoundaryShape3D");
        String walls = file.internal("ConcavePolygonShape3D");
        file.set("data", Literals.triangles(obstacles));
        file.root("Level", "StaticBody3D");
        file.node(".", "Ground", "MeshInstance3D")
                .set(
                        "position",
                        Literals.of(
                                "Vector3", bounds.minX() + bounds.width() / 2, 0, bounds.minZ() + bounds.depth() / 2))
                .set("cast_shadow", 0)
                .set("mesh", ground);
        file.node(".", "Floor", "CollisionShape3D").set("shape", floor);
        if (obstacles.triangles() > 0) {
            file.node(".", "Obstacles", "MeshInstance3D")
                    .set("material_override", stone)
                    .set("mesh", file.external("ArrayMesh", layout.obstacleMesh()));
            file.node(".", "Walls", "CollisionShape3D").set("shape", walls);
        }
        return file.text();
    }

    private static String material(ResourceText file, int rgb) {
        String material = file.internal("StandardMaterial3D");
        file.set("albedo_color", Literals.color(rgb));
        return material;
    }

    private String inThePlane() {
        Bounds box = context.scene().world().bounds();
        List<Shape> shapes =
                context.scene().obstacles().stream().map(Obstacle::shape).toList();
        List<Polyline> triangles = shapes.stream()
                .flatMap(shape -> Footprints.triangles(shape).stream())
                .toList();
        ResourceText file = ResourceText.scene();
        String walls = file.internal("ConcavePolygonShape2D");
        file.set(
                "segments",
                inPixels(shapes.stream()
                        .flatMap(shape -> Footprints.solid(shape).stream())
                        .flatMap(polygon -> polygon.rings().stream())
                        .flatMap(LevelScenes::sidesOf)));
        file.root("Level", "StaticBody2D");
        file.node(".", "Ground", "Polygon2D")
                .set("color", Literals.color(LevelMeshes.GROUND_COLOR))
                .set(
                        "polygon",
                        inPixels(Stream.of(new Polyline(
                                box.minX(),
                                box.minZ(),
                                box.maxX(),
                                box.minZ(),
                                box.maxX(),
                                box.maxZ(),
                                box.minX(),
                                box.maxZ()))));
        if (!triangles.isEmpty()) {
            file.node(".", "Obstacles", "Polygon2D")
                    .set("color", Literals.color(LevelMeshes.OBSTACLE_COLOR))
                    .set("polygon", inPixels(triangles.stream()))
                    .set(
                            "polygons",
                            IntStream.range(0, triangles.size())
                                    .mapToObj(triangle -> "PackedInt32Array(" + 3 * triangle + ", " + (3 * triangle + 1)
                                            + ", " + (3 * triangle + 2) + ")")
                                    .collect(Collectors.joining(", ", "[", "]")));
            file.node(".", "Walls", "CollisionShape2D").set("shape", walls);
        }
        return file.text();
    }

    private static Stream<Polyline> sidesOf(Polyline ring) {
        return IntStream.range(0, ring.size())
                .mapToObj(from -> new Polyline(
                        ring.x(from),
                        ring.z(from),
                        ring.x((from + 1) % ring.size()),
                        ring.z((from + 1) % ring.size())));
    }

    private String inPixels(Stream<Polyline> lines) {
        return Literals.of(
                "PackedVector2Array",
                lines.flatMapToDouble(
                                line -> IntStream.range(0, 2 * line.size()).mapToDouble(line.coordinates()::get))
                        .map(metres -> metres * context.pixelsPerMetre())
                        .toArray());
    }
}
