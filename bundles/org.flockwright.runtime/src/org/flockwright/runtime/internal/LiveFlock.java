package org.flockwright.runtime.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.flockwright.runtime.Inspection;
import org.flockwright.runtime.Kernel;
import org.flockwright.runtime.Measures;
import org.flockwright.runtime.internal.agents.Agents;
import org.flockwright.runtime.internal.agents.Batch;
import org.flockwright.runtime.internal.motion.Spawner;
import org.flockwright.runtime.internal.neighbors.CellGrid;
import org.flockwright.runtime.internal.neighbors.Ranges;
import org.flockwright.runtime.internal.neighbors.Survey;
import org.flockwright.runtime.internal.space.Solids;
import org.flockwright.runtime.scene.Flock;
import org.flockwright.runtime.scene.Scene;

/** A flock while it runs: its agents, and the passes that take them through a step. */
public final class LiveFlock {
    private final Flock flock;
    private final Agents agents;
    private final Ranges ranges;
    private final CellGrid grid;
    private final Spawner spawner;
    private final List<FlockStep> stepOfWorker = new ArrayList<>();
    private final Workers.Task advanceChunk = this::advanceChunk;
    private long step;
    private double time;

    private LiveFlock(Scene scene, Flock flock, Solids solids, Agents earlier) {
        this.flock = flock;
        agents = new Agents(flock.count());
        ranges = new Ranges(flock, scene.world());
        grid = new CellGrid(scene.world(), flock, ranges.reach());
        spawner = new Spawner(scene, flock, solids);
        spawner.populate(agents, earlier);
    }

    /** Starts the flocks of a scene, in its order. One that has earlier agents under its id keeps them. */
    public static List<LiveFlock> startAll(
            Scene scene, Solids solids, Map<String, Agents> earlier, Kernel kernel, int threads) {
        List<LiveFlock> flocks = scene.flocks().stream()
                .map(flock -> new LiveFlock(scene, flock, solids, earlier.getOrDefault(flock.id(), new Agents(0))))
                .toList();
        Map<String, CellGrid> grids = new HashMap<>();
        flocks.forEach(live -> grids.put(live.flock.id(), live.grid));
        for (LiveFlock live : flocks) {
            Surroundings surroundings = Surroundings.of(live.flock, scene, solids, grids);
            for (int worker = 0; worker < threads; worker++) {
                live.stepOfWorker.add(new FlockStep(live.flock, surroundings, live.spawner, kernel));
            }
        }
        return flocks;
    }

    public String id() {
        return flock.id();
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

    /** All flocks must have been sorted. */
    public Inspection inspect(int agent, Clock clock) {
        int[] numbers = grid.sorted().number;
        int slot = IntStream.range(0, numbers.length)
                .filter(candidate -> numbers[candidate] == agent)
                .findFirst()
                .orElseThrow(() -> new IndexOutOfBoundsException("the flock has no agent " + agent));
        return new Inspection(
                new Survey(grid, ranges).neighborsOf(slot),
                stepOfWorker.get(0).explain(slot, clock.steps(), clock.time()));
    }

    /** The flock must have been sorted. */
    public Measures measure() {
        return new Survey(grid, ranges).measure();
    }

    private void advanceChunk(int worker, int from, int to) {
        stepOfWorker.get(worker).advance(from, to, step, time, agents);
    }
}
