package org.flockwright.ui.world;

import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.flockwright.model.Element;
import org.flockwright.model.Marker;
import org.flockwright.model.Waypoint;
import org.flockwright.model.Zone;
import org.flockwright.model.edit.Elements;
import org.flockwright.model.edit.Placement;
import org.flockwright.ui.document.SceneDocument;
import org.flockwright.ui.tools.Pointer;

/** Finds the elements under the pointer. What is hidden or locked is never found. */
final class Picker {
    private final SceneDocument document;
    private final NameTags tags;

    Picker(SceneDocument document, NameTags tags) {
        this.document = document;
        this.tags = tags;
    }

    /** What the pointer is exactly on: a tag, a marker, or the nearest line or outline. */
    Optional<Element> touching(Pointer at) {
        return tags.at(at.screen())
                .filter(Elements::isPickable)
                .or(() -> near(at).filter(placement -> placement.distanceToOutline(at.x(), at.z()) <= at.reach())
                        .min(Comparator.comparing((Placement placement) -> !(placement.element() instanceof Marker
                                        || placement.element() instanceof Waypoint))
                                .thenComparingDouble(placement -> placement.distanceToOutline(at.x(), at.z())))
                        .map(Placement::element));
    }

    /** The smallest obstacle round the pointer, or else the smallest zone. */
    Optional<Element> around(Pointer at) {
        return near(at).filter(placement -> placement.contains(at.x(), at.z()))
                .min(Comparator.comparing((Placement placement) -> placement.element() instanceof Zone)
                        .thenComparingDouble(placement -> placement.bounds().getWidth()
                                * placement.bounds().getHeight()))
                .map(Placement::element);
    }

    Optional<Element> at(Pointer at) {
        return touching(at).or(() -> around(at));
    }

    /** Those whose outlines lie in a rectangle or cross it. */
    List<Element> within(Rectangle2D area) {
        return pickable()
                .filter(placement -> placement.reach() > 0 && !placement.hasEdges()
                        ? area.contains(
                                placement.bounds().getCenterX(),
                                placement.bounds().getCenterY())
                        : placement.corners().anyMatch(corner -> area.intersectsLine(placement.edge(corner))))
                .map(Placement::element)
                .toList();
    }

    /** Whether an element is selected, or stands for one that is. */
    boolean isSelected(Element element) {
        return document.selection().elements().contains(element)
                || movable().stream().anyMatch(placement -> placement.element() == element);
    }

    void selectUnlessSelected(Pointer at) {
        at(at).filter(element -> !isSelected(element))
                .ifPresent(element -> document.selection().set(List.of(element)));
    }

    /** What a transform of the selection acts on. */
    List<Placement> movable() {
        return Placement.standingFor(document.selection().elements().stream()
                        .filter(Elements::isPickable)
                        .toList())
                .stream()
                .filter(placement -> Elements.isPickable(placement.element()))
                .toList();
    }

    private Stream<Placement> near(Pointer at) {
        return pickable().filter(placement -> {
            Rectangle2D box = placement.bounds();
            return Math.abs(at.x() - box.getCenterX()) <= box.getWidth() / 2 + at.reach()
                    && Math.abs(at.z() - box.getCenterY()) <= box.getHeight() / 2 + at.reach();
        });
    }

    private Stream<Placement> pickable() {
        return Elements.of(document.model()).stream()
                .filter(Elements::isPickable)
                .flatMap(element -> Placement.of(element).stream());
    }
}
