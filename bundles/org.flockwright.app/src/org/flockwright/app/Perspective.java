package org.flockwright.app;

import java.util.stream.Stream;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The layout of the window: the plan in the middle, what it holds on the left, and how it runs on the right. */
public final class Perspective implements IPerspectiveFactory {
    static final String ID = "org.flockwright.app.perspective";

    static final String MACHINE = "org.flockwright.ui.fsm.view";
    private static final String ROADMAP = "org.flockwright.ui.roadmap.view";
    private static final String STUDIES = "org.flockwright.app.studies";
    private static final String OUTLINE = "org.flockwright.ui.outline";
    private static final String PROPERTIES = "org.flockwright.ui.properties";
    private static final String PROBLEMS = "org.flockwright.ui.problems";
    private static final String SIMULATION = "org.flockwright.ui.simulation.view";
    private static final String PLOTS = "org.flockwright.ui.simulation.plots";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        layout.setEditorOnboardingText("Bring in a level, or start from nothing. File > Examples has finished scenes.");
        Stream.of("import", "new", "open")
                .forEach(command -> layout.addEditorOnboardingCommandId("org.flockwright." + command));
        layout.addView(OUTLINE, IPageLayout.LEFT, 0.23f, layout.getEditorArea());
        layout.addView(PROPERTIES, IPageLayout.BOTTOM, 0.3f, OUTLINE);
        layout.addView(SIMULATION, IPageLayout.RIGHT, 0.56f, layout.getEditorArea());
        IFolderLayout studies = layout.createFolder(STUDIES, IPageLayout.BOTTOM, 0.56f, SIMULATION);
        studies.addView(PLOTS);
        studies.addView(ROADMAP);
        layout.addView(PROBLEMS, IPageLayout.BOTTOM, 0.66f, STUDIES);
        layout.addPlaceholder(MACHINE, IPageLayout.BOTTOM, 0.44f, layout.getEditorArea());
        Stream.of(MACHINE, ROADMAP, OUTLINE, PROPERTIES, PROBLEMS, SIMULATION, PLOTS)
                .forEach(view -> layout.getViewLayout(view).setCloseable(false));
    }
}
