package org.flockwright.runtime.internal;

import java.util.Map;
import org.flockwright.runtime.internal.neighbors.CellGrid;
import org.flockwright.runtime.internal.space.Solids;
import org.flockwright.runtime.scene.Scene;
import org.flockwright.runtime.scene.World;

/**
 * What the agents of a flock can sense and run into.
 *
 * @param grids the sorted agents of every flock, by its id
 */
public record Surroundings(Scene scene, Solids solids, Map<String, CellGrid> grids) {
    public World world() {
        return scene.world();
    }
}
