package org.flockwright.ui.roadmap;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.flockwright.model.Circle;
import org.flockwright.model.Flock;
import org.flockwright.model.ModelPackage;
import org.flockwright.model.Roadmap;
import org.flockwright.model.RoadmapKind;
import org.flockwright.model.Route;
import org.flockwright.model.edit.EditStack;
import org.flockwright.model.edit.Elements;
import org.flockwright.model.edit.RoadmapEdits;
import org.flockwright.model.value.Meta;
import org.flockwright.model.value.Points;
import org.flockwright.ui.tools.Drag;
import org.flockwright.ui.tools.Pointer;
import org.flockwright.ui.tools.Tool;
import org.flockwright.ui.tools.ToolCanvas;
import org.flockwright.ui.tools.ToolFrame;

/** Drags out routes, moves their stops, and adds more. */
final class RouteTool extends Tool {
    private static final List<Integer> GROUP_SIZES = List.of(30, 10, 100, 0);

    private final RoadmapStudy study;
    private RoadmapKind kind = RoadmapKind.VISIBILITY;
    private int group;

    RouteTool(ToolCanvas canvas, RoadmapStudy study) {
        super(
                canvas,
                new Card(
                        "Route",
                        "route",
                        'T',
                        SWT.CURSOR_CROSS,
                        "Drag from a start to a goal. Drag a stop to move it, or click to add one to the selected route."));
        this.study = study;
    }

    @Override
    protected void fillOptions(Composite row) {
        kind = study.current().map(Roadmap::getKind).orElse(kind);
        ToolFrame.choice(
                row,
                canvas,
                ModelPackage.Literals.ROADMAP_KIND.getELiterals().stream()
                        .map(Meta::label)
                        .toList(),
                kind.getValue(),
                index -> {
                    kind = RoadmapKind.get(index);
                    study.current()
                            .ifPresent(roadmap -> document.edits().apply("Change Kind", () -> roadmap.setKind(kind)));
                });
        ToolFrame.choice(
                row,
                canvas,
                GROUP_SIZES.stream()
                        .map(size -> size == 0 ? "No group" : size + " walkers")
                        .toList(),
                group,
                index -> group = index);
    }

    @Override
    protected void click(Pointer at) {
        Optional<Route> held =
                routes().filter(route -> stopAt(route, at).isPresent()).findFirst();
        if (held.isPresent()) {
            document.selection().set(List.of(held.get()));
        } else {
            document.selection().ofKind(Route.class).stream()
                    .filter(route -> route.getPoints() != null)
                    .findFirst()
                    .ifPresent(route -> document.edits()
                            .apply(
                                    "Add Stop",
                                    () -> route.setPoints(route.getPoints()
                                            .spliced(route.getPoints().size(), 0, at.placeX(), at.placeZ()))));
        }
    }

    @Override
    protected Optional<Drag> startDrag(Pointer from) {
        return routes().flatMap(route -> stopAt(route, from).stream().mapToObj(stop -> moving(route, stop)))
                .findFirst()
                .or(() -> Optional.of(drawing(from)));
    }

    private Stream<Route> routes() {
        return document.model().getRoadmaps().stream()
                .flatMap(roadmap -> roadmap.getRoutes().stream())
                .filter(route -> Elements.isPickable(route) && route.getPoints() != null);
    }

    private static OptionalInt stopAt(Route route, Pointer at) {
        return IntStream.range(0, route.getPoints().size())
                .filter(stop ->
                        at.isOn(route.getPoints().x(stop), route.getPoints().z(stop)))
                .findFirst();
    }

    /** A spawn zone that is centred on the stop goes with it. */
    private Drag moving(Route route, int stop) {
        document.selection().set(List.of(route));
        List<Circle> starts = document.model().getFlocks().stream()
                .map(Flock::getSpawnZone)
                .filter(Objects::nonNull)
                .map(zone -> zone.getShape())
                .filter(Circle.class::isInstance)
                .map(Circle.class::cast)
                .filter(circle -> circle.getX() == route.getPoints().x(stop)
                        && circle.getZ() == route.getPoints().z(stop))
                .toList();
        return Drag.editing(document, "Move Stop", at -> {
            route.setPoints(route.getPoints().spliced(stop, 1, at.placeX(), at.placeZ()));
            starts.forEach(circle -> {
                circle.setX(at.placeX());
                circle.setZ(at.placeZ());
            });
        });
    }

    /** The group comes when the drag ends, so that it does not set out for a goal that is still being chosen. */
    private Drag drawing(Pointer from) {
        RoadmapEdits edits = new RoadmapEdits(document.model());
        EditStack.Gesture gesture = document.edits().begin("Add Route");
        gesture.change(() -> document.selection()
                .set(List.of(edits.addRoute(
                        study.current().orElseGet(() -> edits.addRoadmap(kind)),
                        new Points(from.placeX(), from.placeZ())))));
        Route route = document.selection().ofKind(Route.class).get(0);
        return new Drag() {
            @Override
            public void moveTo(Pointer at) {
                gesture.change(
                        () -> route.setPoints(new Points(from.placeX(), from.placeZ(), at.placeX(), at.placeZ())));
            }

            @Override
            public void finish(Pointer at) {
                if (GROUP_SIZES.get(group) > 0) {
                    gesture.change(() -> edits.addGroup(route, GROUP_SIZES.get(group)));
                }
                gesture.commit();
            }

            @Override
            public void cancel() {
                gesture.cancel();
            }
        };
    }
}
