package org.example.sketch;

import org.flockwright.exporter.targets.ExportContext;
import org.flockwright.exporter.targets.ExportTarget;
import org.flockwright.files.BadInputException;
import org.flockwright.runtime.scene.Flock;

/** Writes how many obstacles a scene has, and how many agents each flock. */
public final class CensusTarget implements ExportTarget {
    @Override
    public void export(ExportContext context) throws BadInputException {
        StringBuilder census =
                new StringBuilder("obstacles: " + context.scene().obstacles().size() + "\n");
        for (Flock flock : context.scene().flocks()) {
            census.append(flock.name() + ": " + flock.count() + "\n");
        }
        context.write(context.fileStem() + ".txt", census.toString());
    }
}
