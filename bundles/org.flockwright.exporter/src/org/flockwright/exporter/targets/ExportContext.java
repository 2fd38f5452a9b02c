package org.flockwright.exporter.targets;

import org.eclipse.core.runtime.IProgressMonitor;
import org.flockwright.files.BadInputException;
import org.flockwright.files.StagedFiles;
import org.flockwright.runtime.scene.Scene;

/** What a target exports, and where it writes. Targets use it, and do not implement it. */
public interface ExportContext {
    Scene scene();

    /** The scene's name, made safe to be part of a file name on any system. */
    String fileStem();

    /** The length of a bake, in seconds. */
    double seconds();

    /** For progress and cancelling. */
    IProgressMonitor monitor();

    /** Writes a file below the export folder. It replaces an older one only when the whole export has succeeded. */
    void write(String relativePath, StagedFiles.Content content) throws BadInputException;
}
