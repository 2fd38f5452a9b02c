package org.flockwright.ui.world;

import java.util.List;
import java.util.function.BiFunction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.flockwright.examples.Example;
import org.flockwright.files.BadInputException;
import org.flockwright.model.Element;
import org.flockwright.model.Shape;
import org.flockwright.model.edit.FlockPreset;
import org.flockwright.model.edit.SceneEdits;
import org.flockwright.model.edit.Shapes;
import org.flockwright.model.edit.Transplant;
import org.flockwright.ui.tools.Pointer;
import org.flockwright.ui.tools.ToolCanvas;
import org.flockwright.ui.tools.ToolFrame;

/** Adds a flock from a preset, with the zone that it starts in, or the doves of the example with their whole life. */
final class FlockTool extends AreaTool {
    private record Kind(String label, BiFunction<SceneEdits, Shape, Element> addition) {
        static Kind of(FlockPreset preset) {
            return new Kind(preset.label(), (edits, start) -> edits.addFlock(preset, start));
        }
    }

    private static final List<Kind> KINDS = List.of(
            Kind.of(FlockPreset.BIRDS),
            new Kind("Doves", FlockTool::addDoves),
            Kind.of(FlockPreset.FISH),
            Kind.of(FlockPreset.HERD),
            Kind.of(FlockPreset.PEDESTRIANS),
            Kind.of(FlockPreset.BOIDS));
    private static final double CLICKED_RADIUS = 10;

    private Kind kind = KINDS.get(0);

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
        return kind.addition().apply(edits, shape);
    }

    private static Element addDoves(SceneEdits edits, Shape lawn) {
        try {
            return Transplant.move(Example.DOVES.load(), edits, lawn);
        } catch (BadInputException e) {
            throw new IllegalStateException("The example is part of the product", e);
        }
    }

    @Override
    protected void fillOptions(Composite row) {
        ToolFrame.choice(
                row,
                canvas,
                KINDS.stream().map(Kind::label).toList(),
                KINDS.indexOf(kind),
                index -> kind = KINDS.get(index));
        offerShapes(row);
    }
}
