package org.flockwright.ui.fsm;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Stream;
import org.flockwright.model.Node;
import org.flockwright.ui.Themes;
import org.flockwright.ui.document.Selection;
import org.flockwright.ui.fsm.diagram.Box;
import org.flockwright.ui.fsm.diagram.Diagram;
import org.flockwright.ui.fsm.diagram.DiagramPainter;
import org.flockwright.ui.fsm.diagram.Place;
import org.flockwright.ui.fsm.diagram.Surface;

/** Selects the boxes that an area touches. */
final class MarqueeDrag implements DiagramDrag {
    private final Selection selection;
    private final Diagram diagram;
    private final Place from;
    private final List<Node> kept;
    private final Rectangle2D area = new Rectangle2D.Double();

    MarqueeDrag(Selection selection, Diagram diagram, Place from, boolean adding) {
        this.selection = selection;
        this.diagram = diagram;
        this.from = from;
        kept = adding ? selection.ofKind(Node.class) : List.of();
    }

    @Override
    public void moveTo(Place at) {
        area.setFrameFromDiagonal(from.x(), from.y(), at.x(), at.y());
    }

    @Override
    public void finish(Place at) {
        selection.set(Stream.concat(
                        kept.stream(),
                        diagram.boxes().stream()
                                .filter(box -> box.bounds().intersects(area))
                                .map(Box::node))
                .toList());
    }

    @Override
    public void paint(DiagramPainter painter) {
        painter.surface().fill(area, 0, Themes.ACCENT, 0.1);
        painter.surface().outline(area, 0, new Surface.Stroke(Themes.ACCENT, 1, true));
    }
}
