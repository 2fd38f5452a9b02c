package org.flockwright.app;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Collections;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolItem;
import org.flockwright.testkit.Outcome;

/** Moves the real pointer and presses real keys, through the X server. */
final class Hands {
    private static final int DRAG_STEPS = 6;

    private Hands() {}

    /** Presses keys in turn, named as in {@code ctrl+s} or {@code Return}. */
    static void press(String... keys) {
        for (String key : keys) {
            xdotool("key", key, "sleep", 0.15);
        }
    }

    /** Picks an item of the open menu, counted from 0 among those that are enabled. */
    static void pickFromMenu(int place) {
        xdotool("sleep", 0.3);
        press("Home");
        press(Collections.nCopies(place, "Down").toArray(String[]::new));
        press("Return");
    }

    static void type(String text) {
        xdotool("type", "--delay", 8, "--", text);
    }

    static void replaceText(Text field, String text) {
        click(field);
        press("ctrl+a");
        type(text);
        Ui.until("the typed text", () -> field.getText().equals(text));
    }

    static void click(Control control) {
        click(middle(control), 1);
    }

    static void click(ToolItem item) {
        click(Ui.get(() -> middle(item.getParent(), item.getBounds())), 1);
    }

    /** Buttons 4 and 5 are the wheel. */
    static void click(Point screen, int button) {
        moveTo(screen);
        xdotool("click", button, "sleep", 0.1);
    }

    static void moveTo(Point screen) {
        xdotool("mousemove", Math.max(0, screen.x), Math.max(0, screen.y), "sleep", 0.03);
    }

    static void drag(Point from, Point to, int button) {
        hold(from, to, button);
        release(button);
    }

    /** Starts a drag, and keeps the button down. */
    static void hold(Point from, Point to, int button) {
        moveTo(from);
        xdotool("mousedown", button, "sleep", 0.03);
        for (int step = 1; step <= DRAG_STEPS; step++) {
            moveTo(new Point(
                    from.x + (to.x - from.x) * step / DRAG_STEPS, from.y + (to.y - from.y) * step / DRAG_STEPS));
        }
    }

    static void release(int button) {
        xdotool("mouseup", button, "sleep", 0.1);
    }

    /** Answers the system's own file dialog, which has no widgets that SWT knows of. */
    static void chooseFile(String dialogTitle, Path file) {
        // A search fails if any window goes away while it looks, as the menu's does.
        for (int attempt = 1;
                Outcome.of(
                                        "timeout",
                                        "30",
                                        "xdotool",
                                        "search",
                                        "--sync",
                                        "--onlyvisible",
                                        "--name",
                                        dialogTitle,
                                        "windowactivate",
                                        "--sync",
                                        "sleep",
                                        "0.7")
                                .exitCode()
                        != 0;
                attempt++) {
            assertTrue(attempt < 4, "the dialog " + dialogTitle + " did not come up");
        }
        press("ctrl+l", "ctrl+a");
        type(file.toString());
        xdotool("sleep", 0.5);
        press("Return");
    }

    static Point middle(Control control) {
        return Ui.get(() -> middle(control.getParent(), control.getBounds()));
    }

    static Point middle(Control parent, Rectangle area) {
        return parent.toDisplay(area.x + area.width / 2, area.y + area.height / 2);
    }

    static void xdotool(Object... arguments) {
        Outcome.of(Stream.concat(
                                Stream.of("timeout", "30", "xdotool"),
                                Stream.of(arguments).map(Object::toString))
                        .toArray(String[]::new))
                .succeeded();
    }
}
