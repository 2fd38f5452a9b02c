package org.flockwright.compiler.field;

import java.util.List;

/**
 * The normalised radial basis function of the control-line method. A cell gets the mean of the lines' vectors, each
 * weighted by the inverse multiquadric {@code 1 / sqrt(1 + (falloff * r)²)} of the distance to its start.
 */
final class PublishedKernel {
    private PublishedKernel() {}

    /** The x, y and z of the flow in each cell. Each piece of a bent line counts as a line. */
    static float[] flow(FieldPlan plan, Lattice lattice) {
        float[] flow = new float[3 * lattice.cellsInLayer() * lattice.layers()];
        float[] centres = new float[lattice.columns()];
        for (int column = 0; column < centres.length; column++) {
            centres[column] = lattice.x(column);
        }
        float[] weights = new float[centres.length];
        RowSums sums = new RowSums(centres.length);
        List<List<FieldPlan.Segment>> segments =
                plan.lines().stream().map(FieldPlan.Line::segments).toList();
        for (int row = 0; row < lattice.rows() * lattice.layers(); row++) {
            sums.clear();
            for (int line = 0; line < segments.size(); line++) {
                for (FieldPlan.Segment segment : segments.get(line)) {
                    float dy = lattice.y(row / lattice.rows()) - segment.y();
                    float dz = lattice.z(row % lattice.rows()) - segment.z();
                    weigh(centres, segment.x(), dy * dy + dz * dz, plan.falloff() * plan.falloff(), weights);
                    sums.add(segment, plan.lines().get(line).strength(), weights);
                }
            }
            sums.storeMeans(flow, row, 1);
        }
        return flow;
    }

    private static void weigh(
            float[] centres, float startX, float acrossSquared, float falloffSquared, float[] weights) {
        for (int cell = 0; cell < weights.length; cell++) {
            float dx = centres[cell] - startX;
            weights[cell] = 1 / (float) Math.sqrt(1 + falloffSquared * (dx * dx + acrossSquared));
        }
    }
}
