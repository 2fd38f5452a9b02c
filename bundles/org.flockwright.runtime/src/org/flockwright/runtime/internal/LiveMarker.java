package org.flockwright.runtime.internal;

import java.util.HashMap;
import java.util.Map;
import org.flockwright.runtime.internal.agents.Vectors;
import org.flockwright.runtime.scene.Marker;
import org.flockwright.runtime.scene.Scene;

/** A marker while the scene runs. The game moves it, and its velocity is worked out from that. */
public final class LiveMarker {
    /** A game moves it once a frame and not once a step, so the velocity is a mean over about this many seconds. */
    private static final float SMOOTHING = 0.2f;
    /** A longer move between two steps is a teleport, in metres. */
    private static final float LONGEST_STRIDE = 5;
    /** Below this speed it stands still, and below a hundred times this it does not turn, in m/s. */
    private static final float STANDSTILL = 1e-3f;

    public final Vectors position = new Vectors(1);
    public final Vectors velocity = new Vectors(1);
    /** The way that it last went along the ground; +Z at first. */
    public final Vectors heading = new Vectors(1);

    private final Marker placed;
    private final Vectors last = new Vectors(1);

    private LiveMarker(Marker placed) {
        this.placed = placed;
        position.set(0, placed.x(), placed.y(), placed.z());
        last.copy(0, position, 0, 1);
        heading.set(0, 0, 0, 1);
    }

    /** A scene's markers by their ids. Each stays where the game moved it, unless the designer has moved it since. */
    public static Map<String, LiveMarker> allOf(Scene scene, Map<String, LiveMarker> earlier) {
        Map<String, LiveMarker> markers = new HashMap<>();
        for (Marker placed : scene.markers()) {
            LiveMarker old = earlier.get(placed.id());
            markers.put(placed.id(), old != null && old.placed.equals(placed) ? old.copy() : new LiveMarker(placed));
        }
        return markers;
    }

    LiveMarker copy() {
        LiveMarker copy = new LiveMarker(placed);
        copy.position.copy(0, position, 0, 1);
        copy.velocity.copy(0, velocity, 0, 1);
        copy.heading.copy(0, heading, 0, 1);
        copy.last.copy(0, last, 0, 1);
        return copy;
    }

    /** Where it is now. */
    public Marker describe() {
        return new Marker(placed.id(), placed.name(), position.x[0], position.y[0], position.z[0]);
    }

    /** Notes how far it has come since the last step. */
    void track(float seconds) {
        float dx = position.x[0] - last.x[0];
        float dy = position.y[0] - last.y[0];
        float dz = position.z[0] - last.z[0];
        float share = Math.min(1, seconds / SMOOTHING);
        velocity.scale(0, 1 - share);
        velocity.add(0, dx * share / seconds, dy * share / seconds, dz * share / seconds);
        if (Vectors.length(dx, dy, dz) > LONGEST_STRIDE || velocity.length(0) < STANDSTILL) {
            velocity.set(0, 0, 0, 0);
        }
        float level = Vectors.length(velocity.x[0], 0, velocity.z[0]);
        if (level > 100 * STANDSTILL) {
            heading.set(0, velocity.x[0] / level, 0, velocity.z[0] / level);
        }
        last.copy(0, position, 0, 1);
    }
}
