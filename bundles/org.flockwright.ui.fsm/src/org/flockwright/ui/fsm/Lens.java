package org.flockwright.ui.fsm;

import java.awt.geom.Rectangle2D;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.flockwright.ui.fsm.diagram.Place;

/** How a diagram lies in a view: a place is at {@code origin + zoom * place} there. */
record Lens(Place origin, double zoom) {
    private static final double LEAST_ZOOM = 0.1;
    private static final double MOST_ZOOM = 4;
    private static final double MOST_FITTED_ZOOM = 1.15;

    static Lens fitting(Rectangle2D area, double width, double height) {
        double zoom = Math.max(
                LEAST_ZOOM, Math.min(MOST_FITTED_ZOOM, Math.min(width / area.getWidth(), height / area.getHeight())));
        return new Lens(new Place(width / 2 - zoom * area.getCenterX(), height / 2 - zoom * area.getCenterY()), zoom);
    }

    Place toDiagram(int x, int y) {
        return new Place(x, y).minus(origin).times(1 / zoom);
    }

    Point toView(Place place) {
        Place shown = origin.plus(place.times(zoom));
        return new Point((int) Math.round(shown.x()), (int) Math.round(shown.y()));
    }

    /** The part of the diagram that a view shows. */
    Rectangle2D shownIn(Rectangle view) {
        Place corner = toDiagram(0, 0);
        return new Rectangle2D.Double(corner.x() - 1, corner.y() - 1, view.width / zoom + 2, view.height / zoom + 2);
    }

    Lens panned(double byX, double byY) {
        return new Lens(origin.plus(new Place(byX, byY)), zoom);
    }

    /** Keeps what is at a point of the view there. */
    Lens zoomed(double factor, int x, int y) {
        double next = Math.max(LEAST_ZOOM, Math.min(MOST_ZOOM, zoom * factor));
        return new Lens(new Place(x, y).minus(toDiagram(x, y).times(next)), next);
    }
}
