package org.flockwright.compiler.field;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The default kernel. A line's weight falls with the fourth power of the distance to its nearest point, so the flow
 * follows what was drawn however many other lines there are. The pieces of one line blend first, so that a stroke of
 * many pieces counts no more than a straight line.
 *
 * <p>It works on a row of cells at a time, in loops that are short enough for the JIT to vectorise.
 */
final class StrokeKernel {
    /** Weighted directions for a row of cells, and the sum of the weights. */
    private record Sums(float[] x, float[] y, float[] z, float[] weight) {
        Sums(int cells) {
            this(new float[cells], new float[cells], new float[cells], new float[cells]);
        }

        void clear() {
            Stream.of(x, y, z, weight).forEach(values -> Arrays.fill(values, 0));
        }
    }

    /** In cells squared. It keeps the weight finite on a line, and is small enough to keep that line in charge. */
    private static final float SOFTENING = 0.25f;

    private final Lattice lattice;
    private final float[] centres;
    private final float[] along;
    private final float[] weights;
    private final float[] greatest;
    private final Sums ofLine;
    private final Sums ofAll;

    private StrokeKernel(Lattice lattice) {
        this.lattice = lattice;
        int cells = lattice.columns();
        centres = new float[cells];
        for (int column = 0; column < cells; column++) {
            centres[column] = column + 0.5f;
        }
        along = new float[cells];
        weights = new float[cells];
        greatest = new float[cells];
        ofLine = new Sums(cells);
        ofAll = new Sums(cells);
    }

    /** The x, y and z of the flow in each cell. */
    static float[] flow(FieldPlan plan, Lattice lattice) {
        StrokeKernel kernel = new StrokeKernel(lattice);
        List<List<FieldPlan.Segment>> segments =
                plan.lines().stream().map(FieldPlan.Line::segments).toList();
        float[] flow = new float[3 * lattice.cellsInLayer() * lattice.layers()];
        for (int line = 0; line < lattice.rows() * lattice.layers(); line++) {
            kernel.ofAll.clear();
            for (int index = 0; index < segments.size(); index++) {
                kernel.addLine(
                        segments.get(index),
                        plan.lines().get(index).strength(),
                        lattice.y(line / lattice.rows()),
                        lattice.z(line % lattice.rows()));
            }
            kernel.store(flow, 3 * line * lattice.columns(), plan.speed());
        }
        return flow;
    }

    private void addLine(List<FieldPlan.Segment> segments, float strength, float y, float z) {
        if (segments.size() == 1) {
            weigh(segments.get(0), y, z);
            addDirection(ofAll, segments.get(0), strength);
        } else if (!segments.isEmpty()) {
            ofLine.clear();
            Arrays.fill(greatest, 0);
            for (FieldPlan.Segment segment : segments) {
                weigh(segment, y, z);
                addDirection(ofLine, segment, 1);
                for (int cell = 0; cell < greatest.length; cell++) {
                    greatest[cell] = Math.max(greatest[cell], weights[cell]);
                }
            }
            for (int cell = 0; cell < greatest.length; cell++) {
                float share = strength * greatest[cell] / Math.max(Float.MIN_NORMAL, ofLine.weight[cell]);
                ofAll.x[cell] += share * ofLine.x[cell];
                ofAll.y[cell] += share * ofLine.y[cell];
                ofAll.z[cell] += share * ofLine.z[cell];
                ofAll.weight[cell] += greatest[cell];
            }
        }
    }

    /** Sets the weights of a segment for the row. Distances are in cells. */
    private void weigh(FieldPlan.Segment segment, float y, float z) {
        float perMetre = 1 / lattice.cellSize();
        float length = segment.length();
        float unitX = segment.alongX() / length;
        float startX = (segment.x() - lattice.minX()) * perMetre;
        float offsetY = (y - segment.y()) * perMetre;
        float offsetZ = (z - segment.z()) * perMetre;
        float alongAtStart = (offsetY * segment.alongY() + offsetZ * segment.alongZ()) / length;
        // The row and the segment's line pass each other at a fixed distance, and part at a fixed rate from there.
        float parting = (segment.alongY() * segment.alongY() + segment.alongZ() * segment.alongZ()) / (length * length);
        boolean parallel = parting < 1e-10f;
        float nearestX = startX + (parallel ? 0 : unitX * alongAtStart / parting);
        float passing = parallel
                ? (float) Math.sqrt(offsetY * offsetY + offsetZ * offsetZ)
                : (offsetY * segment.alongZ() - offsetZ * segment.alongY()) / (length * (float) Math.sqrt(parting));
        float half = length * perMetre / 2;
        measureOverhang(unitX, alongAtStart - unitX * startX - half, half);
        setWeights(nearestX, parallel ? 0 : parting, passing * passing + SOFTENING);
    }

    /** How far beyond an end of the segment each cell lies, along it, doubled. */
    private void measureOverhang(float slope, float offset, float half) {
        float[] xs = centres;
        float[] overhang = along;
        for (int cell = 0; cell < xs.length; cell++) {
            float beyond = Math.abs(xs[cell] * slope + offset) - half;
            overhang[cell] = beyond + Math.abs(beyond);
        }
    }

    private void setWeights(float nearestX, float parting, float floor) {
        float[] xs = centres;
        float[] overhang = along;
        float[] out = weights;
        for (int cell = 0; cell < xs.length; cell++) {
            float dx = xs[cell] - nearestX;
            out[cell] = dx * dx * parting + floor + 0.25f * overhang[cell] * overhang[cell];
        }
        for (int cell = 0; cell < xs.length; cell++) {
            out[cell] = 1 / (out[cell] * out[cell]);
        }
    }

    private void addDirection(Sums sums, FieldPlan.Segment segment, float strength) {
        float scale = strength / segment.length();
        addWeighted(sums.x, segment.alongX() * scale);
        addWeighted(sums.y, segment.alongY() * scale);
        addWeighted(sums.z, segment.alongZ() * scale);
        addWeighted(sums.weight, 1);
    }

    private void addWeighted(float[] sum, float factor) {
        float[] each = weights;
        for (int cell = 0; cell < sum.length; cell++) {
            sum[cell] += each[cell] * factor;
        }
    }

    private void store(float[] flow, int start, float speed) {
        for (int cell = 0; cell < centres.length; cell++) {
            float total = Math.max(Float.MIN_NORMAL, ofAll.weight[cell]);
            flow[start + 3 * cell] = speed * (ofAll.x[cell] / total);
            flow[start + 3 * cell + 1] = speed * (ofAll.y[cell] / total);
            flow[start + 3 * cell + 2] = speed * (ofAll.z[cell] / total);
        }
    }
}
