package org.flockwright.ui.roadmap;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.flockwright.compiler.Edition;
import org.flockwright.compiler.RoadmapBuilder;
import org.flockwright.compiler.RoadmapPlan;
import org.flockwright.files.Counts;
import org.flockwright.files.OneLine;
import org.flockwright.model.ControlLine;
import org.flockwright.model.Element;
import org.flockwright.model.Obstacle;
import org.flockwright.model.Roadmap;
import org.flockwright.model.RoadmapKind;
import org.flockwright.model.Wall;
import org.flockwright.model.Waypoint;
import org.flockwright.model.edit.Placement;
import org.flockwright.model.edit.RoadmapEdits;
import org.flockwright.model.value.Points;
import org.flockwright.navigation.Waypoints;
import org.flockwright.runtime.scene.Scene;
import org.flockwright.ui.UiSignal;
import org.flockwright.ui.document.LatestOnly;
import org.flockwright.ui.document.Progress;
import org.flockwright.ui.document.SceneDocument;

/** What the Roadmap view's buttons do. Long work runs in the background, and its result comes back to the view's control. */
final class RoadmapActions {
    private static final int MOST_WAYPOINTS = 2000;

    private final SceneDocument document;
    private final RoadmapStudy study;
    private final Control owner;
    private final Consumer<String> tell;
    private final LatestOnly background = new LatestOnly("Flockwright roadmap work");
    private final Progress progress = new Progress();

    RoadmapActions(SceneDocument document, Control owner, Consumer<String> tell) {
        this.document = document;
        this.owner = owner;
        this.tell = tell;
        study = RoadmapStudy.of(document);
        owner.addListener(SWT.Dispose, event -> {
            progress.cancel();
            background.close();
        });
    }

    Progress progress() {
        return progress;
    }

    /** It is for the selected route, or else the first of the roadmap. */
    void compare(Consumer<List<List<String>>> show) {
        Set<String> selected =
                document.selection().elements().stream().map(Element::getId).collect(Collectors.toSet());
        withPlan((plan, scene) -> scene.routes().stream()
                .filter(route -> route.roadmap().equals(plan.id()))
                .max(Comparator.comparing(route -> selected.contains(route.id())))
                .ifPresentOrElse(
                        route -> inBackground(() -> Comparison.of(route, plan, scene, progress), rows -> {
                            tell.accept("For " + OneLine.quoted(route.name()) + ", before shaping:");
                            show.accept(rows);
                        }),
                        () -> tell.accept("Draw a route first, with the Route tool.")));
    }

    void turnIntoWaypoints() {
        Optional<Roadmap> roadmap = study.current();
        withPlan((plan, scene) -> {
            if (plan.kind() == RoadmapKind.WAYPOINTS) {
                tell.accept("This roadmap is made of waypoints already.");
            } else {
                inBackground(
                        () -> Waypoints.from(RoadmapBuilder.buildOne(plan, scene.world(), scene.obstacles(), progress)
                                .roadmap()),
                        graph -> replaceWaypoints(roadmap.orElseThrow(), graph));
            }
        });
    }

    void turnIntoRoute() {
        Optional<Element> line = document.selection().elements().stream()
                .filter(element -> element instanceof ControlLine
                        || element instanceof Obstacle obstacle && obstacle.getShape() instanceof Wall)
                .filter(element -> Placement.of(element).isPresent())
                .findFirst();
        RoadmapEdits edits = new RoadmapEdits(document.model());
        line.ifPresentOrElse(
                chosen -> document.create(
                        "Turn into a Route",
                        unused -> edits.turnIntoRoute(
                                study.current().orElseGet(() -> edits.addRoadmap(RoadmapKind.VISIBILITY)), chosen)),
                () -> tell.accept("Select a wall or a control line first. A level's polylines come in as walls."));
    }

    private void replaceWaypoints(Roadmap roadmap, Waypoints graph) {
        if (graph.points().size() > MOST_WAYPOINTS) {
            tell.accept("That would make " + Counts.of(graph.points().size(), "waypoint") + ", and the most is "
                    + MOST_WAYPOINTS + ". Try convex hulls, or a larger radius.");
        } else if (roadmap.eContainer() == document.model()) {
            document.create("Turn into Waypoints", edits -> {
                RoadmapEdits roadmaps = new RoadmapEdits(document.model());
                edits.delete(roadmap.getWaypoints());
                List<Waypoint> added = roadmaps.addWaypoints(
                        roadmap,
                        new Points(graph.points().stream()
                                .flatMapToDouble(point -> DoubleStream.of(point.x(), point.z()))
                                .toArray()));
                roadmaps.link(
                        roadmap,
                        graph.rules().stream()
                                .map(link -> List.of(added.get(link.from()), added.get(link.to())))
                                .toList());
                roadmap.setReach(Math.ceil(graph.reach()));
                roadmap.setKind(RoadmapKind.WAYPOINTS);
                return roadmap;
            });
            tell.accept("Made " + Counts.of(graph.points().size(), "waypoint") + ".");
        }
    }

    private void withPlan(BiConsumer<RoadmapPlan, Scene> work) {
        Optional<Edition> edition = document.build().edition();
        edition.stream()
                .flatMap(built -> built.blueprint().roadmaps().stream())
                .filter(plan -> study.current().map(Roadmap::getId).equals(Optional.of(plan.id())))
                .findFirst()
                .ifPresentOrElse(
                        plan -> work.accept(plan, edition.orElseThrow().scene()),
                        () -> tell.accept("Draw a route first, with the Route tool."));
    }

    private <T> void inBackground(Supplier<T> work, Consumer<T> use) {
        AtomicReference<T> result = new AtomicReference<>();
        Runnable deliver = new UiSignal(
                owner, () -> Optional.ofNullable(result.get()).ifPresentOrElse(use, () -> tell.accept("Cancelled.")));
        background.submit(progress.watching(
                () -> {
                    result.set(work.get());
                    deliver.run();
                },
                deliver));
    }
}
