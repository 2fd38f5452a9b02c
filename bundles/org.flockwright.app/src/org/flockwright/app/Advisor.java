package org.flockwright.app;

import java.util.Optional;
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
import org.flockwright.ui.document.Recovery;

/** Sets up a window with none of an IDE's furniture, and opens the first scene in it. */
final class Advisor extends WorkbenchAdvisor {
    private static final Point LARGEST_START = new Point(1680, 1000);

    private final SceneSource firstScene;

    private final boolean welcomes;
    private Optional<Recovery> recovery = Optional.empty();

    Advisor(SceneSource firstScene, boolean welcomes) {
        this.welcomes = welcomes;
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
        recovery = Recovery.start(page);
        Documents.open(page, firstScene);
        if (welcomes && WelcomePage.isWantedAtStart()) {
            WelcomePage.show(page);
        }
        // Once the window has been drawn, so that the question does not stand before a blank one.
        recovery.ifPresent(own -> Display.getCurrent().asyncExec(own::offerLeftovers));
    }

    @Override
    public void postShutdown() {
        recovery.ifPresent(Recovery::close);
    }
}
