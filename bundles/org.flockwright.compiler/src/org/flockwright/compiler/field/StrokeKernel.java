package org.flockwright.compiler.field;

import java.util.Arrays;
import java.util.List;

/**
 * The default kernel. A line's weight falls with the fourth power of the distance to its nearest point, so the flow
 * follows what was drawn however many other lines there are. The pieces of one line blend first, so that a stroke of
 * many pieces counts no more than a straight line.
 *
 * <p>It works on a row of cells at a time, in loops that are short enough for the JIT to vectorise.
 */
final class StrokeKernel {
    /** In cells squared. It keeps the weight finite on a line, and is small enough to keep that line in charge. */
    private static final float SOFTENING = 0.25f;

    private final Lattice lattice;
    private final float[] centres;
    private final float[] along;
    private final float[] weights;
    private final float[] greatest;
    private final RowSums ofLine;
    private final RowSums ofAll;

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
        ofLine = new RowSums(cells);
        ofAll = new RowSums(cells);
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
            kernel.ofAll.storeMeans(flow, line, plan.speed());
        }
        return flow;
    }

    private void addLine(List<FieldPlan.Segment> segments, float strength, float y, float z) {
        if (segments.size() == 1) {
            weigh(segments.get(0), y, z);
            ofAll.add(segments.get(0), strength / segments.get(0).length(), weights);
        } else if (!segments.isEmpty()) {
            ofLine.clear();
            Arrays.fill(greatest, 0);
            for (FieldPlan.Segment segment : segments) {
                weigh(segment, y, z);
                ofLine.add(segment, 1 / segment.length(), weights);
                for (int cell = 0; cell < greatest.length; cell++) {
                    greatest[cell] = Math.max(greatest[cell], weights[cell]);
                }
            }
            for (int cell = 0; cell < greatest.length; cell++) {
                float share = strength * greatest[cell] / Math.max(Float.MIN_NORMAL, ofLine.weight()[cell]);
                ofAll.x()[cell] += share * ofLine.x()[cell];
                ofAll.y()[cell] += share * ofLine.y()[cell];
                ofAll.z()[cell] += share * ofLine.z()[cell];
                ofAll.weight()[cell] += greatest[cell];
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
}
