package org.flockwright.exporter.internal.java;

import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.Map;
import java.util.Optional;
import org.flockwright.exporter.LevelMeshes;
import org.flockwright.exporter.internal.BundledFiles;
import org.flockwright.exporter.targets.ExportContext;
import org.flockwright.exporter.targets.ExportTarget;
import org.flockwright.files.BadInputException;
import org.flockwright.files.Counts;
import org.flockwright.files.StagedFiles;
import org.flockwright.render.AgentMeshes;
import org.flockwright.render.Mesh;
import org.flockwright.runtime.scene.Flock;
import org.flockwright.runtime.scene.Scene;

/** Exports the runtime's jars and the scene into a Maven or Gradle project, or makes a libGDX one round them. */
public final class JavaTarget implements ExportTarget {
    private static final String RUNTIME = "flockwright/flockwright-runtime";
    private static final int MOST_DRAWN_SINGLY = 10_000;

    @Override
    public void export(ExportContext context) throws BadInputException {
        context.write(RUNTIME + ".jar", RuntimeJars::writeClasses);
        context.write(RUNTIME + "-sources.jar", RuntimeJars::writeSources);
        context.write(RUNTIME + ".pom", RuntimeJars.pom());
        // libGDX projects keep their resources in assets.
        String resources = context.isNewProject() || context.exists("assets") ? "assets" : "src/main/resources";
        writeScene(context, resources + "/flockwright/" + context.fileStem() + "/");
        if (context.isNewProject()) {
            writeSample(context);
        }
    }

    private static void writeScene(ExportContext context, String folder) throws BadInputException {
        Scene scene = context.scene();
        context.write(folder + "scene.json", context.sceneJson());
        Optional<byte[]> recording = context.recording();
        if (recording.isPresent()) {
            context.write(folder + "scene.flockbake", out -> out.write(recording.get()));
        }
        context.write(folder + "ground.mesh", contentOf(LevelMeshes.ground(scene.world())));
        context.write(folder + "obstacles.mesh", contentOf(LevelMeshes.obstacles(scene.obstacles())));
        for (int flock = 0; flock < scene.flocks().size(); flock++) {
            context.write(
                    folder + "flock-" + flock + ".mesh",
                    contentOf(AgentMeshes.of(scene.flocks().get(flock))));
            context.write(
                    folder + "flock-" + flock + "-walking.mesh",
                    contentOf(AgentMeshes.walking(scene.flocks().get(flock))));
        }
    }

    private static void writeSample(ExportContext context) throws BadInputException {
        for (Map.Entry<String, URL> file :
                BundledFiles.below(JavaTarget.class, "java").entrySet()) {
            context.writeOnce(file.getKey(), out -> out.write(BundledFiles.read(file.getValue())));
        }
        context.writeOnce("assets/game.properties", """
            # The folder in assets/flockwright to play.
            scene=%s
            # Whether to play its recording, if one was baked, in place of the live scene.
            baked=false
            # Your own .obj, .g3dj or .g3db for a flock: in metres, facing +Z. Put a backslash before a space in the name.
            #model.Doves=models/dove.g3db
            """.formatted(context.fileStem()));
        for (Flock flock : context.scene().flocks()) {
            if (flock.count() > MOST_DRAWN_SINGLY) {
                context.report(
                        "flock",
                        flock.name(),
                        "the sample game draws agents one by one, which is too slow for "
                                + Counts.of(flock.count(), "agent") + "; draw them with instancing");
            }
        }
    }

    private static StagedFiles.Content contentOf(Mesh mesh) {
        return out -> {
            ByteBuffer bytes = ByteBuffer.allocate(2 * Float.BYTES * mesh.positions().length)
                    .order(ByteOrder.LITTLE_ENDIAN);
            FloatBuffer floats = bytes.asFloatBuffer();
            for (int at = 0; at < mesh.positions().length; at += 3) {
                floats.put(mesh.positions(), at, 3).put(mesh.normals(), at, 3);
            }
            out.write(bytes.array());
        };
    }
}
