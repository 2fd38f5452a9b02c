package org.flockwright.runtime;

import java.util.List;
import org.flockwright.runtime.internal.motion.Spawner;
import org.flockwright.runtime.internal.space.Solids;
import org.flockwright.runtime.scene.Flock;
import org.flockwright.runtime.scene.Scene;

/** Finds out, without running a scene, whether its flocks can start. */
public final class SpawnRoom {
    private SpawnRoom() {}

    /** The flocks that have agents, but no spot to put even one. */
    public static List<Flock> flocksWithout(Scene scene) {
        Solids solids = new Solids(scene.world(), scene.obstacles());
        return scene.flocks().stream()
                .filter(flock -> flock.count() > 0 && !new Spawner(scene, flock, solids).hasRoom())
                .toList();
    }
}
