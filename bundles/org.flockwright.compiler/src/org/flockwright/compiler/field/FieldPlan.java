package org.flockwright.compiler.field;

import java.util.List;
import java.util.stream.IntStream;
import org.flockwright.model.FieldKernel;
import org.flockwright.model.Repulsion;
import org.flockwright.runtime.scene.Floats;
import org.flockwright.runtime.scene.Polyline;

/** A field of the model as plain data. The model explains its values. */
public record FieldPlan(
        String id,
        String name,
        boolean spatial,
        float cellSize,
        FieldKernel kernel,
        float speed,
        float falloff,
        Repulsion repulsion,
        float clearance,
        float circleScale,
        List<Line> lines) {
    /** A control line, with a height for each point; in a planar field those are 0. */
    public record Line(String id, Polyline points, Floats heights, float strength) {
        /** The straight pieces that have a length, and so a direction. */
        List<Segment> segments() {
            return IntStream.range(1, points.size())
                    .mapToObj(end -> new Segment(
                            points.x(end - 1),
                            heights.get(end - 1),
                            points.z(end - 1),
                            points.x(end) - points.x(end - 1),
                            heights.get(end) - heights.get(end - 1),
                            points.z(end) - points.z(end - 1)))
                    .filter(segment -> segment.length() > 1e-6f)
                    .toList();
        }
    }

    /** A start, and the vector from there to the end. */
    record Segment(float x, float y, float z, float alongX, float alongY, float alongZ) {
        float length() {
            return (float) Math.sqrt(alongX * alongX + alongY * alongY + alongZ * alongZ);
        }
    }
}
