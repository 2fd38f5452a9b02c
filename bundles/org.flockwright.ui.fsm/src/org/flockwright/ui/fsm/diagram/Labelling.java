package org.flockwright.ui.fsm.diagram;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.flockwright.model.Transition;

/** Places each label on or beside its arrow, where it covers no box and no other label, and as few arrows as it can. */
final class Labelling {
    private static final double[] SHARES = {0.5, 0.42, 0.58, 0.34, 0.66, 0.25, 0.75, 0.15, 0.85};
    private static final double GAP = 4;
    private static final double RING = 14;
    private static final double HEAD_ROOM = 24;

    /** Costs are in points of distance from the arrow. */
    private static final double COST_OF_A_CROSSING = 60;

    private static final double COST_OF_OFF_CENTRE = 30;

    private final List<Rectangle2D> taken = new ArrayList<>();
    private final Collection<Curve> curves;

    Labelling(Collection<Box> boxes, Collection<Curve> curves) {
        this.curves = curves;
        boxes.forEach(box -> taken.add(box.bounds()));
        curves.forEach(curve -> taken.add(curve.end().around(HEAD_ROOM, HEAD_ROOM)));
    }

    /** Looks farther and farther out, so there is always a place. */
    Arrow place(Transition transition, Curve curve, Tag tag) {
        Arrow best = null;
        double least = Double.POSITIVE_INFINITY;
        double length = curve.length();
        for (int ring = 0; ring * RING < least; ring++) {
            for (int candidate = 0; candidate < 2 * SHARES.length; candidate++) {
                double along = SHARES[candidate / 2] * length;
                Place anchor = curve.at(along);
                Place side = curve.at(along + 1)
                        .minus(curve.at(along - 1))
                        .unit()
                        .across()
                        .times(candidate % 2 == 0 ? -1 : 1);
                double beside = (Math.abs(side.x()) * tag.width() + Math.abs(side.y()) * tag.height()) / 2 + GAP;
                Place middle = ring == 0 ? anchor : anchor.plus(side.times(beside + (ring - 1) * RING));
                double cost = ring * RING + COST_OF_OFF_CENTRE * Math.abs(SHARES[candidate / 2] - 0.5);
                cost += cost < least
                        ? clashes(middle.around(tag.width() + GAP, tag.height() + GAP), curve, ring == 0)
                        : 0;
                if (cost < least) {
                    least = cost;
                    best = new Arrow(transition, curve, tag, middle.around(tag.width(), tag.height()), anchor);
                }
            }
        }
        taken.add(Objects.requireNonNull(best).label());
        return best;
    }

    private double clashes(Rectangle2D room, Curve own, boolean onTheLine) {
        if (taken.stream().anyMatch(room::intersects) || own.start().isIn(room)) {
            return Double.POSITIVE_INFINITY;
        }
        return COST_OF_A_CROSSING
                * curves.stream()
                        .filter(curve -> (curve != own || !onTheLine) && curve.crosses(room))
                        .count();
    }
}
