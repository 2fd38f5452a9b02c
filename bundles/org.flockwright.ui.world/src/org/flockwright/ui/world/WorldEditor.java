package org.flockwright.ui.world;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.flockwright.ui.canvas.AgentOverlay;
import org.flockwright.ui.canvas.Overlay;
import org.flockwright.ui.document.DocumentEditor;
import org.flockwright.ui.tools.ElementControl;
import org.flockwright.ui.tools.PlanExtension;
import org.flockwright.ui.tools.Tool;
import org.flockwright.ui.tools.ToolCanvas;
import org.flockwright.ui.tools.ToolFrame;

/** The plan of a scene, with the tools to edit it and its agents running on it. */
public final class WorldEditor extends DocumentEditor {
    private ToolCanvas canvas;

    @Override
    public void createPartControl(Composite parent) {
        ToolFrame frame = new ToolFrame(parent, document());
        canvas = frame.canvas();
        NameTags tags = new NameTags(document());
        Picker picker = new Picker(document(), tags);
        canvas.addOverlay(tags);
        canvas.addOverlay(new AgentOverlay(canvas));
        canvas.addOverlay(Overlay::scaleBar);
        canvas.addOverlay(this::suggestNextStep);
        canvas.toolChanges().add(this::showHint);
        canvas.pointerMoves().follow(canvas, this::showCoordinates);
        List<List<Tool>> groups = new ArrayList<>(List.of(
                List.of(
                        new SelectTool(canvas, picker),
                        new MoveTool(canvas, picker),
                        new RotateTool(canvas, picker),
                        new ResizeTool(canvas, picker),
                        new VertexTool(canvas, picker),
                        new PanTool(canvas)),
                List.of(
                        PathTool.polygon(canvas),
                        ObstacleTool.rectangle(canvas),
                        ObstacleTool.circle(canvas),
                        PathTool.wall(canvas)),
                List.of(new ZoneTool(canvas), new MarkerTool(canvas), new FlockTool(canvas)),
                List.of(LineTool.straight(canvas), LineTool.freehand(canvas))));
        PlanExtension.all().forEach(extension -> groups.add(extension.extend(canvas)));
        frame.setTools(groups);
        // Before the menu opens, so that it acts on what was clicked.
        canvas.addListener(SWT.MenuDetect, event -> {
            Point at = canvas.toControl(event.x, event.y);
            picker.selectUnlessSelected(canvas.pointerAt(at.x, at.y, 0));
            canvas.setFocus();
        });
        ElementControl.attach(canvas, getSite());
    }

    @Override
    public void setFocus() {
        canvas.setFocus();
        showHint();
    }

    void fit() {
        canvas.fit();
    }

    private void suggestNextStep(Overlay overlay) {
        if (document().model().getFlocks().isEmpty()) {
            overlay.label(
                    "No flock yet. Press F, and click where one should start.",
                    8,
                    8,
                    overlay.palette().text());
        }
    }

    private void showHint() {
        getEditorSite()
                .getActionBars()
                .getStatusLineManager()
                .setMessage(canvas.tool().card().hint());
    }

    private void showCoordinates() {
        canvas.pointer().ifPresent(((WorldStatusLine) getEditorSite().getActionBarContributor())::show);
    }
}
