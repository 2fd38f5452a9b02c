package org.flockwright.runtime.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.flockwright.runtime.internal.agents.Vectors;
import org.flockwright.runtime.internal.groups.LiveGroup;
import org.flockwright.runtime.internal.motion.Spawner;
import org.flockwright.runtime.internal.neighbors.CellGrid;
import org.flockwright.runtime.internal.space.Solids;
import org.flockwright.runtime.internal.spots.SpotPatch;
import org.flockwright.runtime.scene.Flock;
import org.flockwright.runtime.scene.Scene;
import org.flockwright.runtime.scene.World;

/**
 * What the agents of a flock can sense and run into.
 *
 * @param grids the sorted agents of every flock, by its id
 * @param patches the spots of the zones that have any, by their ids
 * @param groups the flock on each of its routes, by their ids; they are put in before any behaviour starts
 * @param ownPoints for the id of a zone, a clear point in it for each agent by its number; none if it has no room
 */
public record Surroundings(
        Scene scene,
        Solids solids,
        Map<String, CellGrid> grids,
        Map<String, SpotPatch> patches,
        Map<String, LiveMarker> markers,
        Map<String, LiveGroup> groups,
        Function<String, Vectors> ownPoints) {
    public static Surroundings of(
            Flock flock,
            Scene scene,
            Solids solids,
            Map<String, CellGrid> grids,
            Map<String, SpotPatch> patches,
            Map<String, LiveMarker> markers) {
        Map<String, Vectors> points = new HashMap<>();
        return new Surroundings(
                scene,
                solids,
                grids,
                patches,
                markers,
                new LinkedHashMap<>(),
                zone -> points.computeIfAbsent(zone, unseen -> Spawner.ownPoints(scene, flock, solids, zone)));
    }

    public World world() {
        return scene.world();
    }
}
