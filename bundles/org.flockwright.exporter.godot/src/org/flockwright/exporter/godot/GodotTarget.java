package org.flockwright.exporter.godot;

import java.util.Optional;
import org.flockwright.exporter.targets.ExportContext;
import org.flockwright.exporter.targets.ExportTarget;
import org.flockwright.files.BadInputException;

/**
 * Exports into a Godot 4 project: the add-on, and a folder for the scene.
 *
 * <p>What follows from the scene is replaced each time. The Godot scenes that use it are written once, and are then the
 * designer's, with any mesh or sprite that they put in.
 */
public final class GodotTarget implements ExportTarget {
    @Override
    public void export(ExportContext context) throws BadInputException {
        context.writeBundled(GodotTarget.class, "addon", Layout.ADD_ON);
        exportScene(context);
    }

    private static void exportScene(ExportContext context) throws BadInputException {
        Layout layout = new Layout(context.fileStem());
        Optional<byte[]> recording = context.recording();
        if (recording.isPresent()) {
            context.write(layout.recording(), DataResource.recording(recording.get()));
        }
        boolean hasRecording = recording.isPresent() || context.exists(layout.recording());
        if (hasRecording && recording.isEmpty()) {
            context.report(
                    "recording", layout.recording(), "is from an earlier export; export with a bake to renew it");
        }
        Workload workload = new Workload(context.scene(), hasRecording);
        workload.report(context);
        context.write(layout.data(), DataResource.of(context, layout, workload));
        new LevelScenes(context, layout).write();
        FlockScenes flocks = new FlockScenes(context.scene(), layout);
        DemoScenes demos = new DemoScenes(layout, context.pixelsPerMetre());
        for (Dimension dimension : Dimension.values()) {
            context.writeOnce(layout.flocks(dimension), flocks.in(dimension));
            context.writeOnce(layout.demo(dimension), demos.in(dimension));
        }
        if (context.isNewProject()) {
            context.writeOnce("project.godot", demos.project(context.name()));
        }
    }
}
