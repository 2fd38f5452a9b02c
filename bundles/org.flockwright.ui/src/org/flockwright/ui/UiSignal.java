package org.flockwright.ui;

import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;

/** Runs something on the UI thread soon after any thread asks. Asking again before it has run costs nothing. */
public final class UiSignal implements Runnable {
    private final Widget owner;
    private final Display display;
    private final Runnable action;
    private final AtomicBoolean pending = new AtomicBoolean();

    /** The action is dropped once the owner is disposed. */
    public UiSignal(Widget owner, Runnable action) {
        this.owner = owner;
        display = owner.getDisplay();
        this.action = action;
    }

    @Override
    public void run() {
        if (!pending.getAndSet(true)) {
            try {
                display.asyncExec(this::fire);
            } catch (SWTException closing) {
                // The display went away while a background thread was finishing.
            }
        }
    }

    private void fire() {
        pending.set(false);
        if (!owner.isDisposed()) {
            action.run();
        }
    }
}
