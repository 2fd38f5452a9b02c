package org.flockwright.exporter;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.flockwright.exporter.targets.ExportContext;
import org.flockwright.files.BadInputException;
import org.flockwright.files.StagedFiles;
import org.flockwright.runtime.scene.Scene;

/**
 * A request to export a scene. The wizard and the command line both run it.
 *
 * @param name what the scene is called, without an ending
 * @param seconds the length of a bake, for targets that make one
 */
public record Export(Scene scene, String name, ExportTargets.Entry target, Path folder, double seconds) {
    public static final double DEFAULT_SECONDS = 10;
    public static final double MOST_SECONDS = 3600;

    private static final int LONGEST_STEM = 60;

    /** Writes all of the files or none, and returns them. */
    public List<Path> run(IProgressMonitor monitor) throws BadInputException {
        try (StagedFiles files = new StagedFiles()) {
            target.create().export(new Context(scene, fileStem(name), seconds, monitor, folder, files));
            return files.commit();
        }
    }

    /** A name with everything replaced that some file system forbids or reads as a path. */
    public static String fileStem(String name) {
        String stem = name.replaceAll("[^\\p{L}\\p{M}\\p{N} _-]", "_").strip();
        stem = stem.substring(
                0, stem.offsetByCodePoints(0, Math.min(LONGEST_STEM, stem.codePointCount(0, stem.length()))));
        return stem.matches("(?i)|con|prn|aux|nul|(com|lpt)[0-9]") ? "scene" + stem : stem;
    }

    private record Context(
            Scene scene, String fileStem, double seconds, IProgressMonitor monitor, Path folder, StagedFiles files)
            implements ExportContext {
        @Override
        public void write(String relativePath, StagedFiles.Content content) throws BadInputException {
            Path file = folder.resolve(relativePath);
            if (!file.toAbsolutePath()
                    .normalize()
                    .startsWith(folder.toAbsolutePath().normalize())) {
                throw new BadInputException(file, "cannot write: this is outside the export folder");
            }
            files.write(file, content);
        }
    }
}
