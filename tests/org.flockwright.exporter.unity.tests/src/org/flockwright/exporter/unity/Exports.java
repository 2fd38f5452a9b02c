package org.flockwright.exporter.unity;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.flockwright.exporter.Bake;
import org.flockwright.exporter.Export;
import org.flockwright.exporter.ExportTargets;
import org.flockwright.files.BadInputException;
import org.flockwright.runtime.scene.Scene;

/** Exports to Unity as the wizard and the command line do, and refuses to replace an edited file. */
final class Exports {
    private Exports() {}

    static Export.Result run(Scene scene, String name, Path folder) throws BadInputException {
        return run(scene, name, folder, Optional.empty());
    }

    static Export.Result run(Scene scene, String name, Path folder, Optional<Bake> bake) throws BadInputException {
        return new Export(scene, name, 0, ExportTargets.find("unity").orElseThrow(), folder, bake)
                .run(new NullProgressMonitor(), files -> {
                    throw new BadInputException("in the way: " + files);
                });
    }
}
