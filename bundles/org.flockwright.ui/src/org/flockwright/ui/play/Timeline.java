package org.flockwright.ui.play;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.flockwright.compiler.Blueprint;
import org.flockwright.compiler.Edition;
import org.flockwright.compiler.SceneBuilder;
import org.flockwright.runtime.Checkpoint;
import org.flockwright.runtime.Kernel;
import org.flockwright.runtime.Simulation;
import org.flockwright.runtime.StateChange;
import org.flockwright.runtime.scene.Scene;

/**
 * A run that can go back to any earlier step, exactly, in bounded memory.
 *
 * <p>It keeps checkpoints and the blueprint of each edit, and replays from the nearest checkpoint. When the
 * checkpoints outgrow their share, every other one goes. Only when the edits outgrow theirs does the start move up.
 */
public final class Timeline implements AutoCloseable {
    /** The steps that can be reached, and those at which the scene was edited. */
    public record Span(long first, long last, List<Long> edits) {}

    private record Edit(Blueprint blueprint, long bytes) {}

    private static final int FIRST_STRIDE = 30;

    private final long budget;
    private final int threads;
    private final SceneBuilder builder = new SceneBuilder();
    /** Each is the state on arriving at its step, before any edit there. */
    private final NavigableMap<Long, Checkpoint> checkpoints = new TreeMap<>();
    /** The first is the scene that the first checkpoint was taken in; its key is below every step. */
    private final NavigableMap<Long, Edit> edits = new TreeMap<>();

    /** What was done by hand just before a step was taken. */
    private final NavigableMap<Long, List<Cue>> cues = new TreeMap<>();

    private Consumer<StateChange> listener = change -> {};
    private Simulation simulation;
    private Edition latest;
    private Blueprint inEffect;
    /** The state before the edit at the current step, if there is one. */
    private Checkpoint beforeEdit;

    private long stride;
    private long last;

    /** Takes the memory that it may use, in bytes. */
    public Timeline(Edition edition, long budget, int threads) {
        this.budget = budget;
        this.threads = threads;
        latest = edition;
        restart();
    }

    /** For reading only. */
    public Simulation simulation() {
        return simulation;
    }

    public Blueprint inEffect() {
        return inEffect;
    }

    public Span span() {
        return new Span(
                checkpoints.firstKey(), last, List.copyOf(edits.tailMap(0L).keySet()));
    }

    public long bytes() {
        return checkpointBytes() + editBytes();
    }

    /** Starts again from step 0 with the latest scene, as a game would. */
    public void restart() {
        Simulation fresh = new Simulation(latest.scene(), threads, Kernel.fastest());
        close();
        simulation = fresh;
        simulation.machines().onChange(change -> listener.accept(change));
        cues.clear();
        inEffect = latest.blueprint();
        checkpoints.clear();
        checkpoints.put(0L, simulation.checkpoint());
        edits.clear();
        edits.put(-1L, new Edit(inEffect, 0));
        beforeEdit = null;
        stride = FIRST_STRIDE;
        last = 0;
    }

    /** Changes the scene from the current step on. Whatever came after that step is forgotten. */
    public void edit(Edition edition) {
        if (!edition.blueprint().equals(latest.blueprint())) {
            latest = edition;
            applyLatest();
        }
    }

    /** Sets who hears of changes of state, also in the steps that are replayed. */
    public void onChange(Consumer<StateChange> changed) {
        listener = changed;
    }

    /** Does something by hand in the next step. Whatever came after the current one is forgotten. */
    public void cue(Cue cue) {
        catchUp();
        long step = simulation.steps();
        forgetAfter(step);
        cues.computeIfAbsent(step, unused -> new ArrayList<>()).add(cue);
    }

    /** Takes a step with the scene as it is in the editor now, which after going back may be a new future. */
    public void step() {
        catchUp();
        advance();
    }

    /** Goes to a step of the span, calling a watcher after each step on the way, unless told to give up. */
    public void seek(long step, Runnable afterStep, BooleanSupplier overtaken) {
        long target = Math.max(checkpoints.firstKey(), Math.min(last, step));
        Checkpoint nearest = checkpoints.floorEntry(target).getValue();
        if (simulation.steps() > target || simulation.steps() < nearest.step()) {
            inEffect = edits.lowerEntry(nearest.step()).getValue().blueprint();
            simulation.restore(nearest, sceneOf(inEffect));
            replayEdit();
            afterStep.run();
        }
        while (simulation.steps() < target && !overtaken.getAsBoolean()) {
            advance();
            replayEdit();
            afterStep.run();
        }
    }

    @Override
    public void close() {
        if (simulation != null) {
            simulation.close();
        }
    }

    private void catchUp() {
        if (inEffect != latest.blueprint() && !inEffect.equals(latest.blueprint())
                || edits.lastKey() > simulation.steps()) {
            applyLatest();
        }
    }

    private void forgetAfter(long step) {
        checkpoints.tailMap(step, false).clear();
        cues.tailMap(step, false).clear();
        last = step;
    }

    private void applyLatest() {
        long step = simulation.steps();
        if (step == 0) {
            restart();
            return;
        }
        // A second edit at one step replaces the first, so a drag while paused leaves no trace of where it passed.
        beforeEdit = beforeEdit == null ? simulation.checkpoint() : beforeEdit;
        simulation.restore(beforeEdit, latest.scene());
        inEffect = latest.blueprint();
        forgetAfter(step);
        edits.tailMap(step, true).clear();
        Blueprint earlier = edits.lastEntry().getValue().blueprint();
        if (!inEffect.equals(earlier)) {
            edits.put(step, new Edit(inEffect, inEffect.bytesBeyond(earlier)));
        }
        forgetOldEdits();
    }

    private void replayEdit() {
        Edit edit = edits.get(simulation.steps());
        beforeEdit = edit == null ? null : simulation.checkpoint();
        if (edit != null) {
            inEffect = edit.blueprint();
            simulation.adopt(sceneOf(inEffect));
        }
    }

    private void advance() {
        cues.getOrDefault(simulation.steps(), List.of()).forEach(cue -> cue.applyTo(simulation));
        simulation.step();
        beforeEdit = null;
        long step = simulation.steps();
        last = Math.max(last, step);
        if (step % stride == 0 && !checkpoints.containsKey(step)) {
            checkpoints.put(step, simulation.checkpoint());
            while (checkpointBytes() > budget / 2 && checkpoints.size() > 2) {
                stride *= 2;
                checkpoints.tailMap(checkpoints.firstKey(), false).keySet().removeIf(kept -> kept % stride != 0);
            }
        }
    }

    private void forgetOldEdits() {
        while (editBytes() > budget / 2 && checkpoints.firstKey() < simulation.steps()) {
            if (checkpoints.size() == 1) {
                checkpoints.put(beforeEdit.step(), beforeEdit);
            }
            checkpoints.pollFirstEntry();
            Blueprint atStart =
                    edits.lowerEntry(checkpoints.firstKey()).getValue().blueprint();
            edits.headMap(checkpoints.firstKey()).clear();
            edits.put(-1L, new Edit(atStart, 0));
        }
    }

    private Scene sceneOf(Blueprint blueprint) {
        return blueprint.equals(latest.blueprint()) ? latest.scene() : builder.build(blueprint);
    }

    private long checkpointBytes() {
        return checkpoints.values().stream().mapToLong(Checkpoint::bytes).sum();
    }

    private long editBytes() {
        return edits.values().stream().mapToLong(Edit::bytes).sum();
    }
}
