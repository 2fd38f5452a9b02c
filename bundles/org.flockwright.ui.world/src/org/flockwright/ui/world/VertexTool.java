package org.flockwright.ui.world;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.flockwright.model.edit.Placement;
import org.flockwright.render.TopCamera;
import org.flockwright.ui.canvas.Overlay;
import org.flockwright.ui.tools.Drag;
import org.flockwright.ui.tools.Pointer;
import org.flockwright.ui.tools.ToolCanvas;

/** Moves, adds and removes the corners of the selected outlines and lines. */
final class VertexTool extends PickingTool {
    private record Vertex(Placement placement, Placement.Corner corner) {
        double x() {
            return placement.rings().get(corner.ring()).x(corner.point());
        }

        double z() {
            return placement.rings().get(corner.ring()).z(corner.point());
        }

        boolean isSameAs(Vertex other) {
            return other != null && placement.element() == other.placement.element() && corner.equals(other.corner);
        }
    }

    private static final int MOST_HANDLES = 500;

    private Vertex picked;

    VertexTool(ToolCanvas canvas, Picker picker) {
        super(
                canvas,
                picker,
                new Card(
                        "Edit vertices",
                        "vertices",
                        'E',
                        SWT.CURSOR_ARROW,
                        "Drag a corner to move it, or an edge to add one. Click a corner and press Delete to remove it."));
    }

    @Override
    protected void click(Pointer at) {
        picked = vertexAt(at).orElse(null);
        if (picked == null) {
            super.click(at);
        }
    }

    @Override
    protected Optional<Drag> startDrag(Pointer from) {
        if (vertexAt(from).isEmpty() && edgeAt(from).isEmpty()) {
            picker.touching(from).ifPresent(element -> document.selection().set(List.of(element)));
        }
        Optional<Vertex> vertex = vertexAt(from);
        picked = vertex.orElse(null);
        return vertex.map(grabbed -> Drag.editing(
                        document,
                        "Move Vertex",
                        at -> grabbed.placement().applyMoved(grabbed.corner(), at.placeX(), at.placeZ())))
                .or(() -> edgeAt(from)
                        .map(edge -> Drag.editing(
                                document,
                                "Add Vertex",
                                at -> edge.placement().applyInserted(edge.corner(), at.placeX(), at.placeZ()))))
                .or(() -> marquee(from));
    }

    @Override
    public boolean deletePart() {
        Optional<Vertex> current =
                vertices().filter(vertex -> vertex.isSameAs(picked)).findFirst();
        current.ifPresent(vertex -> document.edits().apply("Remove Vertex", () -> {
            if (!vertex.placement().applyRemoved(vertex.corner())) {
                canvas.getDisplay().beep();
            }
        }));
        picked = null;
        return current.isPresent();
    }

    @Override
    protected boolean cancel() {
        boolean had = picked != null;
        picked = null;
        return had;
    }

    @Override
    protected void paint(Overlay overlay) {
        TopCamera camera = canvas.topCamera();
        Rectangle2D view = new Rectangle2D.Double();
        view.setFrameFromCenter(
                camera.centerX(),
                camera.centerZ(),
                camera.groundX(0, overlay.viewport()),
                camera.groundZ(0, overlay.viewport()));
        List<Vertex> inView = vertices()
                .filter(vertex -> view.contains(vertex.x(), vertex.z()))
                .limit(MOST_HANDLES + 1)
                .toList();
        if (inView.size() > MOST_HANDLES) {
            overlay.label("Zoom in to see the corners.", 8, 8, overlay.palette().text());
        } else {
            inView.forEach(vertex -> overlay.handle(vertex.x(), vertex.z(), vertex.isSameAs(picked)));
        }
    }

    private Stream<Vertex> vertices() {
        return picker.movable().stream()
                .flatMap(placement -> placement.corners().map(corner -> new Vertex(placement, corner)));
    }

    private Optional<Vertex> vertexAt(Pointer at) {
        return vertices()
                .filter(vertex -> at.isOn(vertex.x(), vertex.z()))
                .min(Comparator.comparingDouble(vertex -> Math.hypot(vertex.x() - at.x(), vertex.z() - at.z())));
    }

    /** The edge under the pointer, by the vertex that it starts at. */
    private Optional<Vertex> edgeAt(Pointer at) {
        return picker.movable().stream()
                .filter(Placement::hasEdges)
                .map(placement -> new Vertex(placement, placement.nearestEdge(at.x(), at.z())))
                .filter(start -> {
                    Line2D edge = start.placement().edge(start.corner());
                    return edge.ptSegDist(at.x(), at.z())
                            <= at.reach() + start.placement().reach();
                })
                .findFirst();
    }
}
