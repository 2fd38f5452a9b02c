package org.flockwright.ui;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Callbacks that any thread may add, remove and call. */
public final class Listeners {
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

    /** Returns what removes the listener again. */
    public Runnable add(Runnable listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    public void fire() {
        listeners.forEach(Runnable::run);
    }
}
