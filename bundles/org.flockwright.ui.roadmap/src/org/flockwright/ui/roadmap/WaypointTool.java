package org.flockwright.ui.roadmap;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.flockwright.model.Roadmap;
import org.flockwright.model.RoadmapKind;
import org.flockwright.model.Waypoint;
import org.flockwright.model.edit.Elements;
import org.flockwright.model.edit.RoadmapEdits;
import org.flockwright.model.value.Points;
import org.flockwright.ui.document.SceneDocument;
import org.flockwright.ui.tools.Drag;
import org.flockwright.ui.tools.Pointer;
import org.flockwright.ui.tools.Tool;
import org.flockwright.ui.tools.ToolCanvas;

/** Places and moves waypoints. */
final class WaypointTool extends Tool {
    private final RoadmapStudy study;

    WaypointTool(ToolCanvas canvas, RoadmapStudy study) {
        super(
                canvas,
                new Card(
                        "Waypoint",
                        "waypoint",
                        'N',
                        SWT.CURSOR_CROSS,
                        "Click to place a waypoint, and drag one to move it. Those that see each other are linked."));
        this.study = study;
    }

    static Optional<Waypoint> waypointAt(SceneDocument document, Pointer at) {
        return document.model().getRoadmaps().stream()
                .flatMap(roadmap -> roadmap.getWaypoints().stream())
                .filter(point -> Elements.isPickable(point) && at.isOn(point.getX(), point.getZ()))
                .findFirst();
    }

    /** The roadmap that is being worked on becomes one of waypoints. */
    @Override
    protected void click(Pointer at) {
        waypointAt(document, at)
                .ifPresentOrElse(
                        point -> document.selection().set(List.of(point)),
                        () -> document.create("Add Waypoint", unused -> {
                            RoadmapEdits edits = new RoadmapEdits(document.model());
                            Roadmap roadmap = study.current().orElseGet(() -> edits.addRoadmap(RoadmapKind.WAYPOINTS));
                            roadmap.setKind(RoadmapKind.WAYPOINTS);
                            return edits.addWaypoints(roadmap, new Points(at.placeX(), at.placeZ()))
                                    .get(0);
                        }));
    }

    @Override
    protected Optional<Drag> startDrag(Pointer from) {
        return waypointAt(document, from).map(point -> {
            document.selection().set(List.of(point));
            return Drag.editing(document, "Move", at -> {
                point.setX(at.placeX());
                point.setZ(at.placeZ());
            });
        });
    }
}
