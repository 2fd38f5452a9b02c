package org.flockwright.ui.tools;

import org.eclipse.swt.graphics.Point;
import org.flockwright.files.Decimals;

/**
 * The pointer over a plan.
 *
 * @param x the ground under it, in metres
 * @param grid what places round to: the grid when snapping, and else a step that is finer than the screen shows
 * @param reach how near counts as on something, in metres
 */
public record Pointer(Point screen, double x, double z, double grid, boolean snapping, double reach, boolean shift) {
    public double placeX() {
        return snap(x);
    }

    public double placeZ() {
        return snap(z);
    }

    public double snap(double coordinate) {
        return Decimals.round(Math.rint(coordinate / grid) * grid, 4);
    }

    public boolean isOn(double otherX, double otherZ) {
        return Math.hypot(x - otherX, z - otherZ) <= reach;
    }
}
