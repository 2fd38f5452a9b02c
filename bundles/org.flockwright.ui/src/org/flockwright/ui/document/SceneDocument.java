package org.flockwright.ui.document;

import java.nio.file.Path;
import java.util.Optional;
import org.flockwright.compiler.Compilation;
import org.flockwright.examples.SceneSource;
import org.flockwright.files.BadInputException;
import org.flockwright.model.ModelFactory;
import org.flockwright.model.SceneModel;
import org.flockwright.model.file.SceneFile;
import org.flockwright.model.validation.Problem;
import org.flockwright.ui.Listeners;
import org.flockwright.ui.play.Player;

/** An open scene: its model, its file and its running simulation. It belongs to the UI thread. */
public final class SceneDocument {
    private final SceneModel model;
    private final Player player = new Player();
    private final Listeners listeners = new Listeners();
    private final Compilation compilation;
    private Optional<Path> file;
    private String name;
    private boolean neverSaved;

    private SceneDocument(SceneModel model, String name, Optional<Path> file, boolean neverSaved) {
        this.model = model;
        this.name = name;
        this.file = file.map(path -> path.toAbsolutePath().normalize());
        this.neverSaved = neverSaved;
        compilation = Compilation.of(model);
        compilation.scene().ifPresent(player::load);
        player.setPlaying(true);
    }

    public static SceneDocument open(SceneSource source) throws BadInputException {
        return new SceneDocument(
                source.load(),
                source.name(),
                source.example().isPresent() ? Optional.empty() : Optional.of(source.path()),
                false);
    }

    public static SceneDocument blank() {
        SceneModel model = ModelFactory.eINSTANCE.createSceneModel();
        model.setWorld(ModelFactory.eINSTANCE.createWorld());
        return new SceneDocument(model, "Untitled", Optional.empty(), false);
    }

    /** A document for work that exists in no file yet, such as an imported level. */
    public static SceneDocument unsaved(SceneModel model, String name) {
        return new SceneDocument(model, name, Optional.empty(), true);
    }

    public SceneModel model() {
        return model;
    }

    public Player player() {
        return player;
    }

    public Compilation compilation() {
        return compilation;
    }

    /** They are called when the name, the file or the need to save changes. */
    public Listeners listeners() {
        return listeners;
    }

    public Optional<Path> file() {
        return file;
    }

    public String name() {
        return name;
    }

    public boolean isDirty() {
        return neverSaved;
    }

    /** What to show in place of a simulation that has not started. */
    public String whyNotRunning() {
        return compilation.problems().stream()
                .filter(Problem::isError)
                .findFirst()
                .map(error -> "The scene cannot run.\n" + error.message())
                .or(() -> player.status().failure())
                .orElse("Starting...");
    }

    public void saveTo(Path target) throws BadInputException {
        SceneFile.save(model, target);
        file = Optional.of(target.toAbsolutePath().normalize());
        name = SceneSource.ofFile(target).name();
        neverSaved = false;
        listeners.fire();
    }

    public void close() {
        player.close();
    }
}
