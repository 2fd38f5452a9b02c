package org.flockwright.ui.fsm.diagram;

import java.awt.geom.Rectangle2D;
import org.flockwright.model.Transition;

/**
 * A transition as it is drawn.
 *
 * @param label where its tag is
 * @param anchor the point of the curve that the label belongs to
 */
public record Arrow(Transition transition, Curve curve, Tag tag, Rectangle2D label, Place anchor) {}
