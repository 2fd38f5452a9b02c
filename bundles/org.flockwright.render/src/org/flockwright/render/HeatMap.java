package org.flockwright.render;

import org.flockwright.runtime.FlockFrame;
import org.flockwright.runtime.Frame;
import org.flockwright.runtime.scene.Bounds;

/** Where agents have been lately. One thread at a time may use it. */
public final class HeatMap {
    private static final int CELLS_ALONG = 96;
    private static final int PIXELS_PER_CELL = 4;
    /** The time after which a visit counts about a third, in seconds. */
    private static final double MEMORY = 20;

    private static final int[] RAMP = {0xFFE066, 0xFFA62B, 0xF0502A, 0xA3124F};

    private final Bounds bounds;
    private final int columns;
    private final int rows;
    private final float[] visits;
    private double time;

    public HeatMap(Bounds bounds) {
        this.bounds = bounds;
        double cellSize = Math.max(bounds.width(), bounds.depth()) / CELLS_ALONG;
        columns = Math.max(2, (int) Math.round(bounds.width() / cellSize));
        rows = Math.max(2, (int) Math.round(bounds.depth() / cellSize));
        visits = new float[columns * rows];
    }

    /** Whether a frame can follow those that it has had. */
    public boolean accepts(Frame frame) {
        return frame.scene().world().bounds().equals(bounds) && frame.time() >= time;
    }

    public void add(Frame frame) {
        float fade = (float) Math.exp((time - frame.time()) / MEMORY);
        time = frame.time();
        for (int cell = 0; cell < visits.length; cell++) {
            visits[cell] *= fade;
        }
        for (FlockFrame flock : frame.flocks()) {
            for (int agent = 0; agent < flock.count(); agent++) {
                visits[
                        cellAt((int) ((flock.x(agent) - bounds.minX()) / bounds.width() * columns), (int)
                                ((flock.z(agent) - bounds.minZ()) / bounds.depth() * rows))]++;
            }
        }
    }

    /** From clear, through yellow, to dark red where the most have been. */
    public GroundImage image() {
        float[] smooth = new float[visits.length];
        float most = Float.MIN_NORMAL;
        for (int cell = 0; cell < smooth.length; cell++) {
            for (int around = 0; around < 9; around++) {
                int dx = around % 3 - 1;
                int dz = around / 3 - 1;
                smooth[cell] += visits[cellAt(cell % columns + dx, cell / columns + dz)]
                        / (1 + Math.abs(dx))
                        / (1 + Math.abs(dz));
            }
            most = Math.max(most, smooth[cell]);
        }
        int width = columns * PIXELS_PER_CELL;
        int[] pixels = new int[width * rows * PIXELS_PER_CELL];
        for (int at = 0; at < pixels.length; at++) {
            pixels[at] = color(between(
                            smooth,
                            (at % width + 0.5f) / PIXELS_PER_CELL + 0.5f,
                            (at / width + 0.5f) / PIXELS_PER_CELL + 0.5f)
                    / most);
        }
        return new GroundImage(width, rows * PIXELS_PER_CELL, pixels);
    }

    /** Blends the four cells before a position, which is in cells. */
    private float between(float[] values, float x, float z) {
        int column = (int) x;
        int row = (int) z;
        float right = x - column;
        float lower = z - row;
        return (1 - lower)
                        * ((1 - right) * values[cellAt(column - 1, row - 1)] + right * values[cellAt(column, row - 1)])
                + lower * ((1 - right) * values[cellAt(column - 1, row)] + right * values[cellAt(column, row)]);
    }

    private int cellAt(int column, int row) {
        return Math.max(0, Math.min(rows - 1, row)) * columns + Math.max(0, Math.min(columns - 1, column));
    }

    private static int color(float heat) {
        float place = Math.min(0.999f, heat) * (RAMP.length - 1);
        int stop = (int) place;
        return (int) (215 * Math.min(1, 3 * heat)) << 24 | Rgb.mix(RAMP[stop], RAMP[stop + 1], place - stop);
    }
}
