package org.flockwright.ui.internal.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.flockwright.exporter.Export;
import org.flockwright.exporter.ExportTargets;
import org.flockwright.model.value.Meta;
import org.flockwright.runtime.scene.Scene;
import org.flockwright.ui.Messages;
import org.flockwright.ui.Remembered;
import org.flockwright.ui.document.RecentFiles;
import org.flockwright.ui.document.SceneDocument;

/** Asks what to export to, and where. It offers the last choices again. */
final class ExportPage extends FormPage {
    private static final String TARGET = "target";
    private static final String FOLDER = "folder";
    private static final String SECONDS = "seconds";

    private final SceneDocument document;
    private final Scene scene;
    private ExportTargets.Entry target;
    private Text folder;
    private Text seconds;

    ExportPage(SceneDocument document, Scene scene) {
        super(Messages.plain("Export " + document.name()), "Choose a format, and the folder to write into.");
        this.document = document;
        this.scene = scene;
    }

    static void remember(Export export) {
        settings().put(TARGET, export.target().id());
        settings().put(FOLDER, export.folder().toAbsolutePath().toString());
        settings().put(SECONDS, export.seconds());
    }

    private static IDialogSettings settings() {
        return Remembered.section("export");
    }

    @Override
    void createFields(Composite parent) {
        target = ExportTargets.find(settings().get(TARGET))
                .orElse(ExportTargets.all().get(0));
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(label("Format:"));
        Composite choices = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(16, 10).applyTo(choices);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(choices);
        ExportTargets.all().forEach(entry -> addChoice(choices, entry));
        folder = pathField(
                "F&older:",
                Objects.requireNonNullElse(
                        settings().get(FOLDER),
                        Path.of(RecentFiles.folder(), "export").toString()),
                this::browse);
        seconds = numberField(
                "&Length:",
                settings().get(SECONDS) == null
                        ? Export.DEFAULT_SECONDS
                        : settings().getDouble(SECONDS),
                "seconds of the run to record");
    }

    @Override
    boolean isFilledIn() {
        seconds.setEnabled(target.bakes());
        if (Files.isRegularFile(request().folder())) {
            throw new IllegalArgumentException("That is a file. Choose a folder.");
        }
        return !folder.getText().isBlank();
    }

    Export request() {
        double length = target.bakes()
                ? numberIn(seconds, "The length", new Meta.Range(0, Export.MOST_SECONDS))
                : Export.DEFAULT_SECONDS;
        return new Export(scene, document.name(), target, pathIn(folder), length);
    }

    private void addChoice(Composite parent, ExportTargets.Entry entry) {
        Button radio = new Button(parent, SWT.RADIO);
        radio.setText(entry.name());
        radio.setSelection(entry.id().equals(target.id()));
        radio.addListener(SWT.Selection, event -> {
            target = radio.getSelection() ? entry : target;
            check();
        });
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(radio);
        Label description = new Label(parent, SWT.WRAP);
        description.setText(entry.description());
        GridDataFactory.fillDefaults().grab(true, false).hint(340, SWT.DEFAULT).applyTo(description);
    }

    private String browse(String current) {
        DirectoryDialog dialog = new DirectoryDialog(getShell());
        dialog.setText("Choose a Folder");
        dialog.setFilterPath(current);
        return dialog.open();
    }
}
