package org.flockwright.ui.fsm.diagram;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flockwright.files.Decimals;

/** Collects a drawing as SVG, in which text stays text. */
public final class SvgSurface implements Surface {
    /** From the middle of a line of text down to its baseline. */
    private static final double BASELINE = 4.2;

    private final StringBuilder svg = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");

    public SvgSurface(Rectangle2D area, String fontName) {
        add(
                "<svg xmlns='http://www.w3.org/2000/svg' width='%s' height='%s' viewBox='%s %s %s %s' font-family='%s, sans-serif' font-size='12'>",
                area.getWidth(),
                area.getHeight(),
                area.getX(),
                area.getY(),
                area.getWidth(),
                area.getHeight(),
                escaped(fontName));
    }

    public String finish() {
        return svg + "</svg>\n";
    }

    @Override
    public void fill(Rectangle2D area, double cornerRadius, int rgb, double opacity) {
        add(
                "<rect x='%s' y='%s' width='%s' height='%s' rx='%s' fill='#%06x' fill-opacity='%s'/>",
                area.getX(), area.getY(), area.getWidth(), area.getHeight(), cornerRadius, rgb, opacity);
    }

    @Override
    public void outline(Rectangle2D area, double cornerRadius, Stroke stroke) {
        add(
                "<rect x='%s' y='%s' width='%s' height='%s' rx='%s' %s/>",
                area.getX(), area.getY(), area.getWidth(), area.getHeight(), cornerRadius, attributesOf(stroke));
    }

    @Override
    public void line(List<Place> points, Stroke stroke) {
        add("<polyline points='%s' %s/>", listOf(points), attributesOf(stroke));
    }

    @Override
    public void polygon(List<Place> corners, int rgb) {
        add("<polygon points='%s' fill='#%06x'/>", listOf(corners), rgb);
    }

    @Override
    public void text(String text, Place place, Anchor anchor, int rgb, boolean bold) {
        add(
                "<text x='%s' y='%s' text-anchor='%s' fill='#%06x'%s>%s</text>",
                place.x(),
                place.y() + BASELINE,
                anchor.name().toLowerCase(Locale.ROOT),
                rgb,
                bold ? " font-weight=\"bold\"" : "",
                escaped(text));
    }

    private static String attributesOf(Stroke stroke) {
        return format(
                "fill='none' stroke='#%06x' stroke-width='%s'" + (stroke.dashed() ? " stroke-dasharray='4 3'" : ""),
                stroke.rgb(),
                stroke.width());
    }

    private static String listOf(List<Place> points) {
        return points.stream()
                .map(point -> format("%s,%s", point.x(), point.y()))
                .collect(Collectors.joining(" "));
    }

    private void add(String pattern, Object... values) {
        svg.append(format(pattern, values)).append('\n');
    }

    private static String format(String pattern, Object... values) {
        return String.format(
                Locale.ROOT,
                pattern.replace('\'', '"'),
                Stream.of(values)
                        .map(value ->
                                value instanceof Double number ? Decimals.format(Decimals.round(number, 2)) : value)
                        .toArray());
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", "\uFFFD");
    }
}
