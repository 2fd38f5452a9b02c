package org.flockwright.ui.play;

import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.flockwright.runtime.Kernel;
import org.flockwright.runtime.SceneException;
import org.flockwright.runtime.Simulation;
import org.flockwright.runtime.scene.Scene;
import org.flockwright.ui.Listeners;

/** Runs one document's simulation on a thread of its own, in time with the clock. Any thread may call it. */
public final class Player implements AutoCloseable {
    private static final long PUBLISH_NANOS = TimeUnit.MILLISECONDS.toNanos(14);
    /** A simulation that falls farther behind than this runs slow, and does not try to catch up. */
    private static final long MOST_LAG_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

    private final BlockingQueue<Runnable> requests = new LinkedBlockingQueue<>();
    private final Listeners listeners = new Listeners();
    private volatile Status status = new Status(Optional.empty(), false, 1, 0, Optional.empty());

    // Only the player's thread touches these.
    private Scene scene;
    private Simulation simulation;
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

    /** They are called on the player's thread, after each new status. */
    public Listeners listeners() {
        return listeners;
    }

    public void load(Scene next) {
        requests.add(() -> {
            scene = next;
            restart();
        });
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

    /** Pauses, and takes one step. */
    public void step() {
        requests.add(() -> {
            playing = false;
            if (simulation != null) {
                takeStep();
            }
        });
    }

    public void reset() {
        requests.add(this::restart);
    }

    @Override
    public void close() {
        requests.add(() -> closed = true);
    }

    private void serve() {
        try {
            while (!closed) {
                boolean running = playing && shown && simulation != null;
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

    /** Carries out a request, or with none takes the step that is due. */
    private void carryOut(Runnable request) {
        try {
            if (request != null) {
                request.run();
                publish();
            } else {
                takeStep();
                nextStepAt += (long) (1e9 * scene.world().timeStep() / speed);
                if (System.nanoTime() - publishedAt >= PUBLISH_NANOS) {
                    publish();
                }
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
        if (scene != null) {
            // One core is left for drawing.
            simulation = new Simulation(
                    scene, Math.max(1, Runtime.getRuntime().availableProcessors() - 1), Kernel.fastest());
        }
    }

    private void takeStep() {
        long start = System.nanoTime();
        simulation.step();
        double millis = (System.nanoTime() - start) / 1e6;
        stepMillis = simulation.steps() == 1 ? millis : stepMillis + (millis - stepMillis) * 0.1;
    }

    private void publish() {
        publishedAt = System.nanoTime();
        status = new Status(
                Optional.ofNullable(simulation).map(Simulation::frame),
                playing,
                speed,
                stepMillis,
                Optional.ofNullable(failure));
        listeners.fire();
    }

    private void stopSimulation() {
        if (simulation != null) {
            simulation.close();
            simulation = null;
        }
    }
}
