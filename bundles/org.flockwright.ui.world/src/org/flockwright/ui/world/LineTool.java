package org.flockwright.ui.world;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.flockwright.files.Decimals;
import org.flockwright.model.ControlLine;
import org.flockwright.model.Field;
import org.flockwright.model.edit.SceneEdits;
import org.flockwright.model.value.Points;
import org.flockwright.ui.tools.Drag;
import org.flockwright.ui.tools.Pointer;
import org.flockwright.ui.tools.Tool;
import org.flockwright.ui.tools.ToolCanvas;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** Draws a control line, straight or freehand. The crowd answers while it is still being drawn. */
final class LineTool extends Tool {
    /** How far a freehand stroke may be straightened, as a share of the pointer's reach. */
    private static final double STRAIGHTENING = 0.15;

    private final boolean freehand;

    private LineTool(ToolCanvas canvas, boolean freehand, Card card) {
        super(canvas, card);
        this.freehand = freehand;
    }

    static Tool straight(ToolCanvas canvas) {
        return new LineTool(
                canvas,
                false,
                new Card(
                        "Control line",
                        "controlLine",
                        'L',
                        SWT.CURSOR_CROSS,
                        "Drag the way that the crowd should flow. The line joins the selected field. For a steady stream, set the world's Edges to Respawn."));
    }

    static Tool freehand(ToolCanvas canvas) {
        return new LineTool(
                canvas,
                true,
                new Card(
                        "Freehand line",
                        "freehand",
                        'D',
                        SWT.CURSOR_CROSS,
                        "Draw the path that the crowd should flow along. The line joins the selected field."));
    }

    @Override
    protected Optional<Drag> startDrag(Pointer from) {
        List<Coordinate> stroke = new ArrayList<>(List.of(placeOf(from)));
        List<ControlLine> drawn = new ArrayList<>();
        return Optional.of(Drag.editing(document, "Draw Control Line", at -> {
            stroke.add(placeOf(at));
            Points points = pointsOf(stroke, at);
            if (points.x(0) == points.x(1) && points.z(0) == points.z(1)) {
                return;
            }
            if (drawn.isEmpty()) {
                SceneEdits edits = new SceneEdits(document.model());
                drawn.add(edits.addLine(chosenField().orElseGet(edits::addField), points));
                document.selection().set(drawn);
            }
            drawn.get(0).setPoints(points);
        }));
    }

    private Coordinate placeOf(Pointer at) {
        return freehand
                ? new Coordinate(Decimals.round(at.x(), 3), Decimals.round(at.z(), 3))
                : new Coordinate(at.placeX(), at.placeZ());
    }

    private Points pointsOf(List<Coordinate> stroke, Pointer at) {
        Coordinate[] corners = freehand
                ? DouglasPeuckerSimplifier.simplify(
                                new GeometryFactory().createLineString(stroke.toArray(Coordinate[]::new)),
                                STRAIGHTENING * at.reach())
                        .getCoordinates()
                : new Coordinate[] {stroke.get(0), stroke.get(stroke.size() - 1)};
        return new Points(Stream.of(corners)
                .flatMapToDouble(corner -> DoubleStream.of(corner.x, corner.y))
                .toArray());
    }

    /** The selected field, or that of a selected line, or else the first. */
    private Optional<Field> chosenField() {
        Stream<EObject> candidates = document.selection().elements().stream()
                .map(element -> element instanceof ControlLine ? element.eContainer() : element);
        return Stream.concat(candidates, document.model().getFields().stream())
                .filter(Field.class::isInstance)
                .map(Field.class::cast)
                .findFirst();
    }
}
