package org.flockwright.app;

import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.flockwright.examples.SceneSource;
import org.flockwright.ui.document.Documents;

/** Sets up a window with none of an IDE's furniture, and opens the first scene in it. */
final class Advisor extends WorkbenchAdvisor {
    private static final Point LARGEST_START = new Point(1680, 1000);

    private final SceneSource firstScene;

    Advisor(SceneSource firstScene) {
        this.firstScene = firstScene;
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return Perspective.ID;
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
        return new WorkbenchWindowAdvisor(window) {
            @Override
            public void preWindowOpen() {
                Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
                window.setInitialSize(
                        new Point(Math.min(LARGEST_START.x, screen.width), Math.min(LARGEST_START.y, screen.height)));
                window.setTitle("Flockwright");
                window.setShowCoolBar(true);
                window.setShowStatusLine(true);
                window.setShowPerspectiveBar(false);
                window.setShowProgressIndicator(false);
            }

            @Override
            public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer bars) {
                return new ActionBarAdvisor(bars);
            }
        };
    }

    @Override
    public void postStartup() {
        IWorkbenchPage page = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
        page.addPartListener(new MachinePane(page));
        Documents.open(page, firstScene);
    }
}
