package org.flockwright.render;

import java.util.Arrays;

/**
 * Draws one small mesh many times. Each copy is drawn into a patch with several samples for each pixel, and then
 * averaged into the picture, which gives smooth edges with no seams between its triangles.
 */
final class MeshPainter {
    private static final int LARGEST_SMOOTHED_SIDE = 96;

    private Mesh mesh;
    private int rgb;
    private Projection projection;
    private Picture picture;

    /** The corners of the mesh, as x and y in samples and a depth. */
    private float[] corners = new float[0];

    private int[] sampleColors = new int[0];
    private float[] sampleDepths = new float[0];
    private int left;
    private int top;
    private int columns;
    private int rows;
    private int samplesPerPixel;

    void use(Mesh newMesh, int newRgb, Projection newProjection, Picture newPicture) {
        mesh = newMesh;
        rgb = newRgb;
        projection = newProjection;
        picture = newPicture;
        corners = new float[mesh.positions().length];
    }

    /** Draws the mesh with its origin at a pixel position, and its +Z along a heading. */
    void paint(float x, float y, float near, float pixelsPerMetre, Point3 heading) {
        Point3 level = new Point3(heading.z(), 0, -heading.x());
        Point3 side = level.length() > 1e-6 ? level.unit() : new Point3(1, 0, 0);
        Point3 up = heading.cross(side);
        transform(0, x, pixelsPerMetre, inMesh(projection.right(), side, up, heading));
        transform(1, y, pixelsPerMetre, inMesh(projection.down(), side, up, heading));
        transform(2, 0, 1, inMesh(projection.forward(), side, up, heading));
        if (!openPatch()) {
            return;
        }
        Point3 sun = inMesh(Rgb.SUN, side, up, heading);
        float[] normals = mesh.normals();
        for (int at = 0; at < corners.length; at += Mesh.FLOATS_PER_TRIANGLE) {
            fillTriangle(at, (float) (normals[at] * sun.x() + normals[at + 1] * sun.y() + normals[at + 2] * sun.z()));
        }
        for (int row = 0; row < rows; row += samplesPerPixel) {
            for (int column = 0; column < columns; column += samplesPerPixel) {
                resolve(column, row, near);
            }
        }
    }

    private static Point3 inMesh(Point3 direction, Point3 side, Point3 up, Point3 heading) {
        return new Point3(direction.dot(side), direction.dot(up), direction.dot(heading));
    }

    private void transform(int axis, float origin, float scale, Point3 direction) {
        float[] positions = mesh.positions();
        float x = (float) direction.x() * scale;
        float y = (float) direction.y() * scale;
        float z = (float) direction.z() * scale;
        for (int at = 0; at < positions.length; at += 3) {
            corners[at + axis] = origin + positions[at] * x + positions[at + 1] * y + positions[at + 2] * z;
        }
    }

    /** Fits the patch round the corners, moves them into it, and says whether any of it is in the picture. */
    private boolean openPatch() {
        left = picture.width;
        top = picture.height;
        int right = 0;
        int bottom = 0;
        for (int at = 0; at < corners.length; at += 3) {
            left = Math.min(left, Math.max(0, (int) corners[at]));
            top = Math.min(top, Math.max(0, (int) corners[at + 1]));
            right = Math.max(right, Math.min(picture.width, (int) corners[at] + 1));
            bottom = Math.max(bottom, Math.min(picture.height, (int) corners[at + 1] + 1));
        }
        if (right <= left || bottom <= top) {
            return false;
        }
        samplesPerPixel = Math.max(right - left, bottom - top) > LARGEST_SMOOTHED_SIDE ? 1 : 2;
        columns = (right - left) * samplesPerPixel;
        rows = (bottom - top) * samplesPerPixel;
        if (sampleColors.length < columns * rows) {
            sampleColors = new int[2 * columns * rows];
            sampleDepths = new float[2 * columns * rows];
        }
        Arrays.fill(sampleDepths, 0, columns * rows, Float.POSITIVE_INFINITY);
        for (int at = 0; at < corners.length; at += 3) {
            corners[at] = (corners[at] - left) * samplesPerPixel - 0.5f;
            corners[at + 1] = (corners[at + 1] - top) * samplesPerPixel - 0.5f;
        }
        return true;
    }

    private void fillTriangle(int at, float facingSun) {
        float x = corners[at];
        float y = corners[at + 1];
        float secondX = corners[at + 3] - x;
        float secondY = corners[at + 4] - y;
        float thirdX = corners[at + 6] - x;
        float thirdY = corners[at + 7] - y;
        float area = secondX * thirdY - secondY * thirdX;
        // With y running down, a face that looks at the eye has a negative area.
        if (area >= 0) {
            return;
        }
        int color = Rgb.lit(rgb, facingSun);
        float inverse = 1 / area;
        int lastColumn = Math.min(columns - 1, (int) (x + Math.max(0, Math.max(secondX, thirdX))));
        int firstColumn = Math.max(0, (int) (x + Math.min(0, Math.min(secondX, thirdX))));
        int lastRow = Math.min(rows - 1, (int) (y + Math.max(0, Math.max(secondY, thirdY))));
        for (int row = Math.max(0, (int) (y + Math.min(0, Math.min(secondY, thirdY)))); row <= lastRow; row++) {
            for (int column = firstColumn; column <= lastColumn; column++) {
                float second = ((column - x) * thirdY - (row - y) * thirdX) * inverse;
                float third = ((row - y) * secondX - (column - x) * secondY) * inverse;
                float depth =
                        corners[at + 2] * (1 - second - third) + corners[at + 5] * second + corners[at + 8] * third;
                if (second >= 0 && third >= 0 && second + third <= 1 && depth < sampleDepths[row * columns + column]) {
                    sampleDepths[row * columns + column] = depth;
                    sampleColors[row * columns + column] = color;
                }
            }
        }
    }

    private void resolve(int firstColumn, int firstRow, float near) {
        int covered = 0;
        int color = 0;
        for (int row = firstRow; row < firstRow + samplesPerPixel; row++) {
            for (int sample = row * columns + firstColumn;
                    sample < row * columns + firstColumn + samplesPerPixel;
                    sample++) {
                if (sampleDepths[sample] != Float.POSITIVE_INFINITY) {
                    color = Rgb.mix(color, sampleColors[sample], 1f / ++covered);
                }
            }
        }
        int at = (top + firstRow / samplesPerPixel) * picture.width + left + firstColumn / samplesPerPixel;
        if (covered > 0 && near >= picture.nearness[at]) {
            float share = (float) covered / (samplesPerPixel * samplesPerPixel);
            picture.pixels[at] = Rgb.mix(picture.pixels[at], color, share);
            picture.nearness[at] = share > 0.5f ? near : picture.nearness[at];
        }
    }
}
