package org.flockwright.app;

import static org.junit.jupiter.api.Assertions.fail;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.flockwright.ui.document.Documents;
import org.flockwright.ui.document.SceneDocument;

/** Reads the running workbench from a test's thread. */
final class Ui {
    private static final Duration PATIENCE = Duration.ofSeconds(40);

    private Ui() {}

    static <T> T get(Supplier<T> question) {
        return PlatformUI.getWorkbench().getDisplay().syncCall(question::get);
    }

    static void run(Runnable action) {
        PlatformUI.getWorkbench().getDisplay().syncExec(action);
    }

    /** Asks on the UI thread until there is an answer. */
    static <T> T await(String what, Supplier<Optional<T>> question) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (System.nanoTime() < deadline) {
            Optional<T> answer = get(question);
            if (answer.isPresent()) {
                return answer.get();
            }
            LockSupport.parkNanos(Duration.ofMillis(25).toNanos());
        }
        return fail("Gave up waiting for " + what);
    }

    static void until(String what, BooleanSupplier condition) {
        await(what, () -> Optional.of(true).filter(yes -> condition.getAsBoolean()));
    }

    static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    static Shell window() {
        return page().getWorkbenchWindow().getShell();
    }

    static SceneDocument document(String name) {
        return await(
                "the scene " + name,
                () -> Documents.active(page())
                        .filter(open -> open.name().equals(name)
                                && open.player().status().frame().isPresent()));
    }

    static Shell dialog(String title) {
        return await(
                "the dialog " + title,
                () -> Optional.ofNullable(Display.getCurrent().getActiveShell())
                        .filter(shell -> shell.getText().equals(title)));
    }

    /** Waits for a control that is in sight. */
    static <T extends Control> T find(Control root, Class<T> type, Predicate<T> test) {
        return await(
                "a " + type.getSimpleName(), () -> all(root, type).filter(test).findFirst());
    }

    static <T extends Control> Stream<T> all(Control root, Class<T> type) {
        Stream<T> own = Stream.of(root)
                .filter(control -> type.isInstance(control) && control.isVisible())
                .map(type::cast);
        return root instanceof Composite parent
                ? Stream.concat(own, Stream.of(parent.getChildren()).flatMap(child -> all(child, type)))
                : own;
    }

    static Button button(Control root, String text) {
        return find(
                root,
                Button.class,
                button ->
                        button.isEnabled() && button.getText().replace("&", "").equals(text));
    }

    /** The first control of a type after a label. */
    static <T extends Control> T field(Control root, String label, Class<T> type) {
        return await(
                "the field " + label,
                () -> all(root, Control.class)
                        .dropWhile(control -> !isLabel(control, label))
                        .filter(type::isInstance)
                        .map(type::cast)
                        .findFirst());
    }

    static boolean isLabel(Control control, String text) {
        return control instanceof Label label
                && label.getText().replace("&", "").equals(text);
    }

    static ToolItem tool(String tipStart) {
        return await(
                "the tool " + tipStart,
                () -> all(window(), ToolBar.class)
                        .flatMap(bar -> Stream.of(bar.getItems()))
                        .filter(item -> item.getToolTipText() != null
                                && item.getToolTipText().startsWith(tipStart))
                        .findFirst());
    }
}
