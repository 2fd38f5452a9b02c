package org.flockwright.ui.roadmap;

import java.util.List;
import org.flockwright.ui.document.SceneDocument;
import org.flockwright.ui.tools.PlanExtension;
import org.flockwright.ui.tools.Tool;
import org.flockwright.ui.tools.ToolCanvas;

/** Brings the tools for routes and waypoints to a plan. */
public final class RoadmapExtension implements PlanExtension {
    @Override
    public List<Tool> extend(ToolCanvas canvas) {
        SceneDocument document = canvas.document();
        RoadmapStudy study = RoadmapStudy.of(document);
        document.build().results().follow(canvas, study::refresh);
        document.selection().changes().follow(canvas, study::refresh);
        study.changes().follow(canvas, canvas::redraw);
        study.refresh();
        canvas.addOverlay(new RoadmapOverlay(canvas, study));
        return List.of(new RouteTool(canvas, study), new WaypointTool(canvas, study), new LinkTool(canvas, study));
    }
}
