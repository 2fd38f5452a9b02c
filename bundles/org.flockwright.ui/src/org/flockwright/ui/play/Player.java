package org.flockwright.ui.play;

import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.flockwright.compiler.Edition;
import org.flockwright.runtime.Frame;
import org.flockwright.runtime.SceneException;
import org.flockwright.runtime.Simulation;
import org.flockwright.ui.Listeners;

/** Runs one document's simulation on a thread of its own, in time with the clock. Any thread may call it. */
public final class Player implements AutoCloseable {
    private static final long PUBLISH_NANOS = TimeUnit.MILLISECONDS.toNanos(14);
    /** A simulation that falls farther behind than this runs slow, and does not try to catch up. */
    private static final long MOST_LAG_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

    private static final long TIMELINE_BYTES =
            Math.min(256L << 20, Runtime.getRuntime().maxMemory() / 8);

    private final BlockingQueue<Runnable> requests = new LinkedBlockingQueue<>();
    private final Listeners listeners = new Listeners();
    // A drag sends these faster than they can be carried out, and only the newest counts.
    private final AtomicReference<Edition> waitingEdition = new AtomicReference<>();
    private final AtomicReference<Long> waitingSeek = new AtomicReference<>();
    private volatile Status status = new Status(Optional.empty(), false, 1, 0, Optional.empty());

    private final Set<String> breakpoints = ConcurrentHashMap.newKeySet();

    // Only the player's thread touches these.
    private Edition edition;
    private Timeline timeline;
    private Observer observer;
    private MachineWatch machines;
    private Optional<AgentId> watched = Optional.empty();
    private boolean heatMap;
    private boolean playing;
    private boolean shown = true;
    private boolean closed;
    private double speed = 1;
    private double stepMillis;
    private String failure;
    private long nextStepAt;
    private long publishedAt;

    public Player() {
        Thread thread = new Thread(this::serve, "Flockwright simulation");
        thread.setDaemon(true);
        thread.start();
    }

    public Status status() {
        return status;
    }

    /** They are called after each new status, on the player's thread, and after a change of breakpoints. */
    public Listeners listeners() {
        return listeners;
    }

    /** Goes on with an edited scene, and keeps the agents. */
    public void load(Edition next) {
        if (waitingEdition.getAndSet(next) == null) {
            requests.add(() -> {
                edition = waitingEdition.getAndSet(null);
                if (timeline == null) {
                    restart();
                } else {
                    timeline.edit(edition);
                }
            });
        }
    }

    /** Pauses, and goes to a step of the timeline. */
    public void seek(long step) {
        if (waitingSeek.getAndSet(step) == null) {
            requests.add(() -> {
                long target = waitingSeek.getAndSet(null);
                playing = false;
                if (timeline != null) {
                    timeline.seek(
                            target, () -> observer.observe(timeline.simulation()), () -> waitingSeek.get() != null);
                }
            });
        }
    }

    public void setPlaying(boolean play) {
        requests.add(() -> playing = play);
    }

    public void togglePlaying() {
        requests.add(() -> playing = !playing);
    }

    /** A scene in a tab that is out of sight waits, and goes on when it is back. */
    public void setShown(boolean visible) {
        requests.add(() -> shown = visible);
    }

    public void setSpeed(double factor) {
        requests.add(() -> speed = factor);
    }

    public void watch(Optional<AgentId> agent) {
        requests.add(() -> watched = agent);
    }

    public void showHeatMap(boolean show) {
        requests.add(() -> heatMap = show);
    }

    /** Pauses, and takes one step. */
    public void step() {
        requests.add(() -> {
            playing = false;
            if (timeline != null) {
                takeStep();
            }
        });
    }

    /** Forces a state or sends a message. A paused run takes one step, so that the effect shows. */
    public void cue(Cue cue) {
        requests.add(() -> {
            if (timeline != null) {
                timeline.cue(cue);
                observer.forgetAfter(timeline.simulation().steps());
                if (!playing) {
                    takeStep();
                }
            }
        });
    }

