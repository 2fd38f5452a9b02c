package org.flockwright.exporter.internal.gltf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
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
    private static final int GROUND_COLOR = 0xDAD8D0;
    private static final int OBSTACLE_COLOR = 0x8D96A3;

    @Override
    public void export(ExportContext context) throws BadInputException {
        Scene scene = context.scene();
        Bake bake = Bake.record(context);
        Gltf gltf = new Gltf();
        List<Integer> roots = new ArrayList<>();
        roots.add(gltf.node(Map.of(
                "name", "Ground", "mesh", gltf.mesh("Ground", LevelMeshes.ground(scene.world()), GROUND_COLOR))));
        Mesh obstacles = LevelMeshes.obstacles(scene.obstacles());
        if (obstacles.triangles() > 0) {
            roots.add(
                    gltf.node(Map.of("name", "Obstacles", "mesh", gltf.mesh("Obstacles", obstacles, OBSTACLE_COLOR))));
        }
        for (Marker marker : scene.markers()) {
            roots.add(gltf.node(
                    Map.of("name", marker.name(), "translation", new float[] {marker.x(), marker.y(), marker.z()})));
        }
        for (int index = 0; index < scene.flocks().size(); index++) {
            roots.add(addFlock(gltf, scene.flocks().get(index), bake.tracks().get(index), bake.times()));
        }
        context.write(context.fileStem() + ".glb", out -> gltf.write(context.fileStem(), roots, out));
    }

    private static int addFlock(Gltf gltf, Flock flock, List<Track> tracks, float[] times) {
        if (tracks.isEmpty()) {
            return gltf.node(Map.of("name", flock.name()));
        }
        int mesh = gltf.mesh(
                flock.name(), AgentMeshes.of(flock), flock.appearance().rgb());
        List<Integer> agents = new ArrayList<>();
        for (Track track : tracks) {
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
                Track.Keys moves = track.positionKeys(times, flock);
                gltf.animate(node, "translation", moves.times(), moves.values());
                gltf.animate(node, "rotation", times, track.rotations());
            }
        }
        return gltf.node(Map.of("name", flock.name(), "children", agents));
    }
}
