package org.flockwright.runtime.internal;

import java.util.List;
import org.flockwright.runtime.scene.Appearance;
import org.flockwright.runtime.scene.Flock;
import org.flockwright.runtime.scene.Scene;

/** What it takes to draw a flock, live or recorded. */
public record Cast(
        String id,
        String name,
        int count,
        boolean spatial,
        float radius,
        Appearance appearance,
        List<Cast.Role> states) {
    /** A state, by what a game shows of it. */
    public record Role(String name, String clip, boolean grounded) {}

    public static Cast of(Flock flock, Scene scene) {
        return new Cast(
                flock.id(),
                flock.name(),
                flock.count(),
                flock.spatial(),
                flock.radius(),
                flock.appearance(),
                scene.machineOf(flock).stream()
                        .flatMap(machine -> machine.states().stream())
                        .map(state -> new Role(state.name(), state.clip(), state.grounded()))
                        .toList());
    }
}