    /** Whether the run pauses when any agent enters the state with this id. */
    public boolean breaksOn(String stateId) {
        return breakpoints.contains(stateId);
    }

    public void toggleBreakpoint(String stateId) {
        if (!breakpoints.remove(stateId)) {
            breakpoints.add(stateId);
        }
        listeners.fire();
    }

    public void reset() {
        requests.add(this::restart);
    }

    /** A simulation of its own that goes on from the current step. The caller closes it. */
    public CompletableFuture<Simulation> fork() {
        CompletableFuture<Simulation> fork = new CompletableFuture<>();
        requests.add(() -> fork.completeAsync(
                () -> {
                    Simulation original = timeline.simulation();
                    Simulation copy = new Simulation(original.scene());
                    copy.restore(original.checkpoint(), original.scene());
                    return copy;
                },
                Runnable::run));
        return fork;
    }

    @Override
    public void close() {
        requests.add(() -> closed = true);
    }

    private void serve() {
        try {
            while (!closed) {
                boolean running = playing && shown && timeline != null;
                Runnable request =
                        running ? requests.poll(nextStepAt - System.nanoTime(), TimeUnit.NANOSECONDS) : requests.take();
                nextStepAt = Math.max(nextStepAt, System.nanoTime() - (running ? MOST_LAG_NANOS : 0));
                carryOut(request);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            stopSimulation();
        }
    }

    /** Carries out a request, if there is one, and takes a step if one is due, so that no stream of edits stops the run. */
    private void carryOut(Runnable request) {
        try {
            if (request != null) {
                request.run();
            }
            if (playing && shown && timeline != null && System.nanoTime() >= nextStepAt) {
                takeStep();
                nextStepAt += (long) (1e9 * timeline.inEffect().world().timeStep() / speed);
            }
            if (request != null || !playing || System.nanoTime() - publishedAt >= PUBLISH_NANOS) {
                publish();
            }
        } catch (RuntimeException | OutOfMemoryError e) {
            failure = e instanceof SceneException ? e.getMessage() : "The simulation stopped: " + e;
            playing = false;
            stopSimulation();
            publish();
        }
    }

    private void restart() {
        stopSimulation();
        failure = null;
        if (edition != null) {
            // One core is left for drawing.
            timeline = new Timeline(
                    edition, TIMELINE_BYTES, Math.max(1, Runtime.getRuntime().availableProcessors() - 1));
            observer = new Observer();
            machines = new MachineWatch(breakpoints);
            timeline.onChange(
                    change -> machines.note(change, timeline.simulation().steps()));
            observer.observe(timeline.simulation());
        }
    }

    private void takeStep() {
        long start = System.nanoTime();
        timeline.step();
        playing &= !machines.isBreakAt(timeline.simulation().steps());
        double millis = (System.nanoTime() - start) / 1e6;
        stepMillis = stepMillis == 0 ? millis : stepMillis + (millis - stepMillis) * 0.1;
        observer.observe(timeline.simulation());
    }

    private void publish() {
        publishedAt = System.nanoTime();
        status = new Status(
                Optional.ofNullable(timeline).map(this::momentOf),
                playing,
                speed,
                stepMillis,
                Optional.ofNullable(failure));
        listeners.fire();
    }

    private Status.Moment momentOf(Timeline run) {
        Frame frame = run.simulation().frame();
        Timeline.Span span = run.span();
        observer.forgetAfter(span.last());
        return new Status.Moment(
                frame,
                run.inEffect(),
                span,
                watched.flatMap(agent -> observer.watch(agent, run.simulation(), frame)),
                heatMap ? observer.heatMap() : Optional.empty(),
                observer.samples(),
                machines.minds(run.simulation(), frame, watched));
    }

    private void stopSimulation() {
        if (timeline != null) {
            timeline.close();
            timeline = null;
        }
    }
}
