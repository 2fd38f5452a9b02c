package org.flockwright.ui.fsm;

import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Transform;
import org.flockwright.ui.canvas.Overlay;
import org.flockwright.ui.fsm.diagram.Place;
import org.flockwright.ui.fsm.diagram.Surface;

/** Draws a diagram on the screen or into an image. Close it to give the graphics back as they were. */
final class SwtSurface implements Surface, AutoCloseable {
    private final GC gc;
    private final Fonts fonts;
    private final Transform transform;

    SwtSurface(GC gc, Fonts fonts, Lens lens) {
        this.gc = gc;
        this.fonts = fonts;
        transform = new Transform(
                gc.getDevice(),
                (float) lens.zoom(),
                0,
                0,
                (float) lens.zoom(),
                (float) lens.origin().x(),
                (float) lens.origin().y());
        gc.setAntialias(SWT.ON);
        gc.setTextAntialias(SWT.ON);
        gc.setTransform(transform);
    }

    @Override
    public void fill(Rectangle2D area, double cornerRadius, int rgb, double opacity) {
        gc.setAlpha((int) (255 * opacity));
        fill(rounded(area, cornerRadius), rgb);
        gc.setAlpha(255);
    }

    @Override
    public void outline(Rectangle2D area, double cornerRadius, Stroke stroke) {
        draw(rounded(area, cornerRadius), stroke);
    }

    @Override
    public void line(List<Place> points, Stroke stroke) {
        draw(shapeOf(points), stroke);
    }

    @Override
    public void polygon(List<Place> corners, int rgb) {
        fill(shapeOf(corners), rgb);
    }

    @Override
    public void text(String text, Place place, Anchor anchor, int rgb, boolean bold) {
        gc.setFont(fonts.font(bold));
        gc.setForeground(Overlay.color(rgb));
        Point size = gc.stringExtent(text);
        gc.drawString(
                text,
                (int) Math.round(place.x() - size.x * anchor.ordinal() / 2.0),
                (int) Math.round(place.y() - size.y / 2.0),
                true);
    }

    @Override
    public void close() {
        gc.setTransform(null);
        gc.setLineAttributes(new LineAttributes(1));
        gc.setFont(null);
        transform.dispose();
    }

    private static RoundRectangle2D rounded(Rectangle2D area, double radius) {
        return new RoundRectangle2D.Double(
                area.getX(), area.getY(), area.getWidth(), area.getHeight(), 2 * radius, 2 * radius);
    }

    private static Path2D shapeOf(List<Place> points) {
        Path2D shape = new Path2D.Double();
        shape.moveTo(points.get(0).x(), points.get(0).y());
        points.stream().skip(1).forEach(point -> shape.lineTo(point.x(), point.y()));
        return shape;
    }

    private void fill(java.awt.Shape shape, int rgb) {
        gc.setBackground(Overlay.color(rgb));
        trace(shape, gc::fillPath);
    }

    private void draw(java.awt.Shape shape, Stroke stroke) {
        gc.setForeground(Overlay.color(stroke.rgb()));
        gc.setLineAttributes(new LineAttributes(
                (float) stroke.width(),
                SWT.CAP_FLAT,
                SWT.JOIN_ROUND,
                stroke.dashed() ? SWT.LINE_CUSTOM : SWT.LINE_SOLID,
                stroke.dashed() ? new float[] {4, 3} : null,
                0,
                10));
        trace(shape, gc::drawPath);
    }

    /** SWT's own rectangles take only whole numbers, which shows when zoomed in. */
    private void trace(java.awt.Shape shape, Consumer<Path> use) {
        Path path = new Path(gc.getDevice());
        float[] at = new float[6];
        for (PathIterator pieces = shape.getPathIterator(null); !pieces.isDone(); pieces.next()) {
            switch (pieces.currentSegment(at)) {
                case PathIterator.SEG_MOVETO -> path.moveTo(at[0], at[1]);
                case PathIterator.SEG_CUBICTO -> path.cubicTo(at[0], at[1], at[2], at[3], at[4], at[5]);
                case PathIterator.SEG_CLOSE -> path.close();
                default -> path.lineTo(at[0], at[1]);
            }
        }
        use.accept(path);
        path.dispose();
    }
}
