package org.flockwright.ui.roadmap;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.flockwright.model.Element;
import org.flockwright.model.Roadmap;
import org.flockwright.model.Route;
import org.flockwright.model.edit.Elements;
import org.flockwright.model.value.Points;
import org.flockwright.render.Palette;
import org.flockwright.runtime.FlockFrame;
import org.flockwright.runtime.Frame;
import org.flockwright.runtime.Group;
import org.flockwright.ui.Themes;
import org.flockwright.ui.canvas.Overlay;
import org.flockwright.ui.tools.ToolCanvas;

/** Draws on the plan what can be picked or moves: stops, waypoints, leaders and feelers, and the marks of trouble. */
record RoadmapOverlay(ToolCanvas canvas, RoadmapStudy study) implements Consumer<Overlay> {
    private static final int MOST_FEELERS = 400;
    private static final int START = 0x2F9E44;

    @Override
    public void accept(Overlay overlay) {
        List<Element> selected = canvas.document().selection().elements();
        for (Roadmap roadmap : canvas.document().model().getRoadmaps()) {
            roadmap.getLinks().stream()
                    .filter(link -> selected.contains(link) && link.getFrom() != null && link.getTo() != null)
                    .forEach(link -> {
                        overlay.pen(Palette.SELECTION, 3);
                        overlay.polyline(
                                link.getFrom().getX(),
                                link.getFrom().getZ(),
                                link.getTo().getX(),
                                link.getTo().getZ());
                    });
            roadmap.getWaypoints().stream()
                    .filter(Elements::isShown)
                    .forEach(point -> dot(
                            overlay,
                            point.getX(),
                            point.getZ(),
                            4,
                            selected.contains(point)
                                    ? Palette.SELECTION
                                    : overlay.palette().border()));
            roadmap.getRoutes().stream()
                    .filter(route -> Elements.isShown(route) && route.getPoints() != null)
                    .forEach(route -> paintStops(overlay, route, selected.contains(route)));
        }
        if (study.shows(RoadmapLayer.FEELERS)) {
            canvas.shownMoment()
                    .ifPresent(moment ->
                            moment.frame().groups().forEach(group -> paintFeelers(overlay, group, moment.frame())));
        }
        study.findings().marks().forEach(mark -> paintMark(overlay, mark));
        canvas.document()
                .build()
                .progress()
                .step()
                .ifPresent(step -> overlay.label(
                        "Roadmap: " + step.stage() + "...",
                        8,
                        8,
                        overlay.palette().text()));
    }

    private static void paintStops(Overlay overlay, Route route, boolean selected) {
        Points stops = route.getPoints();
        overlay.pen(selected ? Palette.SELECTION : overlay.palette().border(), 1);
        overlay.gc().setLineStyle(SWT.LINE_DOT);
        overlay.polyline(stops.toArray());
        overlay.gc().setLineStyle(SWT.LINE_SOLID);
        for (int stop = 0; stop < stops.size(); stop++) {
            dot(overlay, stops.x(stop), stops.z(stop), 6, stop == 0 ? START : Themes.ACCENT);
        }
    }

    private static void paintFeelers(Overlay overlay, Group group, Frame frame) {
        FlockFrame flock = frame.flocks().get(frame.scene().flocks().indexOf(group.flock()));
        for (int agent = 0; agent < Math.min(MOST_FEELERS, flock.count()); agent++) {
            Group.Member member = group.members().get(agent);
            if (member.mode() != Group.Mode.ABSENT && member.mode() != Group.Mode.ARRIVED) {
                overlay.pen(Palette.of(member.mode()), 1);
                overlay.polyline(flock.x(agent), flock.z(agent), member.aimX(), member.aimZ());
            }
        }
        dot(
                overlay,
                group.leaderX(),
                group.leaderZ(),
                5,
                group.flock().appearance().rgb());
    }

    private static void paintMark(Overlay overlay, Survey.Mark mark) {
        Point at = overlay.toScreen(mark.place().x(), mark.place().z());
        overlay.pen(Themes.ERROR, 2);
        overlay.gc().drawOval(at.x - 9, at.y - 9, 18, 18);
        if (!mark.text().isEmpty()) {
            overlay.label(
                    mark.text(),
                    Math.min(
                            at.x + 13, overlay.viewport().width() - overlay.gc().stringExtent(mark.text()).x - 12),
                    at.y + 8,
                    Themes.ERROR);
        }
    }

    private static void dot(Overlay overlay, double x, double z, int radius, int rgb) {
        Point at = overlay.toScreen(x, z);
        if (at.x > -radius
                && at.y > -radius
                && at.x < overlay.viewport().width() + radius
                && at.y < overlay.viewport().height() + radius) {
            overlay.gc().setBackground(Overlay.color(rgb));
            overlay.gc().fillOval(at.x - radius, at.y - radius, 2 * radius, 2 * radius);
            overlay.pen(overlay.palette().ground(), 1);
            overlay.gc().drawOval(at.x - radius, at.y - radius, 2 * radius, 2 * radius);
        }
    }
}
