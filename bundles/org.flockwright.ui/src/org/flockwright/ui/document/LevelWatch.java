package org.flockwright.ui.document;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.flockwright.files.BadInputException;
import org.flockwright.importer.LayerChoice;
import org.flockwright.importer.LevelFormats;
import org.flockwright.importer.LevelImport;
import org.flockwright.importer.format.Level;
import org.flockwright.model.LevelSource;
import org.flockwright.model.validation.Problem;
import org.flockwright.ui.Messages;

/** Notices when a scene's level would give other obstacles than it did, and offers to import it again. */
final class LevelWatch {
    /** All that an import depends on, but for the other files that it turns out to read. */
    private record Request(Path file, String stamp, List<String> layers, double cellSize, String checksum) {}

    /** Holds an import only if it differs from the scene's. */
    private record Finding(
            Request request, Map<Path, String> stamps, Optional<LevelImport.Result> changed, Optional<String> fault) {}

    private final SceneDocument document;
    private final IWorkbenchPage page;
    private final LatestOnly reader = new LatestOnly("Flockwright level");
    private volatile Finding finding;
    private Finding handled;
    private List<Object> lastSeen = List.of();
    private List<Object> lastRead = List.of();
    private String declined = "";

    LevelWatch(SceneDocument document, IWorkbenchPage page) {
        this.document = document;
        this.page = page;
    }

    void stop() {
        reader.close();
    }

    void look(boolean mayAsk) {
        Optional<Request> request = request();
        if (request.isEmpty()) {
            document.showLevelProblem(Optional.empty());
            return;
        }
        Finding known = finding;
        Map<Path, String> stamps =
                stampsOf(known == null ? List.of() : known.stamps().keySet());
        List<Object> seen = List.of(request.get(), stamps);
        if (known != null && seen.equals(List.of(known.request(), known.stamps()))) {
            lastRead = seen;
            handle(known, mayAsk);
        } else if (seen.equals(lastSeen) && !seen.equals(lastRead)) {
            // A file that is being written is left alone until it holds still.
            lastRead = seen;
            reader.submit(() -> finding = read(request.get(), stamps));
        }
        lastSeen = seen;
    }

    private Optional<Request> request() {
        LevelSource level = document.model().getWorld().getLevel();
        return LevelImport.fileOf(document.model(), document.place())
                .filter(file -> level.getChecksum() != null)
                .map(file -> new Request(
                        file,
                        DiskCopy.stampOf(file),
                        List.copyOf(level.getLayers()),
                        level.getCellSize(),
                        level.getChecksum()));
    }

    private static Map<Path, String> stampsOf(Collection<Path> files) {
        return files.stream().collect(Collectors.toMap(file -> file, DiskCopy::stampOf));
    }

    private static Finding read(Request request, Map<Path, String> earlierStamps) {
        try {
            Level level = LevelFormats.read(request.file());
            LevelImport again = new LevelImport(
                    request.file(),
                    level,
                    LayerChoice.remembered(request.file(), level, request.layers()),
                    request.cellSize(),
                    0);
            LevelImport.Result result = again.run();
            return new Finding(
                    request,
                    stampsOf(result.files()),
                    result.checksum().equals(request.checksum()) ? Optional.empty() : Optional.of(again.runForUpdate()),
                    Optional.empty());
        } catch (BadInputException e) {
            return new Finding(request, earlierStamps, Optional.empty(), Optional.of(e.getMessage()));
        }
    }

    private void handle(Finding found, boolean mayAsk) {
        if (found != handled) {
            if (handled != null
                    && !(handled.request().stamp().equals(found.request().stamp())
                            && handled.stamps().equals(found.stamps()))) {
                document.repaintLevel();
            }
            handled = found;
        }
        document.showLevelProblem(found.fault()
                .map(fault -> "its level cannot be imported any more: " + fault)
                .or(() -> found.changed()
                        .map(changed -> "its level " + found.request().file().getFileName() + " has changed"))
                .map(cause -> Problem.warning(document.model().getWorld(), cause, "use File > Re-import Level")));
        if (mayAsk
                && found.changed().isPresent()
                && !found.changed().get().checksum().equals(declined)) {
            declined = found.changed().get().checksum();
            if (confirm(found.request().file())) {
                // The import is used up, and whoever undoes this is not to be asked again.
                finding = null;
                lastRead = List.of();
                Documents.updateLevel(page, document, found.changed().get());
            }
        }
    }

    private boolean confirm(Path level) {
        String question = level.getFileName() + " has changed since it was imported.\n\n"
                + "Importing it again updates the obstacles. Your flocks, lines, machines and waypoints stay, and Undo takes it back.";
        return new MessageDialog(
                                page.getWorkbenchWindow().getShell(),
                                "Re-import the Level?",
                                null,
                                Messages.plain(question),
                                MessageDialog.QUESTION,
                                0,
                                "Re-import",
                                "Not Now")
                        .open()
                == 0;
    }
}
