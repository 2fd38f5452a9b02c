package org.flockwright.ui.world;

import java.awt.geom.Rectangle2D;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.flockwright.files.OneLine;
import org.flockwright.model.Element;
import org.flockwright.model.Flock;
import org.flockwright.model.Marker;
import org.flockwright.model.SceneModel;
import org.flockwright.model.Zone;
import org.flockwright.model.edit.Elements;
import org.flockwright.model.edit.Placement;
import org.flockwright.model.value.ValueText;
import org.flockwright.render.Palette;
import org.flockwright.ui.canvas.Overlay;
import org.flockwright.ui.document.SceneDocument;

/** Writes the names of flocks, zones and markers on the plan. A flock has no outline, so its tag is what is clicked. */
final class NameTags implements Consumer<Overlay> {
    private static final int MOST_TAGS = 60;

    private final SceneDocument document;
    private final Map<Element, Rectangle> drawn = new LinkedHashMap<>();

    NameTags(SceneDocument document) {
        this.document = document;
    }

    Optional<Element> at(Point screen) {
        return drawn.keySet().stream()
                .filter(element -> drawn.get(element).contains(screen) && element.eContainer() == document.model())
                .findFirst();
    }

    @Override
    public void accept(Overlay overlay) {
        drawn.clear();
        SceneModel model = document.model();
        for (Flock flock : model.getFlocks()) {
            Rectangle2D home = Placement.boundsOf(Placement.standingFor(List.of(flock)))
                    .orElse(new Rectangle2D.Double(
                            model.getWorld().getX(), model.getWorld().getZ(), 0, 0));
            boolean colored = ValueText.format(flock.getColor()).matches("#\\p{XDigit}{6}");
            tag(
                    overlay,
                    flock,
                    overlay.toScreen(home.getMinX(), home.getMinY()),
                    colored
                            ? overlay.palette()
                                    .readable(Integer.parseInt(flock.getColor().substring(1), 16))
                            : overlay.palette().text());
        }
        for (Zone zone : model.getZones()) {
            if (model.getFlocks().stream().noneMatch(flock -> flock.getSpawnZone() == zone)) {
                Placement.of(zone)
                        .map(Placement::bounds)
                        .ifPresent(box -> tag(
                                overlay,
                                zone,
                                overlay.toScreen(box.getMinX(), box.getMinY()),
                                overlay.palette().text()));
            }
        }
        for (Marker marker : model.getMarkers()) {
            Point at = overlay.toScreen(marker.getX(), marker.getZ());
            tag(overlay, marker, new Point(at.x + 7, at.y), overlay.palette().text());
        }
    }

    /** Stands on a point, and moves down past any tag that it would cover. */
    private void tag(Overlay overlay, Element element, Point foot, int rgb) {
        String name = OneLine.of(Elements.nameOf(element));
        Point size = overlay.gc().stringExtent(name);
        Rectangle place = new Rectangle(foot.x, foot.y - size.y - 6, size.x + 10, size.y + 4);
        if (!Elements.isShown(element)
                || drawn.size() == MOST_TAGS
                || !place.intersects(
                        0,
                        -place.height,
                        overlay.viewport().width(),
                        overlay.viewport().height() + place.height)) {
            return;
        }
        place.y = Math.max(0, place.y);
        while (drawn.values().stream().anyMatch(place::intersects)) {
            place.y += place.height + 1;
        }
        drawn.put(element, overlay.label(name, place.x, place.y, rgb));
        if (document.selection().elements().contains(element)) {
            overlay.pen(Palette.SELECTION, 2);
            overlay.gc().drawRoundRectangle(place.x, place.y, place.width, place.height, 8, 8);
        }
    }
}
