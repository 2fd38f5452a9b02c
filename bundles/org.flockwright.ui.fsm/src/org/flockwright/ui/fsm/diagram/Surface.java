package org.flockwright.ui.fsm.diagram;

import java.awt.geom.Rectangle2D;
import java.util.List;

/** What a diagram is drawn on. Colours are {@code 0xRRGGBB}. */
public interface Surface {
    /** Which end of a text stands at its place. */
    enum Anchor {
        START,
        MIDDLE,
        END
    }

    /** How a line is drawn. */
    record Stroke(int rgb, double width, boolean dashed) {}

    void fill(Rectangle2D area, double cornerRadius, int rgb, double opacity);

    void outline(Rectangle2D area, double cornerRadius, Stroke stroke);

    void line(List<Place> points, Stroke stroke);

    void polygon(List<Place> corners, int rgb);

    /** The place is halfway up the text. */
    void text(String text, Place place, Anchor anchor, int rgb, boolean bold);
}
