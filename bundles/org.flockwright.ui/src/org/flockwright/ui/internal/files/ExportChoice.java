package org.flockwright.ui.internal.files;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.flockwright.exporter.Bake;
import org.flockwright.exporter.ExportTargets;
import org.flockwright.ui.Remembered;

/** Where a scene was last exported to, and how. It stays with the designer and not in the scene, whose folders differ for each. */
record ExportChoice(ExportTargets.Entry target, Path folder, Optional<Bake> bake, boolean onSave) {
    private static final String LATEST = "latest";

    static Optional<ExportChoice> of(Path scene) {
        return read(scene.toUri().toString());
    }

    /** That of whichever scene was exported last. */
    static Optional<ExportChoice> latest() {
        return read(LATEST);
    }

    void remember(Optional<Path> scene) {
        write(LATEST);
        scene.ifPresent(file -> write(file.toUri().toString()));
    }

    private static Optional<ExportChoice> read(String key) {
        return Optional.ofNullable(Remembered.section("exports").getSection(key))
                .flatMap(saved -> ExportTargets.find(saved.get("target"))
                        .map(target -> new ExportChoice(
                                target,
                                Path.of(saved.get("folder")),
                                saved.get("seconds") == null
                                        ? Optional.empty()
                                        : Optional.of(new Bake(saved.getDouble("seconds"), saved.getBoolean("loop"))),
                                saved.getBoolean("onSave"))));
    }

    private void write(String key) {
        IDialogSettings saved = Remembered.section("exports").addNewSection(key);
        saved.put("target", target.id());
        saved.put("folder", folder.toAbsolutePath().toString());
        saved.put("onSave", onSave);
        bake.ifPresent(asked -> {
            saved.put("seconds", asked.seconds());
            saved.put("loop", asked.loop());
        });
    }
}
