package org.flockwright.app;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.flockwright.examples.Example;
import org.flockwright.examples.SceneSource;
import org.flockwright.testkit.Checkout;
import org.flockwright.ui.document.SceneDocument;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Opens the product's own window once for all UI tests, gives each an empty one, and fails a test that logs an error. */
final class RealWorkbench implements BeforeEachCallback, AfterEachCallback {
    private final List<IStatus> errors = new CopyOnWriteArrayList<>();
    private final ILogListener log = (status, plugin) -> {
        if (status.matches(IStatus.ERROR | IStatus.WARNING)) {
            errors.add(status);
        }
    };

    @Override
    public void beforeEach(ExtensionContext context) {
        Assumptions.assumeTrue(
                System.getenv("FLOCKWRIGHT_TEST_SCREEN") != null,
                "UI tests need the X screen that ./flockwright test starts on Linux");
        Platform.addLogListener(log);
        if (!PlatformUI.isWorkbenchRunning()) {
            Thread thread = new Thread(() -> EditorWindow.open(SceneSource.of(Example.FIRST), false), "UI");
            thread.setDaemon(true);
            thread.start();
            while (thread.isAlive()
                    && (!PlatformUI.isWorkbenchRunning()
                            || PlatformUI.getWorkbench().isStarting())) {
                LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
            }
            SceneDocument first = Ui.document(Example.FIRST.id());
            Ui.until(
                    "the example to play by itself",
                    () -> first.player().status().frame().orElseThrow().step() > 10);
        }
        Ui.run(() -> {
            Ui.page().closeAllEditors(false);
            Ui.window().forceActive();
        });
        Ui.until("the window to have the focus", () -> Display.getCurrent().getActiveShell() == Ui.window());
    }

    @Override
    public void afterEach(ExtensionContext context) {
        Platform.removeLogListener(log);
        if (context.getExecutionException().isPresent() && PlatformUI.isWorkbenchRunning()) {
            Ui.run(() -> savePicture(context.getRequiredTestMethod().getName()));
            Hands.release(1);
            Hands.press("Escape", "Escape");
        }
        List<IStatus> logged = List.copyOf(errors);
        errors.clear();
        assertEquals(List.of(), logged);
    }

    /** Leaves the screen beside the reports of a test that failed. */
    private static void savePicture(String test) {
        Display display = Display.getCurrent();
        Image screen = new Image(display, display.getBounds().width, display.getBounds().height);
        GC gc = new GC(display);
        gc.copyArea(screen, 0, 0);
        ImageLoader loader = new ImageLoader();
        loader.data = new ImageData[] {screen.getImageData()};
        loader.save(
                Checkout.path("tests/org.flockwright.app.tests/target/" + test + ".png")
                        .toString(),
                SWT.IMAGE_PNG);
        gc.dispose();
        screen.dispose();
    }
}
