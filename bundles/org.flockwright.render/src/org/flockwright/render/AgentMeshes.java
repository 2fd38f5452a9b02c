package org.flockwright.render;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.flockwright.runtime.scene.Appearance;
import org.flockwright.runtime.scene.Flock;

/** The default shapes of agents, for the editor and for exports alike. They face +Z, as glTF models do. */
public final class AgentMeshes {
    /**
     * An eight-sided solid with its tips along three axes; lengths are in body radii.
     *
     * @param middle where its widest section is
     * @param front from the middle to one tip along the length
     * @param back from the middle to the other
     * @param side from the middle to a tip across; the opposite tip mirrors it
     */
    private record Spindle(Point3 middle, Point3 front, Point3 back, Point3 side, Point3 up) {
        static Spindle along(double y, double z, double front, double back, double halfWidth, double halfHeight) {
            return new Spindle(
                    new Point3(0, y, z),
                    new Point3(0, 0, front),
                    new Point3(0, 0, -back),
                    new Point3(halfWidth, 0, 0),
                    new Point3(0, halfHeight, 0));
        }

        static Spindle wing(double direction) {
            return new Spindle(
                    new Point3(0.55 * direction, 0.15, 0.2),
                    new Point3(0.95 * direction, 0.12, -0.65),
                    new Point3(-0.6 * direction, -0.15, -0.1),
                    new Point3(0, 0, 0.42),
                    new Point3(0, 0.05, 0));
        }

        static Spindle leg(double x, double z, double top) {
            return new Spindle(
                    new Point3(x, 0.8 * top, z),
                    new Point3(0, 0.5 * top, 0),
                    new Point3(0, -0.8 * top, 0),
                    new Point3(0.3, 0, 0),
                    new Point3(0, 0, 0.3));
        }
    }

    private AgentMeshes() {}

    /** The mesh for a flock's agents, in metres. That of a flier is centred on it; others stand on the ground. */
    public static Mesh of(Flock flock) {
        return of(flock, spindlesOf(flock.appearance().look()));
    }

    /** The same for a state on the ground, in which a bird has its wings folded. */
    public static Mesh walking(Flock flock) {
        return flock.appearance().look() != Appearance.Look.BIRD
                ? of(flock)
                : of(
                        flock,
                        List.of(
                                Spindle.along(0.95, 0.15, 0.75, 1.2, 0.5, 0.5),
                                Spindle.along(1.6, 0.65, 0.5, 0.28, 0.25, 0.4),
                                Spindle.along(0.9, -1.15, 0.7, 0.1, 0.25, 0.05),
                                Spindle.leg(0.15, 0.1, 0.6),
                                Spindle.leg(-0.15, 0.1, 0.6)));
    }

    private static Mesh of(Flock flock, List<Spindle> spindles) {
        Mesh.Builder builder = new Mesh.Builder();
        if (flock.appearance().look() == Appearance.Look.ARROW) {
            addArrow(builder);
        }
        spindles.forEach(spindle -> add(builder, spindle));
        Mesh mesh = builder.build();
        float[] positions = mesh.positions();
        DoubleSummaryStatistics heights = IntStream.range(0, positions.length / 3)
                .mapToDouble(corner -> positions[3 * corner + 1])
                .summaryStatistics();
        double origin = flock.spatial() ? (heights.getMin() + heights.getMax()) / 2 : heights.getMin();
        for (int index = 0; index < positions.length; index++) {
            positions[index] = (float) ((positions[index] - (index % 3 == 1 ? origin : 0)) * flock.radius());
        }
        return mesh;
    }

    private static List<Spindle> spindlesOf(Appearance.Look look) {
        return switch (look) {
            case ARROW -> List.of();
            case BIRD ->
                List.of(
                        Spindle.along(0, 0.3, 0.8, 1.1, 0.27, 0.25),
                        Spindle.wing(1),
                        Spindle.wing(-1),
                        Spindle.along(0, -1.05, 0.7, 0.1, 0.35, 0.04));
            case FISH ->
                List.of(Spindle.along(0, 0.45, 0.85, 1.5, 0.36, 0.55), Spindle.along(0, -1.3, 0.6, 0.05, 0.16, 0.5));
            case ANIMAL ->
                List.of(
                        Spindle.along(1, 0.2, 0.7, 1.3, 0.6, 0.55),
                        Spindle.along(1, -0.5, 1, 0.6, 0.55, 0.5),
                        Spindle.along(1.45, 0.85, 0.5, 0.35, 0.28, 0.3),
                        Spindle.leg(0.25, 0.3, 1),
                        Spindle.leg(-0.25, 0.3, 1),
                        Spindle.leg(0.25, -0.55, 1),
                        Spindle.leg(-0.25, -0.55, 1));
            case PERSON ->
                List.of(
                        new Spindle(
                                new Point3(0, 5, 0),
                                new Point3(0, 0.8, 0),
                                new Point3(0, -3.2, 0),
                                new Point3(1, 0, 0),
                                new Point3(0, 0, 0.55)),
                        Spindle.along(6.2, 0, 0.9, 0.45, 0.48, 0.6),
                        Spindle.leg(0.3, 0, 3.6),
                        Spindle.leg(-0.3, 0, 3.6));
        };
    }

    private static void addArrow(Mesh.Builder mesh) {
        Point3 tip = new Point3(0, 0, 1.35);
        Point3 left = new Point3(0.85, 0, -1);
        Point3 right = new Point3(-0.85, 0, -1);
        Point3 top = new Point3(0, 0.6, -0.5);
        Point3 keel = new Point3(0, -0.25, -0.5);
        mesh.triangle(tip, left, top);
        mesh.triangle(tip, top, right);
        mesh.triangle(tip, keel, left);
        mesh.triangle(tip, right, keel);
        mesh.triangle(top, left, keel);
        mesh.triangle(top, keel, right);
    }

    private static void add(Mesh.Builder mesh, Spindle spindle) {
        for (int face = 0; face < 8; face++) {
            Point3 tip = (face & 1) == 0 ? spindle.front() : spindle.back();
            Point3 side = spindle.side().times((face & 2) == 0 ? 1 : -1);
            Point3 up = spindle.up().times((face & 4) == 0 ? 1 : -1);
            boolean outward = tip.dot(side.cross(up)) > 0;
            mesh.triangle(
                    spindle.middle().plus(tip),
                    spindle.middle().plus(outward ? side : up),
                    spindle.middle().plus(outward ? up : side));
        }
    }
}
