package org.flockwright.ui.world;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.flockwright.model.Element;
import org.flockwright.model.Shape;
import org.flockwright.model.edit.FlockPreset;
import org.flockwright.model.edit.SceneEdits;
import org.flockwright.model.edit.Shapes;
import org.flockwright.ui.tools.Pointer;
import org.flockwright.ui.tools.ToolCanvas;
import org.flockwright.ui.tools.ToolFrame;

/** Adds a flock from a preset, with the zone that it starts in. */
final class FlockTool extends AreaTool {
    private static final List<FlockPreset> PRESETS =
            List.of(FlockPreset.BIRDS, FlockPreset.FISH, FlockPreset.HERD, FlockPreset.PEDESTRIANS, FlockPreset.BOIDS);
    private static final double CLICKED_RADIUS = 10;

    private FlockPreset preset = PRESETS.get(0);

    FlockTool(ToolCanvas canvas) {
        super(
                canvas,
                false,
                new Card(
                        "Flock",
                        "flock",
                        'F',
                        SWT.CURSOR_CROSS,
                        "Choose a kind above, then click where the flock starts, or drag out the area."));
    }

    @Override
    protected void click(Pointer at) {
        create(Shapes.circle(at.placeX(), at.placeZ(), CLICKED_RADIUS));
    }

    @Override
    protected void doubleClick(Pointer at) {
        // The first click has made the flock.
    }

    @Override
    Element add(SceneEdits edits, Shape shape) {
        return edits.addFlock(preset, shape);
    }

    @Override
    protected void fillOptions(Composite row) {
        ToolFrame.choice(
                row,
                canvas,
                PRESETS.stream().map(FlockPreset::label).toList(),
                PRESETS.indexOf(preset),
                index -> preset = PRESETS.get(index));
        offerShapes(row);
    }
}
