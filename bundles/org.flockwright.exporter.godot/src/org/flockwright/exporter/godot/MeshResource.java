package org.flockwright.exporter.godot;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.flockwright.render.Mesh;
import org.flockwright.render.Point3;

/** A mesh as Godot stores an ArrayMesh, so that it needs no import and shows in Godot's editor. */
final class MeshResource {
    /** Positions, normals and tangents, in the layout that Godot has had since 4.2. */
    private static final long FORMAT = 1L << 35 | 0b111;

    private static final int BYTES_PER_CORNER = 20;
    private static final int TRIANGLES = 3;
    private static final int UNIT = 0xFFFF;

    private MeshResource() {}

    static String of(Mesh mesh) {
        ResourceText file = ResourceText.resource("ArrayMesh").main();
        if (mesh.triangles() == 0) {
            return file.text();
        }
        double[] positions = Literals.clockwise(mesh.positions());
        double[] normals = Literals.clockwise(mesh.normals());
        ByteBuffer bytes =
                ByteBuffer.allocate(positions.length / 3 * BYTES_PER_CORNER).order(ByteOrder.LITTLE_ENDIAN);
        DoubleStream.of(positions).forEach(value -> bytes.putFloat((float) value));
        for (int at = 0; at < normals.length; at += 3) {
            Point3 normal = new Point3(normals[at], normals[at + 1], normals[at + 2]);
            putDirection(bytes, normal, 0);
            // A tangent keeps its handedness by using only the upper half of its second number.
            putDirection(
                    bytes,
                    Math.abs(normal.y()) > 0.5 ? new Point3(1, 0, 0) : new Point3(normal.z(), 0, -normal.x()),
                    0.5);
        }
        return file.set(
                        "_surfaces",
                        "[{\n\"aabb\": " + box(positions) + ",\n\"format\": " + FORMAT + ",\n\"primitive\": "
                                + TRIANGLES + ",\n\"vertex_count\": " + positions.length / 3 + ",\n\"vertex_data\": "
                                + Literals.bytes(bytes.array()) + "\n}]")
                .text();
    }

    /** Maps a direction onto an octahedron, and unfolds that into a square. */
    private static void putDirection(ByteBuffer bytes, Point3 direction, double least) {
        Point3 on = direction.times(1 / (Math.abs(direction.x()) + Math.abs(direction.y()) + Math.abs(direction.z())));
        double u = on.z() >= 0 ? on.x() : (1 - Math.abs(on.y())) * (on.x() >= 0 ? 1 : -1);
        double v = on.z() >= 0 ? on.y() : (1 - Math.abs(on.x())) * (on.y() >= 0 ? 1 : -1);
        bytes.putShort((short) Math.round(UNIT * (u + 1) / 2));
        bytes.putShort((short) Math.round(UNIT * (least + (1 - least) * (v + 1) / 2)));
    }

    private static String box(double[] positions) {
        double[] box = new double[6];
        for (int axis = 0; axis < 3; axis++) {
            DoubleSummaryStatistics range = IntStream.iterate(axis, at -> at < positions.length, at -> at + 3)
                    .mapToDouble(at -> positions[at])
                    .summaryStatistics();
            box[axis] = range.getMin();
            box[axis + 3] = range.getMax() - range.getMin();
        }
        return Literals.of("AABB", box);
    }
}
