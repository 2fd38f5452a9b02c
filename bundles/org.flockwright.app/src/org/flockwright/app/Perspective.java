package org.flockwright.app;

import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The layout of the window: the plan on the left, and the simulation on the right. */
public final class Perspective implements IPerspectiveFactory {
    static final String ID = "org.flockwright.app.perspective";

    private static final String SIMULATION = "org.flockwright.ui.simulation.view";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        layout.addView(SIMULATION, IPageLayout.RIGHT, 0.42f, layout.getEditorArea());
        layout.getViewLayout(SIMULATION).setCloseable(false);
    }
}
