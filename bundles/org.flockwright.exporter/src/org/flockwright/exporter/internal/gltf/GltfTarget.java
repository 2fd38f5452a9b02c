package org.flockwright.exporter.internal.gltf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.flockwright.exporter.LevelMeshes;
import org.flockwright.exporter.internal.ExportRun;
import org.flockwright.exporter.internal.bake.Reel;
import org.flockwright.exporter.internal.bake.Take;
import org.flockwright.exporter.targets.ExportContext;
import org.flockwright.exporter.targets.ExportTarget;
import org.flockwright.files.BadInputException;
import org.flockwright.render.AgentMeshes;
import org.flockwright.render.Mesh;
import org.flockwright.runtime.scene.Flock;
import org.flockwright.runtime.scene.Marker;
import org.flockwright.runtime.scene.Scene;

/** Exports a binary glTF 2.0 file with the level, and one animated node for each agent. */
public final class GltfTarget implements ExportTarget {

    @Override
    public void export(ExportContext context) throws BadInputException {
        Scene scene = context.scene();
        Take take = ((ExportRun) context).take();
        Gltf gltf = new Gltf();
        List<Integer> roots = new ArrayList<>();
        roots.add(gltf.node(Map.of(
                "name",
                "Ground",
                "mesh",
                gltf.mesh("Ground", LevelMeshes.ground(scene.world()), LevelMeshes.GROUND_COLOR))));
        Mesh obstacles = LevelMeshes.obstacles(scene.obstacles());
        if (obstacles.triangles() > 0) {
            roots.add(gltf.node(Map.of(
                    "name", "Obstacles", "mesh", gltf.mesh("Obstacles", obstacles, LevelMeshes.OBSTACLE_COLOR))));
        }
        for (Marker marker : scene.markers()) {
            roots.add(gltf.node(
                    Map.of("name", marker.name(), "translation", new float[] {marker.x(), marker.y(), marker.z()})));
        }
        for (Reel reel : take.reels()) {
            roots.add(addFlock(gltf, reel, take.times()));
            scene.machineOf(reel.flock())
                    .ifPresent(machine -> context.report(
                            "flock", reel.flock().name(), "glTF holds its motion, but not its states or their clips"));
        }
        scene.markers()
                .forEach(marker -> context.report("marker", marker.name(), "moving it has no effect on a recording"));
        context.write(context.fileStem() + ".glb", out -> gltf.write(context.fileStem(), roots, out));
    }

    private static int addFlock(Gltf gltf, Reel reel, float[] times) {
        Flock flock = reel.flock();
        if (flock.count() == 0) {
            return gltf.node(Map.of("name", flock.name()));
        }
        int mesh = gltf.mesh(
                flock.name(), AgentMeshes.of(flock), flock.appearance().rgb());
        List<Integer> agents = new ArrayList<>();
        for (int agent = 0; agent < flock.count(); agent++) {
            Track track = Track.of(reel, agent);
            int node = gltf.node(Map.of(
                    "name",
                    flock.name() + " " + agents.size(),
                    "mesh",
                    mesh,
                    "translation",
                    Arrays.copyOf(track.positions(), 3),
                    "rotation",
                    Arrays.copyOf(track.rotations(), 4)));
            agents.add(node);
            if (times.length > 1) {
                Track.Keys moves = track.positionKeys(times, reel.longestMove());
                gltf.animate(node, "translation", moves.times(), moves.values());
                gltf.animate(node, "rotation", times, track.rotations());
            }
        }
        return gltf.node(Map.of("name", flock.name(), "children", agents));
    }
}
