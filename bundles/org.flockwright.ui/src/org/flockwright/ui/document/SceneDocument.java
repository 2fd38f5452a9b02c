package org.flockwright.ui.document;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.flockwright.examples.SceneSource;
import org.flockwright.files.BadInputException;
import org.flockwright.files.TextFile;
import org.flockwright.model.Element;
import org.flockwright.model.ModelFactory;
import org.flockwright.model.SceneModel;
import org.flockwright.model.edit.EditStack;
import org.flockwright.model.edit.Elements;
import org.flockwright.model.edit.SceneEdits;
import org.flockwright.model.file.SceneFile;
import org.flockwright.model.validation.Problem;
import org.flockwright.render.Tracing;
import org.flockwright.ui.Listeners;
import org.flockwright.ui.play.AgentId;
import org.flockwright.ui.play.Player;

/** An open scene: its model and file, its one undo history, and its running simulation. It belongs to the UI thread. */
public final class SceneDocument {
    /** Something that lives as long as a document. */
    public interface Attachment {
        void close();
    }

    private final SceneModel model;
    private final EditStack edits;
    private final Selection selection = new Selection();
    private final ViewOptions options = new ViewOptions();
    private final Player player = new Player();
    private final LiveBuild build = new LiveBuild(player);
    private final BackgroundImage background = new BackgroundImage();
    private final Listeners changes = new Listeners();
    private final Listeners tracingChanges = new Listeners();
    private final Map<Class<?>, Attachment> attachments = new HashMap<>();
    private volatile List<Tracing> tracings = List.of();
    private Optional<Path> file;
    private String name;
    private DiskCopy diskCopy = DiskCopy.NONE;

    /** Whether no file holds the scene, even with all edits undone. */
    private boolean neverSaved;

    private boolean recovered;
    private Optional<Problem> levelProblem = Optional.empty();
    private Set<String> hidden;

    private SceneDocument(SceneModel model, String name, Optional<Path> file, boolean neverSaved) {
        this.model = model;
        this.name = name;
        this.file = file.map(path -> path.toAbsolutePath().normalize());
        this.neverSaved = neverSaved;
        edits = new EditStack(model, this::modelChanged);
        options.changes().add(() -> player.showHeatMap(options.isOn(ViewOption.HEAT)));
        modelChanged();
        player.setPlaying(true);
    }

    public static SceneDocument open(SceneSource source) throws BadInputException {
        if (source.example().isPresent()) {
            return new SceneDocument(source.load(), source.name(), Optional.empty(), false);
        }
        String stamp = DiskCopy.stampOf(source.path());
        String text = TextFile.read(source.path());
        SceneDocument document = new SceneDocument(
                SceneFile.parse(source.path(), text), source.name(), Optional.of(source.path()), false);
        document.diskCopy = DiskCopy.of(stamp, text);
        return document;
    }

    /** Edits from before a crash, with the digest that their file had then. */
    static SceneDocument recovered(SceneModel model, String name, Optional<Path> file, String digest) {
        SceneDocument document = new SceneDocument(model, name, file, true);
        document.diskCopy = new DiskCopy("", digest);
        document.recovered = true;
        return document;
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

    /** Change it only through {@link #edits}. */
    public SceneModel model() {
        return model;
    }

    public EditStack edits() {
        return edits;
    }

    /** Adds something as one step of the history, and selects it. */
    public void create(String label, Function<SceneEdits, Element> addition) {
        edits.apply(label, () -> selection.set(List.of(addition.apply(new SceneEdits(model)))));
    }

    /** Shows why an agent moves, and selects its flock, which is where to change that. */
    public void inspect(AgentId agent) {
        player.watch(Optional.of(agent));
        selection.set(model.getFlocks().stream()
                .filter(flock -> agent.flockId().equals(flock.getId()))
                .toList());
    }

    public Selection selection() {
        return selection;
    }

    /** The ids of the elements that views leave out. */
    public Set<String> hidden() {
        return hidden;
    }

    public ViewOptions options() {
        return options;
    }

    public Player player() {
        return player;
    }

    public LiveBuild build() {
        return build;
    }

    /** What an editor keeps for this document. It is made when it is first asked for, and closed with the document. */
    public <T extends Attachment> T attachment(Class<T> kind, Function<SceneDocument, T> create) {
        return kind.cast(attachments.computeIfAbsent(kind, missing -> create.apply(this)));
    }

    /** Lines that the views draw on the ground. */
    public List<Tracing> tracings() {
        return tracings;
    }

    /** Any thread may call it. */
    public void showTracings(List<Tracing> shown) {
        if (!shown.equals(tracings)) {
            tracings = shown;
            tracingChanges.fire();
        }
    }

    public Listeners tracingChanges() {
        return tracingChanges;
    }

    public BackgroundImage background() {
        return background;
    }

    /** They are called after each change to the model, the history or the file. */
    public Listeners changes() {
        return changes;
    }

    public Optional<Path> file() {
        return file;
    }

    /** Where the scene's links to other files start from, even if it has no file yet. */
    public Path place() {
        return file.orElseGet(() -> Path.of("scene").toAbsolutePath());
    }

    public String name() {
        return name;
    }

    public boolean isDirty() {
        return neverSaved || edits.isDirty();
    }

    public List<Problem> problems() {
        return Stream.concat(
                        build.problems().stream(), Stream.concat(background.problem().stream(), levelProblem.stream()))
                .toList();
    }

    /** What to show in place of a simulation that has not started. */
    public String whyNotRunning() {
        return player.status()
                .failure()
                .or(() -> problems().stream()
                        .filter(Problem::isError)
                        .findFirst()
                        .map(error -> "The scene cannot run.\n" + error.message()))
                .orElse("");
    }

    public void saveTo(Path target) throws BadInputException {
        String text = SceneFile.save(model, target);
        diskCopy = DiskCopy.of(DiskCopy.stampOf(target), text);
        file = Optional.of(target.toAbsolutePath().normalize());
        name = SceneSource.ofFile(target).name();
        markSaved();
    }

    private void markSaved() {
        neverSaved = false;
        recovered = false;
        edits.markSaved();
        changes.fire();
    }

    void showLevelProblem(Optional<Problem> problem) {
        if (!problem.equals(levelProblem)) {
            levelProblem = problem;
            changes.fire();
        }
    }

    void repaintLevel() {
        background.forgetLevel();
        background.update(model.getWorld(), place());
    }

    boolean isRecovered() {
        return recovered;
    }

    DiskCopy diskCopy() {
        return diskCopy;
    }

    void rememberDiskCopy(DiskCopy copy) {
        diskCopy = copy;
    }

    /** Notes that the file now holds something other than this scene. */
    void partFrom(DiskCopy copy) {
        diskCopy = copy;
        neverSaved = true;
        changes.fire();
    }

    /** Takes on what the file holds, as a step that can be undone. */
    void reload(SceneModel fromFile) {
        edits.apply("Reload", () -> SceneFile.moveContents(fromFile, model));
        markSaved();
    }

    public void close() {
        attachments.values().forEach(Attachment::close);
        build.close();
        background.close();
        player.close();
    }

    private void modelChanged() {
        selection.set(selection.elements().stream()
                .filter(element -> EcoreUtil.isAncestor(model, element))
                .toList());
        hidden = Elements.of(model).stream()
                .filter(Element::isHidden)
                .map(Element::getId)
                .collect(Collectors.toSet());
        build.compile(model);
        background.update(model.getWorld(), place());
        changes.fire();
    }
}
