package org.flockwright.exporter.unity;

import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.flockwright.exporter.targets.ExportContext;
import org.flockwright.exporter.targets.ExportTarget;
import org.flockwright.files.BadInputException;
import org.flockwright.runtime.scene.Flock;

/** Exports a scene into a Unity project, and makes the project if there is none. */
public final class UnityTarget implements ExportTarget {
    /** About how many agents fill a frame at 60 Hz, by the benchmark in docs/unity.md. */
    static final int MOST_LIVE_AGENTS = 9_000;

    @Override
    public void export(ExportContext context) throws BadInputException {
        AssetWriter assets = new AssetWriter(context);
        SceneAssets own = new SceneAssets(context.fileStem());
        UnityPackage.write(context, assets);
        assets.write(own.scene(), out -> out.write(context.sceneJson().getBytes(StandardCharsets.UTF_8)));
        assets.write(own.meshes(), out -> MeshesFile.write(context.scene(), out));
        // Only the first time. If the designer has moved one since, a new one would claim its GUID.
        if (!context.exists(own.scene().path())) {
            assets.writeOnce(own.livePrefab(), Prefabs.live(context.scene(), own));
            assets.writeOnce(own.preview(), Preview.of(context.scene(), own));
        }
        writeRecording(context, assets, own);
        if (context.isNewProject()) {
            NewProject.write(context, own.preview());
        }
        reportLargeScene(context);
    }

    private static void writeRecording(ExportContext context, AssetWriter assets, SceneAssets own)
            throws BadInputException {
        Optional<byte[]> recording = context.recording();
        boolean wasBaked = context.exists(own.recording().path());
        if (recording.isPresent()) {
            assets.write(own.recording(), out -> out.write(recording.get()));
            if (!wasBaked) {
                assets.writeOnce(own.bakedPrefab(), Prefabs.baked(context.scene(), own));
            }
        } else if (wasBaked) {
            context.report(
                    "recording",
                    own.recording().name(),
                    "is from an earlier export; bake again to bring it up to date");
        }
    }

    private static void reportLargeScene(ExportContext context) {
        int agents = context.scene().agentCount();
        if (agents > MOST_LIVE_AGENTS) {
            Flock largest = Collections.max(context.scene().flocks(), Comparator.comparingInt(Flock::count));
            context.report(
                    "flock",
                    largest.name(),
                    String.format(
                            Locale.ROOT,
                            "has %,d of the scene's %,d agents, and no more than about %,d play live at 60 Hz; make it smaller, or play it baked",
                            largest.count(),
                            agents,
                            MOST_LIVE_AGENTS));
        }
    }
}
