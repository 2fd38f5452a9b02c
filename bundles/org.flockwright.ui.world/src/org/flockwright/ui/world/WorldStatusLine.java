package org.flockwright.ui.world;

import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.jface.action.StatusLineContributionItem;
import org.eclipse.ui.part.EditorActionBarContributor;
import org.flockwright.files.Decimals;
import org.flockwright.ui.tools.Pointer;

/** The pointer's place on the ground, at the right of the status line. */
public final class WorldStatusLine extends EditorActionBarContributor {
    private final StatusLineContributionItem coordinates = new StatusLineContributionItem("coordinates", 28);

    @Override
    public void contributeToStatusLine(IStatusLineManager statusLine) {
        coordinates.setText(" ");
        statusLine.add(coordinates);
    }

    void show(Pointer at) {
        coordinates.setText("X " + Decimals.format(at.placeX()) + "   Z " + Decimals.format(at.placeZ()) + " m");
    }
}
