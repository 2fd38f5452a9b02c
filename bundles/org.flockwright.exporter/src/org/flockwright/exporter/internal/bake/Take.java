package org.flockwright.exporter.internal.bake;

import java.util.List;
import org.flockwright.runtime.scene.Scene;

/**
 * A recorded run, with keys at even times from 0 to its end.
 *
 * @param reels one for each flock of the scene
 */
public record Take(Scene scene, double seconds, int keys, boolean loop, List<Reel> reels) {
    public float[] times() {
        float[] times = new float[keys];
        for (int key = 1; key < keys; key++) {
            times[key] = (float) (seconds * key / (keys - 1));
        }
        return times;
    }
}
