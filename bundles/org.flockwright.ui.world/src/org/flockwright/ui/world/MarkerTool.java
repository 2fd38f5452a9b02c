package org.flockwright.ui.world;

import org.eclipse.swt.SWT;
import org.flockwright.model.Marker;
import org.flockwright.model.ModelFactory;
import org.flockwright.ui.tools.Pointer;
import org.flockwright.ui.tools.Tool;
import org.flockwright.ui.tools.ToolCanvas;

/** Places a marker. */
final class MarkerTool extends Tool {
    MarkerTool(ToolCanvas canvas) {
        super(
                canvas,
                new Card(
                        "Marker",
                        "marker",
                        'K',
                        SWT.CURSOR_CROSS,
                        "Click to place a named point, such as where the player stands."));
    }

    @Override
    protected void click(Pointer at) {
        Marker marker = ModelFactory.eINSTANCE.createMarker();
        marker.setX(at.placeX());
        marker.setZ(at.placeZ());
        document.create("Add Marker", edits -> edits.add(marker));
    }

    @Override
    protected void doubleClick(Pointer at) {
        // The first click has made the marker.
    }
}
