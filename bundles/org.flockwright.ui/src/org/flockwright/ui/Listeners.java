package org.flockwright.ui;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;

/** Callbacks that any thread may add, remove and call. */
public final class Listeners {
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

    /** Returns what removes the listener again. */
    public Runnable add(Runnable listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    /** Runs an action on the UI thread soon after each event, for as long as a widget lives. */
    public void follow(Widget owner, Runnable action) {
        Runnable unsubscribe = add(new UiSignal(owner, action));
        owner.addListener(SWT.Dispose, event -> unsubscribe.run());
    }

    public void fire() {
        listeners.forEach(Runnable::run);
    }
}
