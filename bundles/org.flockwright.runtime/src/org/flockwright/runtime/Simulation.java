package org.flockwright.runtime;

import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.flockwright.runtime.internal.LiveFlock;
import org.flockwright.runtime.internal.LiveMarker;
import org.flockwright.runtime.internal.LiveScene;
import org.flockwright.runtime.internal.Names;
import org.flockwright.runtime.internal.Snapshot;
import org.flockwright.runtime.internal.Workers;
import org.flockwright.runtime.internal.space.Solids;
import org.flockwright.runtime.scene.Marker;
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
    private final Machines machines = new Machines(() -> this.live);
    private LiveScene live;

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
        live = new LiveScene(
                scene,
                new Solids(scene.world(), scene.obstacles()),
                List.of(),
                Snapshot.atStart(scene.world()),
                kernel,
                threads);
        workers = new Workers(threads);
    }

    /** Advances the world by one fixed time step. */
    public void step() {
        live.step(workers);
        machines.reportChanges();
    }

    /**
     * Goes on with a changed scene. Flocks keep their agents by id; a larger count spawns more, and a smaller one drops
     * the highest numbers. An agent that an obstacle now covers moves to the nearest clear spot, and one whose state is gone
     * starts again in the first.
     *
     * @throws SceneException if a flock has no room; the simulation is then as it was
     */
    public void adopt(Scene changed) {
        start(changed, live.snapshot());
    }

    public Checkpoint checkpoint() {
        return new Checkpoint(live.snapshot().copy());
    }

    /** Returns to a checkpoint. With the scene that it was taken in, the run goes on exactly as it did. */
    public void restore(Checkpoint checkpoint, Scene played) {
        start(played, checkpoint.snapshot);
    }

    /** Moves a marker, which is given by id or by name. Agents that pursue or evade it allow for the speed that it is moved at. */
    public void moveMarker(String marker, float x, float y, float z) {
        if (!Float.isFinite(x + y + z)) {
            throw new IllegalArgumentException("a place must be finite");
        }
        liveMarker(marker).position.set(0, x, y, z);
    }

    /** A marker, given by id or by name, where it is now. */
    public Marker marker(String marker) {
        return liveMarker(marker).describe();
    }

    private LiveMarker liveMarker(String marker) {
        List<Marker> markers = scene().markers();
        return live.markers()
                .get(markers.get(Names.indexOf("marker", marker, markers, Marker::id, Marker::name))
                        .id());
    }

    LiveScene live() {
        return live;
    }

    /** For sending messages, forcing states, setting variables, and hearing of changes. */
    public Machines machines() {
        return machines;
    }

    /** Explains an agent's next step, and changes nothing. The flock is counted in the scene's order. */
    public Inspection inspect(int flock, int agent) {
        live.sort(workers);
        return live.flocks().get(flock).inspect(agent, live.clock());
    }

    /** Tells what an agent's guards see, if its flock has a machine, and changes nothing. */
    public Optional<Reading> read(int flock, int agent) {
        live.sort(workers);
        return live.flocks().get(flock).machine().map(machine -> machine.read(agent, workers, live.clock()));
    }

    /** Measures a flock, which is counted in the scene's order, and changes nothing. */
    public Measures measure(int flock) {
        live.sort(workers);
        return live.flocks().get(flock).measure();
    }

    private void start(Scene next, Snapshot earlier) {
        live = new LiveScene(next, live.solidsFor(next), live.pathfinders(), earlier, kernel, threads);
    }

    public Scene scene() {
        return live.scene();
    }

    /** The kernel that really runs. */
    public Kernel kernel() {
        return kernel;
    }

    /** The number of steps taken. */
    public long steps() {
        return live.clock().steps();
    }

    /** The simulated time, in seconds. */
    public double time() {
        return live.clock().time();
    }

    /** Copies the agents into a new frame. */
    public Frame frame() {
        return refresh(new Frame());
    }

    /** Copies the agents into an earlier frame, which allocates nothing for them, and returns that frame. */
    public Frame refresh(Frame frame) {
        frame.fill(live);
        return frame;
    }

    /** The mean number of neighbours that an agent saw in the last step. */
    public double meanNeighbors() {
        long seen = live.flocks().stream().mapToLong(LiveFlock::neighborsSeen).sum();
        return (double) seen / Math.max(1, scene().agentCount());
    }

    /** Sixteen hexadecimal digits that stand for the exact state of every agent. */
    public String hash() {
        return HexFormat.of().toHexDigits(live.hash());
    }

    /** Ends the worker threads. */
    @Override
    public void close() {
        workers.close();
    }
}
