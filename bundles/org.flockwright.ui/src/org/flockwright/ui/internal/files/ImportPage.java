package org.flockwright.ui.internal.files;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CheckboxTableViewer;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.flockwright.files.BadInputException;
import org.flockwright.files.Decimals;
import org.flockwright.files.OneLine;
import org.flockwright.importer.LayerChoice;
import org.flockwright.importer.LevelFormats;
import org.flockwright.importer.LevelImport;
import org.flockwright.importer.format.Level;
import org.flockwright.model.ModelPackage;
import org.flockwright.model.value.Meta;
import org.flockwright.ui.document.RecentFiles;

/** Asks for a level, its solid layers, its scale and a first flock. */
final class ImportPage extends FormPage {
    private static final int TYPING_PAUSE_MILLIS = 250;
    private static final int SUGGESTED_FLOCK = 300;

    private final Runnable readLevel = this::readLevel;
    private Text file;
    private CheckboxTableViewer layers;
    private Text cellSize;
    private Text flockSize;
    private Level level;
    private String fault;

    ImportPage() {
        super(
                "Import a level",
                "Choose a Tiled or Moving AI map. Its solid layers become the obstacles of a new scene.");
    }

    @Override
    void createFields(Composite parent) {
        file = pathField("&Level:", "", this::browse);
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(label("&Solid layers:"));
        layers = CheckboxTableViewer.newCheckList(parent, SWT.BORDER);
        layers.setContentProvider(ArrayContentProvider.getInstance());
        layers.setLabelProvider(LabelProvider.createTextProvider(layer -> describe((Level.Layer) layer)));
        layers.addCheckStateListener(event -> check());
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, true)
                .hint(SWT.DEFAULT, 190)
                .applyTo(layers.getControl());
        cellSize = numberField("&Cell size:", 1, "metres across one tile");
        flockSize = numberField("Fl&ock:", SUGGESTED_FLOCK, "boids to start with, or 0 for none");
        file.addListener(SWT.Modify, event -> {
            showLevel(null, null);
            event.display.timerExec(TYPING_PAUSE_MILLIS, readLevel);
        });
    }

    @Override
    boolean isFilledIn() {
        if (fault != null) {
            throw new IllegalArgumentException(fault);
        }
        boolean chosen =
                level != null && (!request().solid().isEmpty() || level.layers().isEmpty());
        setMessage(
                level == null
                        ? null
                        : "The level is " + Decimals.format(level.width()) + " x " + Decimals.format(level.depth())
                                + " cells. Tick the layers that agents cannot pass through.");
        return chosen;
    }

    LevelImport request() {
        double size = numberIn(
                cellSize,
                "The cell size",
                Meta.range(ModelPackage.Literals.LEVEL_SOURCE__CELL_SIZE).orElseThrow());
        long count = Decimals.parseWhole(flockSize.getText(), 0, (long)
                Meta.range(ModelPackage.Literals.FLOCK__COUNT).orElseThrow().most());
        return new LevelImport(
                pathIn(file),
                level,
                Stream.of(layers.getCheckedElements())
                        .map(Level.Layer.class::cast)
                        .toList(),
                size,
                (int) count);
    }

    private static String describe(Level.Layer layer) {
        return OneLine.of(layer.name()) + "   (" + layer.kind() + (layer.hidden() ? ", hidden)" : ")");
    }

    private String browse(String current) {
        FileDialog dialog = new FileDialog(getShell(), SWT.OPEN);
        dialog.setText("Choose a Level");
        dialog.setFilterExtensions("*." + String.join(";*.", LevelFormats.fileEndings()), "*");
        dialog.setFilterNames("Levels", "All files");
        dialog.setFilterPath(current.isBlank() ? RecentFiles.folder() : new File(current).getParent());
        return dialog.open();
    }

    private void readLevel() {
        if (file.isDisposed() || file.getText().isBlank()) {
            return;
        }
        try {
            showLevel(LevelFormats.read(pathIn(file)), null);
        } catch (BadInputException | InvalidPathException e) {
            showLevel(null, e.getMessage());
        }
    }

    private void showLevel(Level read, String why) {
        level = read;
        fault = why;
        layers.setInput(read == null ? List.of() : read.layers());
        if (read != null) {
            List<Level.Layer> suggested = LayerChoice.suggested(read);
            layers.setCheckedElements(suggested.toArray());
            suggested.forEach(layers::reveal);
        }
        check();
    }
}
