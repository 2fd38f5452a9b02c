package org.flockwright.compiler.field;

/**
 * The normalised radial basis function of the control-line method. A cell gets the mean of the lines' vectors, each
 * weighted by the inverse multiquadric {@code 1 / sqrt(1 + (falloff * r)²)} of the distance to its start.
 */
final class PublishedKernel {
    private PublishedKernel() {}

    /** The x, y and z of the flow in each cell. Each piece of a bent line counts as a line. */
    static float[] flow(FieldPlan plan, Lattice lattice) {
        int cells = lattice.cellsInLayer() * lattice.layers();
        float[] flow = new float[3 * cells];
        float[] total = new float[cells];
        for (FieldPlan.Line line : plan.lines()) {
            line.segments().forEach(segment -> add(segment, line.strength(), plan.falloff(), lattice, flow, total));
        }
        for (int index = 0; index < flow.length; index++) {
            flow[index] /= Math.max(Float.MIN_NORMAL, total[index / 3]);
        }
        return flow;
    }

    private static void add(
            FieldPlan.Segment segment, float strength, float falloff, Lattice lattice, float[] flow, float[] total) {
        for (int line = 0; line < lattice.rows() * lattice.layers(); line++) {
            float dy = lattice.y(line / lattice.rows()) - segment.y();
            float dz = lattice.z(line % lattice.rows()) - segment.z();
            for (int column = 0; column < lattice.columns(); column++) {
                float dx = lattice.x(column) - segment.x();
                float weight = 1 / (float) Math.sqrt(1 + falloff * falloff * (dx * dx + dy * dy + dz * dz));
                int cell = line * lattice.columns() + column;
                flow[3 * cell] += weight * strength * segment.alongX();
                flow[3 * cell + 1] += weight * strength * segment.alongY();
                flow[3 * cell + 2] += weight * strength * segment.alongZ();
                total[cell] += weight;
            }
        }
    }
}
