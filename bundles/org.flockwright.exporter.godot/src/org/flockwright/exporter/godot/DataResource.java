package org.flockwright.exporter.godot;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.flockwright.exporter.targets.ExportContext;
import org.flockwright.render.AgentMeshes;
import org.flockwright.render.Mesh;
import org.flockwright.runtime.scene.Bounds;
import org.flockwright.runtime.scene.Flock;
import org.flockwright.runtime.scene.Machine;
import org.flockwright.runtime.scene.Scene;

/** The scene and its recording as Godot resources, since other files are left out of an exported game. */
final class DataResource {
    private DataResource() {}

    static String of(ExportContext context, Layout layout, Workload workload) {
        Scene scene = context.scene();
        Bounds bounds = scene.world().bounds();
        ResourceText file = ResourceText.resource("Resource");
        String lookScript = file.script("internal/play/look.gd");
        String looks = scene.flocks().stream()
                .map(flock -> look(file, lookScript, flock, scene))
                .collect(Collectors.joining(", ", "Array[Resource]([", "])"));
        file.main()
                .set("script", file.script("flockwright_data.gd"))
                .set("_bounds", Literals.of("Rect2", bounds.minX(), bounds.minZ(), bounds.width(), bounds.depth()))
                .set("_pixels_per_metre", Literals.number(context.pixelsPerMetre()))
                .set(
                        "_flight_height",
                        Literals.number(
                                scene.flocks().stream().anyMatch(Flock::spatial)
                                        ? scene.world().height()
                                        : 0))
                .set("_looks", looks);
        if (workload.hasRecording()) {
            file.set("_recording", file.external("Resource", layout.recording()))
                    .set("_prefers_recording", workload.isTooHeavy());
        }
        return file.set("_scene", Literals.text(context.sceneJson().replaceAll("\n *", "")))
                .text();
    }

    static String recording(byte[] bytes) {
        ResourceText file = ResourceText.resource("Resource");
        return file.main()
                .set("script", file.script("internal/play/recording.gd"))
                .set("bytes", Literals.bytes(bytes))
                .text();
    }

    private static String look(ResourceText file, String script, Flock flock, Scene scene) {
        String look = file.internal("Resource");
        Mesh shape = AgentMeshes.of(flock);
        Mesh walking = AgentMeshes.walking(flock);
        file.set("script", script).set("flock", Literals.text(flock.id())).set("shape", Literals.triangles(shape));
        if (!Arrays.equals(shape.positions(), walking.positions())) {
            file.set("walking_shape", Literals.triangles(walking));
        }
        file.set(
                "walking_states",
                Literals.texts(scene.machineOf(flock).stream()
                        .flatMap(machine -> machine.states().stream())
                        .filter(Machine.State::grounded)
                        .map(Machine.State::name)));
        return look;
    }
}
