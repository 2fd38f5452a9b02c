package org.flockwright.exporter;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.flockwright.exporter.internal.Destination;
import org.flockwright.exporter.internal.ExportRun;
import org.flockwright.files.BadInputException;
import org.flockwright.runtime.scene.Scene;

/**
 * A request to export a scene. The wizard and the command line both run it.
 *
 * @param name what the scene is called, without an ending
 * @param pixelsPerMetre that of the level, or 0 if it has no pixels
 * @param bake for a target that always records, none means the usual one
 */
public record Export(
        Scene scene, String name, double pixelsPerMetre, ExportTargets.Entry target, Path folder, Optional<Bake> bake) {
    private static final int LONGEST_STEM = 60;

    /** Decides about files that are in the way: those that were edited since the last export, and those that none wrote. */
    @FunctionalInterface
    public interface Overwriting {
        Overwriting ALWAYS = files -> {};

        /** Returns if they may be replaced, and throws if not. */
        void allow(List<Path> files) throws BadInputException;
    }

    /**
     * What an export did.
     *
     * @param files all of the export's files, also those that were up to date
     * @param reports what the target cannot play, a line for each element
     */
    public record Result(List<Path> files, List<String> reports) {}

    /** Writes all of the files or none. */
    public Result run(IProgressMonitor monitor, Overwriting overwriting) throws BadInputException {
        try (Destination destination = new Destination(folder)) {
            ExportRun run = new ExportRun(this, destination, monitor);
            target.create().export(run);
            if (monitor.isCanceled()) {
                throw new OperationCanceledException();
            }
            return new Result(destination.commit(overwriting), run.reports());
        }
    }

    /** A name with everything replaced that some file system forbids or reads as a path. */
    public static String fileStem(String name) {
        String stem = name.replaceAll("[^\\p{L}\\p{M}\\p{N} _-]", "_").strip();
        stem = stem.substring(
                        0, stem.offsetByCodePoints(0, Math.min(LONGEST_STEM, stem.codePointCount(0, stem.length()))))
                .strip();
        return stem.matches("(?i)|con|prn|aux|nul|(com|lpt)[0-9]") ? "scene" + stem : stem;
    }
}
