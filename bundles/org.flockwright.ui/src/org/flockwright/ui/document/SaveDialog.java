package org.flockwright.ui.document;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.flockwright.importer.LevelImport;
import org.flockwright.ui.Messages;

/** Asks where to save a scene, or something made from it. */
public final class SaveDialog {
    private SaveDialog() {}

    /** Empty if the designer cancels. The ending has no dot, and is added where it was left out. */
    public static Optional<Path> ask(Shell parent, String title, SceneDocument document, String ending) {
        FileDialog dialog = new FileDialog(parent, SWT.SAVE);
        dialog.setText(title);
        dialog.setFilterExtensions("*." + ending);
        dialog.setFilterPath(document.file()
                .or(() -> LevelImport.fileOf(document.model(), document.place()))
                .map(file -> file.getParent().toString())
                .orElseGet(RecentFiles::folder));
        dialog.setFileName(document.name() + "." + ending);
        dialog.setOverwrite(true);
        String chosen = dialog.open();
        if (chosen == null || chosen.toLowerCase(Locale.ROOT).endsWith("." + ending)) {
            return Optional.ofNullable(chosen).map(Path::of);
        }
        // The dialog asked about overwriting another name than the one that will be written.
        return Optional.of(Path.of(chosen + "." + ending))
                .filter(file -> !Files.exists(file)
                        || MessageDialog.openConfirm(
                                parent, title, Messages.plain(file + " already exists. Replace it?")));
    }
}
