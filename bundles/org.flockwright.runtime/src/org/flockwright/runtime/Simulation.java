package org.flockwright.runtime;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.flockwright.runtime.internal.Clock;
import org.flockwright.runtime.internal.Dice;
import org.flockwright.runtime.internal.LiveFlock;
import org.flockwright.runtime.internal.Workers;
import org.flockwright.runtime.internal.agents.Agents;
import org.flockwright.runtime.internal.space.Solids;
import org.flockwright.runtime.scene.Scene;

/**
 * Plays a {@link Scene} in fixed steps. The same scene gives the same bits on any thread count, kernel and JVM.
 *
 * <p>One thread at a time may use a simulation; other threads read its {@link Frame}s.
 */
public final class Simulation implements AutoCloseable {
    private final Kernel kernel;
    private final int threads;
    private final Workers workers;
    private Scene scene;
    private Solids solids;
    private List<LiveFlock> flocks;
    private Clock clock;
    /** Whether the grids hold the agents as they are now. */
    private boolean sorted;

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
        this.threads = threads;
        kernel = wanted == Kernel.VECTOR ? Kernel.fastest() : Kernel.SCALAR;
        start(scene, Map.of(), new Clock(0, scene.world().timeStep(), 0, 0));
        workers = new Workers(threads);
    }

    /** Advances the world by one fixed time step. */
    public void step() {
        // All flocks sort before any moves, so that each sees the others as they were at the start of the step.
        sortFlocks();
        for (LiveFlock flock : flocks) {
            flock.advance(workers, clock.steps(), clock.time());
        }
        sorted = false;
        clock = clock.next();
    }

    /**
     * Goes on with a changed scene. Flocks keep their agents by id; a larger count spawns more, and a smaller one drops
     * the highest numbers. An agent that an obstacle now covers moves to the nearest clear spot.
     *
     * @throws SceneException if a flock has no room; the simulation is then as it was
     */
    public void adopt(Scene changed) {
        start(changed, flocks.stream().collect(Collectors.toMap(LiveFlock::id, LiveFlock::agents)), clock);
    }

    public Checkpoint checkpoint() {
        return new Checkpoint(clock, flocks);
    }

    /** Returns to a checkpoint. With the scene that it was taken in, the run goes on exactly as it did. */
    public void restore(Checkpoint checkpoint, Scene played) {
        start(played, checkpoint.agentsOfFlock, checkpoint.clock);
    }

    /** Explains an agent's next step, and changes nothing. The flock is counted in the scene's order. */
    public Inspection inspect(int flock, int agent) {
        sortFlocks();
        return flocks.get(flock).inspect(agent, clock);
    }

    /** Measures a flock, which is counted in the scene's order, and changes nothing. */
    public Measures measure(int flock) {
        sortFlocks();
        return flocks.get(flock).measure();
    }

    private void start(Scene next, Map<String, Agents> earlier, Clock from) {
        boolean sameLevel = scene != null
                && scene.world().equals(next.world())
                && scene.obstacles().equals(next.obstacles());
        Solids nextSolids = sameLevel ? solids : new Solids(next.world(), next.obstacles());
        flocks = LiveFlock.startAll(next, nextSolids, earlier, kernel, threads);
        solids = nextSolids;
        scene = next;
        clock = from.withTimeStep(next.world().timeStep());
        sorted = false;
    }

    private void sortFlocks() {
        if (!sorted) {
            for (LiveFlock flock : flocks) {
                flock.sortByCell(workers);
            }
            sorted = true;
        }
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
        return clock.steps();
    }

    /** The simulated time, in seconds. */
    public double time() {
        return clock.time();
    }

    /** Copies the agents into a new frame. */
    public Frame frame() {
        return refresh(new Frame());
    }

    /** Copies the agents into an earlier frame, which allocates nothing, and returns that frame. */
    public Frame refresh(Frame frame) {
        frame.fill(scene, steps(), time(), flocks);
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
