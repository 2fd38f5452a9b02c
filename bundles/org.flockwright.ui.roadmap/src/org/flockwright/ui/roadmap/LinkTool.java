package org.flockwright.ui.roadmap;

import java.awt.geom.Line2D;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.flockwright.model.Link;
import org.flockwright.model.LinkUse;
import org.flockwright.model.ModelPackage;
import org.flockwright.model.Roadmap;
import org.flockwright.model.Waypoint;
import org.flockwright.model.edit.Elements;
import org.flockwright.model.edit.RoadmapEdits;
import org.flockwright.model.value.Meta;
import org.flockwright.ui.Themes;
import org.flockwright.ui.canvas.Overlay;
import org.flockwright.ui.tools.Drag;
import org.flockwright.ui.tools.Pointer;
import org.flockwright.ui.tools.Tool;
import org.flockwright.ui.tools.ToolCanvas;
import org.flockwright.ui.tools.ToolFrame;

/** Adds links between waypoints, bans them, and makes them one-way. */
final class LinkTool extends Tool {
    private final RoadmapStudy study;
    private LinkUse use = LinkUse.TWO_WAY;

    LinkTool(ToolCanvas canvas, RoadmapStudy study) {
        super(
                canvas,
                new Card(
                        "Link",
                        "link",
                        'J',
                        SWT.CURSOR_CROSS,
                        "Drag from one waypoint to another, or click a link, to make it what is chosen above. Its cost is in Properties."));
        this.study = study;
    }

    @Override
    protected void fillOptions(Composite row) {
        ToolFrame.choice(
                row,
                canvas,
                ModelPackage.Literals.LINK_USE.getELiterals().stream()
                        .map(Meta::label)
                        .toList(),
                use.getValue(),
                index -> use = LinkUse.get(index));
    }

    @Override
    protected void click(Pointer at) {
        Survey.Findings findings = study.findings();
        Map<String, Waypoint> byId = new HashMap<>();
        document.model()
                .getRoadmaps()
                .forEach(roadmap -> roadmap.getWaypoints().stream()
                        .filter(Elements::isPickable)
                        .forEach(point -> byId.put(point.getId(), point)));
        ToDoubleFunction<List<Waypoint>> distance = ends -> Line2D.ptSegDist(
                ends.get(0).getX(),
                ends.get(0).getZ(),
                ends.get(1).getX(),
                ends.get(1).getZ(),
                at.x(),
                at.z());
        findings.plans().stream()
                .flatMap(plan -> findings.links().getOrDefault(plan.id(), List.of()).stream()
                        .map(link -> Arrays.asList(
                                byId.get(plan.waypointIds().get(link.from())),
                                byId.get(plan.waypointIds().get(link.to())))))
                .filter(ends -> !ends.contains(null) && distance.applyAsDouble(ends) <= at.reach())
                .min(Comparator.comparingDouble(distance))
                .ifPresent(ends -> connect(ends.get(0), ends.get(1)));
    }

    @Override
    protected Optional<Drag> startDrag(Pointer from) {
        return WaypointTool.waypointAt(document, from).map(start -> new Drag() {
            private Pointer loose = from;

            @Override
            public void moveTo(Pointer at) {
                loose = at;
            }

            @Override
            public void finish(Pointer at) {
                WaypointTool.waypointAt(document, at)
                        .filter(end -> end != start && end.eContainer() == start.eContainer())
                        .ifPresent(end -> connect(start, end));
            }

            @Override
            public void paint(Overlay overlay) {
                overlay.pen(Themes.ACCENT, 2);
                overlay.arrow(overlay.toScreen(start.getX(), start.getZ()), loose.screen());
            }
        });
    }

    private void connect(Waypoint from, Waypoint to) {
        document.create("Change Link", unused -> {
            Link link = new RoadmapEdits(document.model())
                    .link((Roadmap) from.eContainer(), List.of(List.of(from, to)))
                    .get(0);
            link.setFrom(from);
            link.setTo(to);
            link.setUse(use);
            return link;
        });
    }
}
