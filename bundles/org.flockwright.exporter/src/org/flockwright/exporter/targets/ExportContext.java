package org.flockwright.exporter.targets;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.flockwright.files.BadInputException;
import org.flockwright.files.StagedFiles;
import org.flockwright.runtime.scene.Scene;

/**
 * What a target exports, and where it writes. Targets use it, and do not implement it.
 *
 * <p>Paths are below the export folder, with {@code /} between their parts. No file changes unless the whole export succeeds.
 */
public interface ExportContext {
    Scene scene();

    /** What the scene is called. It may hold any character. */
    String name();

    /** The scene's name, made safe to be part of a file name on any system. */
    String fileStem();

    /** The scale of the map that the level was imported from, or a usual one if it has none. */
    double pixelsPerMetre();

    /** The length of a bake, in seconds. */
    double seconds();

    /** For progress and cancelling. */
    IProgressMonitor monitor();

    /** Whether the folder has none of the target's landmarks, so that the target should make a project round the scene. */
    boolean isNewProject();

    /** Whether the folder had that file or folder before this export. */
    boolean exists(String relativePath);

    /** The scene as the game-side runtimes read it. */
    String sceneJson();

    /** A recording of the run, if the designer asked for one. It is baked when it is first asked for. */
    Optional<byte[]> recording() throws BadInputException;

    /** Writes a file that is the export's own. The next export replaces it, after asking if it was edited. */
    void write(String relativePath, StagedFiles.Content content) throws BadInputException;

    /** The same for UTF-8 text. */
    default void write(String relativePath, String text) throws BadInputException {
        write(relativePath, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** Writes a file that is the designer's to change, if it is missing. */
    void writeOnce(String relativePath, StagedFiles.Content content) throws BadInputException;

    /** The same for UTF-8 text. */
    default void writeOnce(String relativePath, String text) throws BadInputException {
        writeOnce(relativePath, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /**
     * Writes all files below a folder of the plug-in that a class is in, and returns their paths in order. Whatever an earlier
     * export wrote below that path and this one does not is removed, so keep nothing there that belongs to one scene.
     */
    List<String> writeBundled(Class<?> inPlugIn, String folder, String relativePath) throws BadInputException;

    /** Tells the designer of something that the target cannot play, such as {@code report("flock", "Doves", "is too large")}. */
    void report(String kind, String name, String text);
}
