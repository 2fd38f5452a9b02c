package org.flockwright.exporter.targets;

import org.flockwright.files.BadInputException;

/** Writes a scene for one engine or format. Contribute one to the extension point {@code org.flockwright.exporter.targets}. */
public interface ExportTarget {
    void export(ExportContext context) throws BadInputException;
}
