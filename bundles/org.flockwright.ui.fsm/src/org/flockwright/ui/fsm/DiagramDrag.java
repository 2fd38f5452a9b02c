package org.flockwright.ui.fsm;

import org.flockwright.ui.fsm.diagram.DiagramPainter;
import org.flockwright.ui.fsm.diagram.Place;

/** What happens on a diagram from a press to a release. Escape ends it early. */
interface DiagramDrag {
    void moveTo(Place at);

    void finish(Place at);

    default void cancel() {}

    default void paint(DiagramPainter painter) {}
}
