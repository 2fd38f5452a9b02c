package org.flockwright.ui.document;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.ILog;
import org.flockwright.compiler.Blueprint;
import org.flockwright.compiler.Compilation;
import org.flockwright.compiler.Draft;
import org.flockwright.compiler.Edition;
import org.flockwright.compiler.SceneBuilder;
import org.flockwright.compiler.SceneCompiler;
import org.flockwright.model.SceneModel;
import org.flockwright.model.validation.Problem;
import org.flockwright.ui.Listeners;
import org.flockwright.ui.play.Player;

/** Compiles a scene after each edit, and hands it to the player. Only the quick part runs on the UI thread. */
public final class LiveBuild implements AutoCloseable {
    private final SceneCompiler compiler = new SceneCompiler();
    private final Progress progress = new Progress();
    private final SceneBuilder builder = new SceneBuilder(progress);
    private final LatestOnly background = new LatestOnly("Flockwright compiler");
    private final Listeners results = new Listeners();
    private final Player player;
    private Optional<Blueprint> blueprint = Optional.empty();
    private volatile List<Problem> problems = List.of();

    private volatile Optional<Edition> edition = Optional.empty();

    LiveBuild(Player player) {
        this.player = player;
    }

    /** The scene as it is now, less what has errors. While the world has one, it is the last without. */
    public Optional<Blueprint> blueprint() {
        return blueprint;
    }

    /** The last scene that was built in full. */
    public Optional<Edition> edition() {
        return edition;
    }

    public Progress progress() {
        return progress;
    }

    /** They lag an edit by the time that compiling takes. */
    public List<Problem> problems() {
        return problems;
    }

    /** They are called on the compiler's thread, after each new list of problems. */
    public Listeners results() {
        return results;
    }

    void compile(SceneModel model) {
        Draft draft = compiler.draft(model);
        blueprint = draft.blueprint().or(() -> blueprint);
        Runnable build = progress.watching(
                () -> publish(builder.finish(draft)),
                () -> problems = List.of(Problem.warning(
                        model,
                        "the build of its roadmap was cancelled, so the run goes on as it was",
                        "make any edit to build it again")));
        background.submit(() -> {
            try {
                build.run();
            } catch (RuntimeException | OutOfMemoryError e) {
                problems = List.of(Problem.error(model, "it could not be compiled (" + e + ")", "undo the last edit"));
                ILog.of(LiveBuild.class).error("Cannot compile the scene", e);
            }
            results.fire();
        });
    }

    private void publish(Compilation compilation) {
        compilation.playable().ifPresent(player::load);
        edition = compilation.playable().or(() -> edition);
        problems = compilation.problems();
    }

    @Override
    public void close() {
        progress.cancel();
        background.close();
    }
}
