package org.flockwright.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flockwright.compiler.field.FieldBuilder;
import org.flockwright.compiler.field.FieldPlan;
import org.flockwright.files.Counts;
import org.flockwright.model.FieldKernel;
import org.flockwright.model.Repulsion;
import org.flockwright.runtime.scene.Bounds;
import org.flockwright.runtime.scene.Floats;
import org.flockwright.runtime.scene.Polyline;
import org.flockwright.runtime.scene.World;

/** Builds fields from nothing on one thread, against the same formula worked out cell by cell. */
final class FieldBenchmark {
    private FieldBenchmark() {}

    static void print() {
        System.out.println(
                "| Field | Stroke kernel, ms | Against cell by cell | Published kernel, ms |\n|---|---|---|---|");
        printRow(100, 9, 1);
        printRow(512, 200, 1);
        printRow(512, 10, 20);
    }

    private static void printRow(int side, int lineCount, int pieces) {
        Random random = new Random(1);
        List<FieldPlan.Line> lines = Stream.generate(() -> randomLine(random, side, pieces))
                .limit(lineCount)
                .toList();
        double stroke = millis(side, FieldKernel.STROKE, lines);
        float[] flow = new float[2 * side * side];
        double direct = Stopwatch.medianMillis(() -> IntStream.range(0, side * side)
                .forEach(cell -> evaluate(lines, cell % side + 0.5f, cell / side + 0.5f, flow, 2 * cell)));
        System.out.printf(
                Locale.ROOT,
                "| %d x %d, %d lines of %s | %.2f | %.1fx | %.2f |%n",
                side,
                side,
                lineCount,
                Counts.of(pieces, "segment"),
                stroke,
                direct / stroke,
                millis(side, FieldKernel.PUBLISHED, lines));
    }

    private static double millis(int side, FieldKernel kernel, List<FieldPlan.Line> lines) {
        World world = new World(new Bounds(0, 0, side, side), 10, World.EdgeRule.CONTAIN, 1, 1.0 / 60);
        FieldPlan plan = new FieldPlan("field", "Field", false, 1, kernel, 4, 1, Repulsion.OUTLINE, 3, 1.3f, lines);
        return Stopwatch.medianMillis(() -> new FieldBuilder().build(List.of(plan), world, List.of()));
    }

    private static FieldPlan.Line randomLine(Random random, int side, int pieces) {
        float[] points = new float[2 * (pieces + 1)];
        for (int index = 0; index < points.length; index++) {
            points[index] = index < 2 ? random.nextFloat(side) : points[index - 2] + random.nextFloat(-20, 20);
        }
        return new FieldPlan.Line("line", new Polyline(points), new Floats(new float[pieces + 1]), 1);
    }

    private static void evaluate(List<FieldPlan.Line> lines, float x, float z, float[] flow, int at) {
        float sumX = 0;
        float sumZ = 0;
        float total = 0;
        for (FieldPlan.Line line : lines) {
            Polyline points = line.points();
            for (int end = 1; end < points.size(); end++) {
                float alongX = points.x(end) - points.x(end - 1);
                float alongZ = points.z(end) - points.z(end - 1);
                float length = (float) Math.sqrt(alongX * alongX + alongZ * alongZ);
                float share = Math.max(
                        0,
                        Math.min(
                                1,
                                ((x - points.x(end - 1)) * alongX + (z - points.z(end - 1)) * alongZ)
                                        / (length * length)));
                float dx = x - points.x(end - 1) - share * alongX;
                float dz = z - points.z(end - 1) - share * alongZ;
                float softened = dx * dx + dz * dz + 0.25f;
                float weight = 1 / (softened * softened);
                sumX += weight * alongX / length;
                sumZ += weight * alongZ / length;
                total += weight;
            }
        }
        flow[at] = sumX / total;
        flow[at + 1] = sumZ / total;
    }
}
