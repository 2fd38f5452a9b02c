package org.flockwright.compiler.field;

import java.util.Arrays;
import java.util.stream.Stream;

/** Weighted vectors for a row of cells, and the sum of the weights. Its loops are short enough for the JIT to vectorise. */
record RowSums(float[] x, float[] y, float[] z, float[] weight) {
    RowSums(int cells) {
        this(new float[cells], new float[cells], new float[cells], new float[cells]);
    }

    void clear() {
        Stream.of(x, y, z, weight).forEach(values -> Arrays.fill(values, 0));
    }

    /** Adds a segment's vector, scaled, with a weight for each cell. */
    void add(FieldPlan.Segment segment, float scale, float[] weights) {
        add(x, segment.alongX() * scale, weights);
        add(y, segment.alongY() * scale, weights);
        add(z, segment.alongZ() * scale, weights);
        add(weight, 1, weights);
    }

    private static void add(float[] sum, float factor, float[] weights) {
        for (int cell = 0; cell < sum.length; cell++) {
            sum[cell] += weights[cell] * factor;
        }
    }

    /** Writes the weighted means, scaled, as one row of a field. */
    void storeMeans(float[] flow, int row, float scale) {
        for (int cell = 0; cell < weight.length; cell++) {
            int at = 3 * (row * weight.length + cell);
            float total = Math.max(Float.MIN_NORMAL, weight[cell]);
            flow[at] = scale * (x[cell] / total);
            flow[at + 1] = scale * (y[cell] / total);
            flow[at + 2] = scale * (z[cell] / total);
        }
    }
}
