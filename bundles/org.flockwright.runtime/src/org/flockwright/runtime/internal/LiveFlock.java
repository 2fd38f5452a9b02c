package org.flockwright.runtime.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.flockwright.runtime.Kernel;
import org.flockwright.runtime.internal.agents.Agents;
import org.flockwright.runtime.internal.agents.Batch;
import org.flockwright.runtime.internal.motion.Spawner;
import org.flockwright.runtime.internal.neighbors.CellGrid;
import org.flockwright.runtime.internal.neighbors.Ranges;
import org.flockwright.runtime.internal.space.Solids;
import org.flockwright.runtime.scene.Flock;
import org.flockwright.runtime.scene.Scene;

/** A flock while it runs: its agents, and the passes that take them through a step. */
public final class LiveFlock {
    private final Flock flock;
    private final Agents agents;
    private final CellGrid grid;
    private final Spawner spawner;
    private final List<FlockStep> stepOfWorker = new ArrayList<>();
    private final Workers.Task advanceChunk = this::advanceChunk;
    private long step;
    private double time;

    private LiveFlock(Scene scene, Flock flock, Solids solids) {
        this.flock = flock;
        agents = new Agents(flock.count());
        grid = new CellGrid(scene.world(), flock, new Ranges(flock, scene.world()).reach());
        spawner = new Spawner(scene, flock, solids);
        spawner.spawn(agents, 0);
    }

    /** Spawns the flocks of a scene, in its order. */
    public static List<LiveFlock> spawnAll(Scene scene, Solids solids, Kernel kernel, int threads) {
        List<LiveFlock> flocks = scene.flocks().stream()
                .map(flock -> new LiveFlock(scene, flock, solids))
                .toList();
        Map<String, CellGrid> grids = new HashMap<>();
        flocks.forEach(live -> grids.put(live.flock.id(), live.grid));
        for (LiveFlock live : flocks) {
            Surroundings surroundings = new Surroundings(scene.world(), solids, grids);
            for (int worker = 0; worker < threads; worker++) {
                live.stepOfWorker.add(new FlockStep(live.flock, surroundings, live.spawner, kernel));
            }
        }
        return flocks;
    }

    /** The agents after the last step, in no particular order. */
    public Agents agents() {
        return agents;
    }

    public void sortByCell(Workers workers) {
        grid.rebuild(agents, workers);
    }

    /** Reads the sorted agents and writes their next state. */
    public void advance(Workers workers, long atStep, double atTime) {
        step = atStep;
        time = atTime;
        stepOfWorker.forEach(FlockStep::resetTally);
        workers.forEachChunk(flock.count(), Batch.CAPACITY, advanceChunk);
    }

    /** The sum of all agents' neighbour counts in the last step. */
    public long neighborsSeen() {
        return stepOfWorker.stream().mapToLong(FlockStep::neighborsSeen).sum();
    }

    private void advanceChunk(int worker, int from, int to) {
        stepOfWorker.get(worker).advance(from, to, step, time, agents);
    }
}
