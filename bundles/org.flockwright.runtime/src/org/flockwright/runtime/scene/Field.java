package org.flockwright.runtime.scene;

import java.util.Arrays;

/**
 * A grid of flow velocities, in m/s, at the centres of cubic cells. With one layer it is the same at every height.
 *
 * @param vectors x, y and z of each cell: columns first, then rows along Z, then layers up from the ground
 */
public record Field(
        String id,
        String name,
        float minX,
        float minZ,
        float cellSize,
        int columns,
        int rows,
        int layers,
        Floats vectors) {
    public Field {
        Require.finite("minX plus minZ", minX + minZ);
        Require.positive("cellSize", cellSize);
        Require.that(
                columns > 0 && rows > 0 && layers > 0 && vectors.size() == 3.0 * columns * rows * layers,
                "vectors must hold three numbers for each cell");
    }

    /** Writes the flow at a point, blended from the cells round it, into the first three places of an array. */
    public void sample(float x, float y, float z, float[] flow) {
        float column = between((x - minX) / cellSize, columns);
        float row = between((z - minZ) / cellSize, rows);
        float layer = between(y / cellSize, layers);
        Arrays.fill(flow, 0, 3, 0);
        for (int corner = 0; corner < (layers == 1 ? 4 : 8); corner++) {
            int alongX = corner & 1;
            int alongZ = corner >> 1 & 1;
            int up = corner >> 2;
            float weight = share(column, alongX) * share(row, alongZ) * share(layer, up);
            if (weight > 0) {
                int at = 3 * ((((int) layer + up) * rows + (int) row + alongZ) * columns + (int) column + alongX);
                flow[0] += weight * vectors.get(at);
                flow[1] += weight * vectors.get(at + 1);
                flow[2] += weight * vectors.get(at + 2);
            }
        }
    }

    /** A position in cells, counted from the centre of the first and kept before that of the last. */
    private static float between(float inCells, int cells) {
        return Math.max(0, Math.min(cells - 1, inCells - 0.5f));
    }

    private static float share(float position, int next) {
        float fraction = position - (int) position;
        return next == 1 ? fraction : 1 - fraction;
    }
}
