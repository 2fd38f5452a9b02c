package org.flockwright.runtime;

import java.util.HexFormat;
import java.util.List;
import org.flockwright.runtime.internal.Dice;
import org.flockwright.runtime.internal.LiveFlock;
import org.flockwright.runtime.internal.Workers;
import org.flockwright.runtime.internal.space.Solids;
import org.flockwright.runtime.scene.Scene;

/**
 * Plays a {@link Scene} in fixed steps. The same scene gives the same bits on any thread count, kernel and JVM.
 *
 * <p>One thread at a time may use a simulation; other threads read its {@link Frame}s.
 */
public final class Simulation implements AutoCloseable {
    private final Scene scene;
    private final Kernel kernel;
    private final Workers workers;
    private final List<LiveFlock> flocks;
    private long steps;

    /** Starts a simulation that runs on the calling thread alone, with the fastest kernel. */
    public Simulation(Scene scene) {
        this(scene, 1, Kernel.fastest());
    }

    /**
     * Spawns the agents of a scene.
     *
     * @param threads how many threads share a step, the calling one included; at least 1
     * @param wanted the kernel to use; the scalar one stands in where the JVM lacks the vector module
     * @throws SceneException if a flock has no room to spawn in
     */
    public Simulation(Scene scene, int threads, Kernel wanted) {
        if (threads < 1) {
            throw new IllegalArgumentException("threads must be at least 1, but is " + threads);
        }
        this.scene = scene;
        kernel = wanted == Kernel.VECTOR ? Kernel.fastest() : Kernel.SCALAR;
        flocks = LiveFlock.spawnAll(scene, new Solids(scene.world(), scene.obstacles()), kernel, threads);
        workers = new Workers(threads);
    }

    /** Advances the world by one fixed time step. */
    public void step() {
        // All flocks sort before any moves, so that each sees the others as they were at the start of the step.
        for (LiveFlock flock : flocks) {
            flock.sortByCell(workers);
        }
        for (LiveFlock flock : flocks) {
            flock.advance(workers, steps, time());
        }
        steps++;
    }

    public Scene scene() {
        return scene;
    }

    /** The kernel that really runs. */
    public Kernel kernel() {
        return kernel;
    }

    /** The number of steps taken. */
    public long steps() {
        return steps;
    }

    /** The simulated time, in seconds. */
    public double time() {
        return steps * scene.world().timeStep();
    }

    /** Copies the agents into a new frame. */
    public Frame frame() {
        return refresh(new Frame());
    }

    /** Copies the agents into an earlier frame, which allocates nothing, and returns that frame. */
    public Frame refresh(Frame frame) {
        frame.fill(scene, steps, time(), flocks);
        return frame;
    }

    /** The mean number of neighbours that an agent saw in the last step. */
    public double meanNeighbors() {
        long seen = flocks.stream().mapToLong(LiveFlock::neighborsSeen).sum();
        return (double) seen / Math.max(1, scene.agentCount());
    }

    /** Sixteen hexadecimal digits that stand for the exact state of every agent. */
    public String hash() {
        long hash = 0;
        for (LiveFlock flock : flocks) {
            hash = Dice.mix(hash + flock.agents().hash());
        }
        return HexFormat.of().toHexDigits(hash);
    }

    /** Ends the worker threads. */
    @Override
    public void close() {
        workers.close();
    }
}
