package org.flockwright.ui.canvas;

import java.awt.geom.Rectangle2D;
import java.util.Optional;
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
import org.flockwright.render.Point3;
import org.flockwright.render.Projection;
import org.flockwright.render.TopCamera;
import org.flockwright.render.Viewport;

/** Draws over a picture of the scene, in points. Colours are {@code 0xRRGGBB}. */
public record Overlay(GC gc, Camera camera, Viewport viewport, Palette palette) {
    private static final int MARGIN = 10;
    private static final int HANDLE = 4;
    /** Some window systems wrap coordinates that are much larger than this. */
    private static final int FARTHEST = 1_000_000;

    private static final int LEAST_SCALE_BAR = 60;

    public Overlay {
        gc.setAntialias(SWT.ON);
    }

    public static Color color(int rgb) {
        return new Color(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF);
    }

    /** Where a point of the world is in the view; empty if it is behind the eye. */
    public Optional<Point> toScreen(Point3 world) {
        Projection projection = camera.project(viewport);
        Point3 view = projection.toView(world);
        return view.z() < Projection.NEAR
                ? Optional.empty()
                : Optional.of(new Point(toPoints(projection.pixelX(view)), toPoints(projection.pixelY(view))));
    }

    /** Where a point of the ground is in a top view. */
    public Point toScreen(double x, double z) {
        return toScreen(new Point3(x, 0, z)).orElseThrow();
    }

    private int toPoints(double pixels) {
        return (int) Math.round(Math.max(-FARTHEST, Math.min(FARTHEST, pixels / viewport.scale())));
    }

    public void pen(int rgb, int width) {
        gc.setForeground(color(rgb));
        gc.setLineWidth(width);
    }

    /** Draws lines through points of the ground, given as x and z of each in turn. */
    public void polyline(double... ground) {
        int[] screen = new int[ground.length];
        for (int index = 0; index < ground.length; index += 2) {
            Point point = toScreen(ground[index], ground[index + 1]);
            screen[index] = point.x;
            screen[index + 1] = point.y;
        }
        gc.drawPolyline(screen);
    }

    public void rectangle(Rectangle2D area) {
        polyline(
                area.getMinX(),
                area.getMinY(),
                area.getMaxX(),
                area.getMinY(),
                area.getMaxX(),
                area.getMaxY(),
                area.getMinX(),
                area.getMaxY(),
                area.getMinX(),
                area.getMinY());
    }

    public void oval(Rectangle2D area) {
        Point from = toScreen(area.getMinX(), area.getMinY());
        Point to = toScreen(area.getMaxX(), area.getMaxY());
        gc.drawOval(from.x, from.y, to.x - from.x, to.y - from.y);
    }

    /** A small square to drag, at a point of the ground. */
    public void handle(double x, double z, boolean active) {
        Point at = toScreen(x, z);
        gc.setBackground(color(active ? Palette.SELECTION : palette.ground()));
        gc.fillRectangle(at.x - HANDLE, at.y - HANDLE, 2 * HANDLE, 2 * HANDLE);
        pen(palette.text(), 1);
        gc.drawRectangle(at.x - HANDLE, at.y - HANDLE, 2 * HANDLE, 2 * HANDLE);
    }

    public void arrow(Point from, Point tip) {
        double back = Math.atan2(from.y - tip.y, from.x - tip.x);
        gc.drawLine(from.x, from.y, tip.x, tip.y);
        for (double barb : new double[] {back - 0.45, back + 0.45}) {
            gc.drawLine(
                    tip.x,
                    tip.y,
                    tip.x + (int) Math.round(8 * Math.cos(barb)),
                    tip.y + (int) Math.round(8 * Math.sin(barb)));
        }
    }

    /** Text on a plate, so that it reads over anything. The point is its top-left corner. */
    public Rectangle label(String text, int x, int y, int rgb) {
        Point size = gc.stringExtent(text);
        Rectangle plate = new Rectangle(x, y, size.x + 10, size.y + 4);
        plate(plate);
        gc.setForeground(color(rgb));
        gc.drawString(text, x + 5, y + 2, true);
        return plate;
    }

    public void plate(Rectangle area) {
        gc.setAlpha(215);
        gc.setBackground(color(palette.ground()));
        gc.fillRoundRectangle(area.x, area.y, area.width, area.height, 8, 8);
        gc.setAlpha(255);
    }

    /** A few sentences in the middle of the view. */
    public void notice(String text) {
        notice(gc, viewport.width(), viewport.height(), palette, text);
    }

    /** The same for a view that shows no scene. */
    public static void notice(GC gc, int width, int height, Palette palette, String text) {
        TextLayout layout = new TextLayout(gc.getDevice());
        layout.setText(text);
        layout.setFont(gc.getFont());
        layout.setAlignment(SWT.CENTER);
        layout.setWidth(Math.max(1, width - 8 * MARGIN));
        gc.setForeground(color(palette.text()));
        layout.draw(gc, 4 * MARGIN, (height - layout.getBounds().height) / 2);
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
