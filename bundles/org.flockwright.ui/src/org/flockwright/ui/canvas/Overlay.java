package org.flockwright.ui.canvas;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.flockwright.files.Decimals;
import org.flockwright.render.Camera;
import org.flockwright.render.GridSpacing;
import org.flockwright.render.Palette;
import org.flockwright.render.TopCamera;
import org.flockwright.render.Viewport;

/** Draws over a picture of the scene, in points. Colours are {@code 0xRRGGBB}. */
public record Overlay(GC gc, Camera camera, Viewport viewport, Palette palette) {
    private static final int MARGIN = 10;
    private static final int LEAST_SCALE_BAR = 60;

    public Overlay {
        gc.setAntialias(SWT.ON);
    }

    public static Color color(int rgb) {
        return new Color(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF);
    }

    /** Text on a plate, so that it reads over anything. The point is its top-left corner. */
    public Rectangle label(String text, int x, int y, int rgb) {
        Point size = gc.stringExtent(text);
        Rectangle plate = new Rectangle(x, y, size.x + 10, size.y + 4);
        gc.setAlpha(215);
        gc.setBackground(color(palette.ground()));
        gc.fillRoundRectangle(plate.x, plate.y, plate.width, plate.height, 8, 8);
        gc.setAlpha(255);
        gc.setForeground(color(rgb));
        gc.drawString(text, x + 5, y + 2, true);
        return plate;
    }

    /** A few sentences in the middle of the view. */
    public void notice(String text) {
        TextLayout layout = new TextLayout(gc.getDevice());
        layout.setText(text);
        layout.setFont(gc.getFont());
        layout.setAlignment(SWT.CENTER);
        layout.setWidth(Math.max(1, viewport.width() - 8 * MARGIN));
        gc.setForeground(color(palette.text()));
        layout.draw(gc, 4 * MARGIN, (viewport.height() - layout.getBounds().height) / 2);
        layout.dispose();
    }

    /** Draws a bar of a round length in the bottom-left corner of a top view. */
    public void scaleBar() {
        if (camera instanceof TopCamera top) {
            double metres = GridSpacing.atLeast(LEAST_SCALE_BAR / top.pointsPerMetre());
            int right = MARGIN + (int) Math.round(metres * top.pointsPerMetre());
            int y = viewport.height() - MARGIN - 4;
            label(
                    Decimals.format(Decimals.round(metres, 4)) + " m",
                    right + 6,
                    y - gc.getFontMetrics().getHeight() / 2 - 4,
                    palette.text());
            gc.setLineWidth(2);
            gc.drawPolyline(new int[] {MARGIN, y - 5, MARGIN, y, right, y, right, y - 5});
        }
    }
}
