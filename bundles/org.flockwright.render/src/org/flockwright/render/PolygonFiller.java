package org.flockwright.render;

import java.util.Arrays;

/** Fills flat polygons of any size, with holes, a row of pixels at a time and with a depth test. */
final class PolygonFiller implements Pen {
    private final Picture picture;
    /** For each row, the columns at which the polygon's edges cross it. */
    private final int[][] crossings;

    private final int[] crossingCount;
    private int firstRow = Integer.MAX_VALUE;
    private int endRow;
    private boolean inRing;
    private double startX;
    private double startY;
    private double lastX;
    private double lastY;

    PolygonFiller(Picture picture) {
        this.picture = picture;
        crossings = new int[picture.height][4];
        crossingCount = new int[picture.height];
    }

    @Override
    public void lineTo(double x, double y) {
        if (inRing) {
            addEdge(x, y);
        } else {
            startX = x;
            startY = y;
            inRing = true;
        }
        lastX = x;
        lastY = y;
    }

    @Override
    public void closeRing() {
        if (inRing) {
            addEdge(startX, startY);
        }
        inRing = false;
    }

    /** Fills the rings given so far. The nearness at a pixel is {@code near + x * perColumn + y * perRow}. */
    void fill(int rgb, double near, double perColumn, double perRow) {
        for (int row = firstRow; row < endRow; row++) {
            int[] columns = crossings[row];
            Arrays.sort(columns, 0, crossingCount[row]);
            double nearAtLeft = near + (row + 0.5) * perRow + 0.5 * perColumn;
            for (int pair = 0; pair < crossingCount[row]; pair += 2) {
                fillSpan(row * picture.width, columns[pair], columns[pair + 1], rgb, nearAtLeft, perColumn);
            }
            crossingCount[row] = 0;
        }
        firstRow = Integer.MAX_VALUE;
        endRow = 0;
    }

    private void fillSpan(int rowStart, int from, int to, int rgb, double nearAtLeft, double perColumn) {
        for (int column = from; column < to; column++) {
            float near = (float) (nearAtLeft + column * perColumn);
            if (near >= picture.nearness[rowStart + column]) {
                picture.nearness[rowStart + column] = near;
                picture.pixels[rowStart + column] = rgb;
            }
        }
    }

    private void addEdge(double x, double y) {
        int from = firstPixelFrom(Math.min(y, lastY), picture.height);
        int to = firstPixelFrom(Math.max(y, lastY), picture.height);
        double slope = (x - lastX) / (y - lastY);
        for (int row = from; row < to; row++) {
            if (crossingCount[row] == crossings[row].length) {
                crossings[row] = Arrays.copyOf(crossings[row], 2 * crossingCount[row]);
            }
            crossings[row][crossingCount[row]++] = firstPixelFrom(lastX + (row + 0.5 - lastY) * slope, picture.width);
        }
        firstRow = Math.min(firstRow, from);
        endRow = Math.max(endRow, to);
    }

    /** The first pixel whose centre is not before a coordinate. */
    private static int firstPixelFrom(double coordinate, int size) {
        return Math.max(0, Math.min(size, (int) Math.ceil(coordinate - 0.5)));
    }
}
