package org.flockwright.ui.internal.files;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.flockwright.exporter.Bake;
import org.flockwright.exporter.Export;
import org.flockwright.exporter.ExportTargets;
import org.flockwright.model.value.Meta;
import org.flockwright.ui.Messages;
import org.flockwright.ui.document.RecentFiles;
import org.flockwright.ui.document.SceneDocument;

/** Asks where to export to, and for which engine. It knows a project by its folder, and offers the last choices again. */
final class ExportPage extends FormPage {
    private final Map<ExportTargets.Entry, Button> radios = new LinkedHashMap<>();
    private final ExportChoice offered;
    private ExportTargets.Entry target;
    private Text folder;
    private Label finding;
    private Button bake;
    private Text seconds;
    private Button loop;
    private Button onSave;

    ExportPage(SceneDocument document) {
        super(
                Messages.plain("Export " + document.name()),
                "Choose your game's folder, or an empty one for a project that runs as it is.");
        offered = Exporting.of(document)
                .last()
                .or(() -> ExportChoice.latest()
                        .map(other -> new ExportChoice(other.target(), other.folder(), Optional.empty(), false)))
                .orElseGet(() -> new ExportChoice(
                        ExportTargets.enginesFirst().get(0),
                        Path.of(RecentFiles.folder(), Export.fileStem(document.name()) + "-game"),
                        Optional.empty(),
                        false));
        target = offered.target();
    }

    @Override
    void createFields(Composite parent) {
        folder = pathField("F&older:", offered.folder().toString(), this::browse);
        folder.addListener(SWT.Modify, event -> recognise());
        label("");
        finding = label("");
        GridDataFactory.fillDefaults().span(2, 1).applyTo(finding);
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(label("For:"));
        Composite choices = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .spacing(16, 8)
                .extendedMargins(0, 0, 0, 8)
                .applyTo(choices);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(choices);
        ExportTargets.enginesFirst().forEach(entry -> addChoice(choices, entry));
        bake = checkBox(
                parent,
                "Also bake a &recording, for ambient flocks and cut-scenes",
                offered.bake().isPresent());
        seconds = numberField("&Length:", offered.bake().orElse(Bake.USUAL).seconds(), "seconds");
        loop = checkBox(
                parent,
                "Make it a &seamless loop",
                offered.bake().orElse(Bake.USUAL).loop());
        onSave = checkBox(parent, "&Export again whenever the scene is saved", offered.onSave());
    }

    @Override
    boolean isFilledIn() {
        bake.setEnabled(target.baking() == ExportTargets.Baking.ON_REQUEST);
        seconds.setEnabled(bakes());
        loop.setEnabled(bakes());
        Path chosen = choice().folder();
        finding.setText(folder.getText().isBlank() ? "" : findingIn(chosen));
        if (Files.isRegularFile(chosen)) {
            throw new IllegalArgumentException("That is a file. Choose a folder.");
        }
        return !folder.getText().isBlank();
    }

    ExportChoice choice() {
        return new ExportChoice(
                target,
                pathIn(folder),
                bakes()
                        ? Optional.of(new Bake(
                                numberIn(seconds, "The length", new Meta.Range(0, Bake.MOST_SECONDS)),
                                loop.getSelection()))
                        : Optional.empty(),
                onSave.getSelection());
    }

    private boolean bakes() {
        return target.baking() == ExportTargets.Baking.ALWAYS
                || target.baking() == ExportTargets.Baking.ON_REQUEST && bake.getSelection();
    }

    private String findingIn(Path chosen) {
        if (target.recognises(chosen)) {
            return "This is a " + target.name() + " project. The scene is added to it.";
        }
        return ExportTargets.recognising(chosen)
                .map(other -> "This is a " + other.name() + " project.")
                .orElse(target.isEngine() ? "There is no project here yet. A new one is made." : "");
    }

    private void recognise() {
        try {
            ExportTargets.recognising(pathIn(folder)).ifPresent(this::choose);
        } catch (InvalidPathException shownByCheck) {
            check();
        }
    }

    private void choose(ExportTargets.Entry chosen) {
        target = chosen;
        radios.forEach((entry, radio) -> radio.setSelection(entry.id().equals(chosen.id())));
        check();
    }

    private void addChoice(Composite parent, ExportTargets.Entry entry) {
        Button radio = new Button(parent, SWT.RADIO);
        radios.put(entry, radio);
        radio.setText(entry.name());
        radio.setSelection(entry.id().equals(target.id()));
        radio.addListener(SWT.Selection, event -> {
            if (radio.getSelection()) {
                choose(entry);
            }
        });
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(radio);
        Label description = new Label(parent, SWT.WRAP);
        description.setText(entry.description());
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .indent(0, 2)
                .hint(440, SWT.DEFAULT)
                .applyTo(description);
    }

    private Button checkBox(Composite parent, String text, boolean checked) {
        label("");
        Button box = new Button(parent, SWT.CHECK);
        box.setText(text);
        box.setSelection(checked);
        box.addListener(SWT.Selection, event -> check());
        GridDataFactory.swtDefaults().span(2, 1).applyTo(box);
        return box;
    }

    private String browse(String current) {
        DirectoryDialog dialog = new DirectoryDialog(getShell());
        dialog.setText("Choose a Folder");
        dialog.setFilterPath(current);
        return dialog.open();
    }
}
