package org.flockwright.ui.internal.files;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.flockwright.files.BadInputException;
import org.flockwright.files.Decimals;
import org.flockwright.files.Links;
import org.flockwright.importer.LayerChoice;
import org.flockwright.importer.LevelFormats;
import org.flockwright.importer.LevelImport;
import org.flockwright.importer.format.Level;
import org.flockwright.model.LevelSource;
import org.flockwright.model.ModelPackage;
import org.flockwright.model.value.Meta;
import org.flockwright.ui.UiSignal;
import org.flockwright.ui.document.LatestOnly;
import org.flockwright.ui.document.RecentFiles;
import org.flockwright.ui.document.SceneDocument;

/** Asks for a level, its solid layers and its scale, and for a new scene a first flock. */
final class ImportPage extends FormPage {
    private static final int TYPING_PAUSE_MILLIS = 250;
    private static final int SUGGESTED_FLOCK = 300;
    private static final int CELLS_FOR_EACH_BOID = 12;
    private static final String FORMATS = "a Tiled map, an LDtk project, a Moving AI map or a black-and-white PNG";

    /** What came of reading the path that was typed: a level or a fault. */
    private record Reading(Path file, Level level, String fault) {}

    private final Optional<SceneDocument> updated;
    private final Optional<LevelSource> earlier;
    private final LatestOnly reader = new LatestOnly("Flockwright import");
    private final Runnable readLevel = this::readLevel;
    private Text file;
    private LayerTree layers;
    private LevelPreview preview;
    private Text cellSize;
    private Text flockSize;
    private UiSignal read;
    private volatile Reading latest;
    private Reading shown;
    private String suggestedFlock = Integer.toString(SUGGESTED_FLOCK);

    /** Takes the scene to bring up to date, or none to make a new one. */
    ImportPage(Optional<SceneDocument> updated) {
        super(updated.isPresent() ? "Update this scene from its level" : "Import a level", "Choose " + FORMATS + ".");
        this.updated = updated;
        earlier = updated.map(document -> document.model().getWorld().getLevel());
    }

    @Override
    void createFields(Composite parent) {
        file = pathField("&Level:", "", this::browse);
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(label("&Solid layers:"));
        Composite choice = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(8, 8).applyTo(choice);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(choice);
        layers = new LayerTree(choice, this::layersChanged);
        GridDataFactory.fillDefaults().grab(false, true).hint(290, 340).applyTo(layers.control());
        preview = new LevelPreview(choice);
        GridDataFactory.fillDefaults().grab(true, true).hint(440, 340).applyTo(preview.control());
        cellSize = numberField(
                "&Cell size:",
                earlier.map(LevelSource::getCellSize).orElse(1.0),
                "metres across one tile, or one pixel of a PNG");
        flockSize = updated.isPresent()
                ? null
                : numberField("Fl&ock:", SUGGESTED_FLOCK, "boids to start with, or 0 for none");

        read = new UiSignal(file, () -> showLevel(latest));
        file.addListener(SWT.Dispose, event -> reader.close());
        file.addListener(SWT.Modify, event -> {
            showLevel(null);
            event.display.timerExec(TYPING_PAUSE_MILLIS, readLevel);
        });
        showLevel(null);
        earlier.map(LevelSource::getPath)
                .filter(path -> !Links.leavesForNetwork(updated.get().place(), path))
                .ifPresent(file::setText);
    }

    @Override
    boolean isFilledIn() {
        setMessage(null);
        if (shown == null) {
            return false;
        } else if (shown.fault() != null) {
            throw new IllegalArgumentException(shown.fault());
        }
        boolean chosen = !request().solid().isEmpty() || shown.level().layers().isEmpty();
        setMessage((chosen
                        ? "Agents cannot pass through the ticked layers."
                        : "Tick the layers that agents cannot pass through.")
                + (updated.isPresent() ? " Your flocks, lines, machines and waypoints stay." : ""));
        return chosen;
    }

    LevelImport request() {
        double size = numberIn(
                cellSize,
                "The cell size",
                Meta.range(ModelPackage.Literals.LEVEL_SOURCE__CELL_SIZE).orElseThrow());
        long count = flockSize == null
                ? 0
                : Decimals.parseWhole(flockSize.getText(), 0, (long) Meta.range(ModelPackage.Literals.FLOCK__COUNT)
                        .orElseThrow()
                        .most());
        return new LevelImport(shown.file(), shown.level(), layers.ticked(), size, (int) count);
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
            Path path = pathIn(file);
            preview.say("Reading...");
            reader.submit(() -> {
                latest = read(path);
                read.run();
            });
        } catch (InvalidPathException e) {
            showLevel(new Reading(null, null, e.getMessage()));
        }
    }

    private static Reading read(Path path) {
        try {
            return new Reading(path, LevelFormats.read(path), null);
        } catch (BadInputException e) {
            return new Reading(path, null, e.getMessage());
        }
    }

    private boolean isTyped(Path path) {
        try {
            return path == null || path.equals(pathIn(file));
        } catch (InvalidPathException notAPath) {
            return false;
        }
    }

    private void showLevel(Reading reading) {
        shown = reading != null && isTyped(reading.file()) ? reading : null;
        if (shown == null || shown.level() == null) {
            layers.show(List.of(), List.of());
            preview.say("The level will be shown here.");
            check();
        } else {
            List<Level.Layer> remembered = earlier.map(
                            source -> LayerChoice.stillThere(shown.level(), source.getLayers()))
                    .orElse(List.of());
            layers.show(
                    shown.level().layers(), remembered.isEmpty() ? LayerChoice.suggested(shown.level()) : remembered);
            suggestFlock(shown.level());
            layersChanged();
        }
    }

    /** A small level would only jam. A number that the designer is typing, or has typed, stays. */
    private void suggestFlock(Level level) {
        if (flockSize != null
                && !flockSize.isFocusControl()
                && flockSize.getText().equals(suggestedFlock)) {
            suggestedFlock = Long.toString(
                    Math.min(SUGGESTED_FLOCK, (long) Math.ceil(level.width() * level.depth() / CELLS_FOR_EACH_BOID)));
            flockSize.setText(suggestedFlock);
        }
    }

    private void layersChanged() {
        preview.show(shown.file(), shown.level(), layers.ticked());
        check();
    }
}
