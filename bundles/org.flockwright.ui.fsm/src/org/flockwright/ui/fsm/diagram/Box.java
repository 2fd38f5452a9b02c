package org.flockwright.ui.fsm.diagram;

import java.awt.geom.Rectangle2D;
import java.util.HexFormat;
import java.util.List;
import org.flockwright.model.Node;
import org.flockwright.model.State;
import org.flockwright.model.edit.Elements;
import org.flockwright.model.value.ValueText;

/** A state, or one of the special boxes, as it is drawn. */
public record Box(Node node, String title, List<Row> rows, Rectangle2D bounds) {
    public static final int HEADER = 24;
    static final int PADDING = 8;
    private static final int LEAST_WIDTH = 112;

    /** Room in the header for a head count. */
    private static final int COUNT_WIDTH = 40;

    private static final int NEUTRAL = 0x7D8896;

    static Box of(Node node, Ruler ruler) {
        String title = Row.shortened(Elements.nameOf(node));
        List<Row> rows = Captions.of(node);
        double text = rows.stream()
                .mapToDouble(row -> row.width(ruler))
                .reduce(ruler.widthOf(title, true) + (node instanceof State ? COUNT_WIDTH : 0), Math::max);
        double body = rows.isEmpty() && !(node instanceof State) ? 0 : Math.max(1, rows.size()) * Row.HEIGHT + PADDING;
        return new Box(
                node,
                title,
                rows,
                new Rectangle2D.Double(
                        node.getX(), node.getY(), Math.ceil(Math.max(LEAST_WIDTH, text + 2 * PADDING)), HEADER + body));
    }

    Box movedTo(Place corner) {
        return new Box(
                node,
                title,
                rows,
                new Rectangle2D.Double(corner.x(), corner.y(), bounds.getWidth(), bounds.getHeight()));
    }

    public Rectangle2D grownBy(double margin) {
        return Place.middleOf(bounds).around(bounds.getWidth() + 2 * margin, bounds.getHeight() + 2 * margin);
    }

    public int rgb() {
        return node instanceof State state && ValueText.format(state.getColor()).matches("#\\p{XDigit}{6}")
                ? HexFormat.fromHexDigits(state.getColor(), 1, 7)
                : NEUTRAL;
    }
}
