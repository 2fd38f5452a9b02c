package org.flockwright.model.edit;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Stream;
import org.flockwright.files.Decimals;
import org.flockwright.model.Element;
import org.flockwright.model.Flock;
import org.flockwright.model.SceneModel;
import org.flockwright.model.Shape;
import org.flockwright.model.State;
import org.flockwright.model.Transition;
import org.flockwright.model.Zone;
import org.flockwright.model.ZoneKind;
import org.flockwright.model.guard.Renaming;

/** Moves the flock of one scene into another, with the machine and the zones that it lives by. */
public final class Transplant {
    private static final int FEWEST_AGENTS = 6;

    /** A state that waits for the last agent ends after this many seconds, since in a strange level one may never come. */
    private static final double PATIENCE = 20;

    private Transplant() {}

    /**
     * Takes the first flock of a scene, whose landing zone is to lie within a shape. Its other zones keep their places
     * round that one, and a smaller area gets fewer agents.
     */
    public static Flock move(SceneModel from, SceneEdits into, Shape landing) {
        Flock flock = from.getFlocks().get(0);
        Rectangle2D given = boundsOf(from.getZones().stream()
                .filter(zone -> zone.getKind() == ZoneKind.LANDING)
                .findFirst()
                .orElseThrow());
        Rectangle2D wanted = boundsOf(Shapes.zone("", landing));
        double scale = Math.min(wanted.getWidth() / given.getWidth(), wanted.getHeight() / given.getHeight());
        AffineTransform transform = new AffineTransform(
                scale,
                0,
                0,
                scale,
                wanted.getCenterX() - scale * given.getCenterX(),
                wanted.getCenterY() - scale * given.getCenterY());
        from.getZones().forEach(zone -> Placement.of(zone).orElseThrow().applyTransformed(transform));
        flock.setCount((int) Math.max(FEWEST_AGENTS, Math.round(flock.getCount() * Math.min(1, scale * scale))));
        Machines.nodesOf(flock.getMachine(), State.class).forEach(Transplant::limitWaiting);

        List<Element> parts = Stream.of(List.of(flock, flock.getMachine()), from.getZones())
                .<Element>flatMap(List::stream)
                .toList();
        into.setApart(flock);
        Renaming.around(from, () -> into.addAll(parts));
        return flock;
    }

    private static Rectangle2D boundsOf(Zone zone) {
        return Placement.of(zone).orElseThrow().bounds();
    }

    private static void limitWaiting(State state) {
        for (Transition waiting : List.copyOf(state.getTransitions())) {
            if (waiting.getGuard().startsWith("all(")) {
                waiting.setGuard(waiting.getGuard() + " or time > " + Decimals.format(PATIENCE));
            }
        }
    }
}
