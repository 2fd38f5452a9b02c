package org.flockwright.runtime.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.flockwright.runtime.Inspection;
import org.flockwright.runtime.Kernel;
import org.flockwright.runtime.Measures;
import org.flockwright.runtime.internal.agents.Agents;
import org.flockwright.runtime.internal.agents.Batch;
import org.flockwright.runtime.internal.groups.LiveGroup;
import org.flockwright.runtime.internal.machines.LiveMachine;
import org.flockwright.runtime.internal.motion.Spawner;
import org.flockwright.runtime.internal.neighbors.CellGrid;
import org.flockwright.runtime.internal.neighbors.NearestSearch;
import org.flockwright.runtime.internal.neighbors.Ranges;
import org.flockwright.runtime.internal.neighbors.Survey;
import org.flockwright.runtime.internal.neighbors.Walls;
import org.flockwright.runtime.internal.space.Solids;
import org.flockwright.runtime.internal.spots.Foraging;
import org.flockwright.runtime.paths.Navigator;
import org.flockwright.runtime.paths.Pathfinder;
import org.flockwright.runtime.scene.Flock;
import org.flockwright.runtime.scene.Neighborhood;
import org.flockwright.runtime.scene.Route;
import org.flockwright.runtime.scene.Scene;

/** A flock while it runs: its agents, and the passes that take them through a step. */
public final class LiveFlock {
    private static final int STEPS_BETWEEN_MEASURINGS = 32;

    private final Flock flock;
    private final Agents agents;
    private final Ranges ranges;
    private final CellGrid grid;
    private final Spawner spawner;

    /** Null unless the flock goes by its nearest neighbours. */
    private final NearestSearch nearest;

    private final float longestStride;
    private final List<FlockStep> stepOfWorker = new ArrayList<>();
    private final Workers.Task advanceChunk = this::advanceChunk;
    private Optional<LiveMachine> machine = Optional.empty();
    private IntUnaryOperator stateOf = agent -> 0;
    private List<Foraging> foragings;
    private List<LiveGroup> groups;
    private Solids solids;
    private Clock clock;

    /** Keeps the earlier agents, and spawns the rest. */
    LiveFlock(Scene scene, Flock flock, Solids solids, Agents earlier) {
        this.flock = flock;
        agents = new Agents(flock.count(), flock.spatial());
        ranges = new Ranges(Variants.fastest(flock, scene), scene.world());
        grid = new CellGrid(scene.world(), flock, ranges.reach());
        spawner = new Spawner(scene, flock, solids);
        longestStride = (float) scene.longestMove(flock, scene.world().timeStep());
        spawner.populate(agents, earlier);
        agents.neighborReach = earlier.neighborReach;
        nearest = flock.senses()
                .neighborhood()
                .filter(Neighborhood.Nearest.class::isInstance)
                .map(picked -> new NearestSearch(grid, picked.count()))
                .orElse(null);
    }

    /** Starts what needs the other flocks. */
    void connect(
            Surroundings surroundings,
            Map<String, Pathfinder> pathfinders,
            Snapshot earlier,
            Kernel kernel,
            int threads) {
        List<Flock> inStates = Variants.of(flock, surroundings.scene());
        Flock fastest = Variants.fastest(flock, surroundings.scene());
        for (Route route : surroundings.scene().routes()) {
            if (inStates.stream().flatMap(LiveGroup::routesOf).anyMatch(route.id()::equals)) {
                Navigator navigator =
                        new Navigator(pathfinders.get(route.roadmap()), surroundings.world(), surroundings.solids());
                surroundings
                        .groups()
                        .put(
                                route.id(),
                                new LiveGroup(
                                        flock,
                                        inStates,
                                        route,
                                        navigator,
                                        surroundings,
                                        Optional.ofNullable(earlier.journeys().get(List.of(flock.id(), route.id())))));
            }
        }
        groups = List.copyOf(surroundings.groups().values());
        solids = surroundings.solids();
        if (flock.machine().isPresent()) {
            LiveMachine started = new LiveMachine(
                    fastest,
                    inStates,
                    surroundings,
                    Optional.ofNullable(earlier.minds().get(flock.id())),
                    earlier.clock().time(),
                    kernel,
                    threads);
            machine = Optional.of(started);
            stateOf = started.minds()::stateOf;
        }
        foragings = surroundings.patches().values().stream()
                .filter(patch -> inStates.stream().anyMatch(inState -> Foraging.steersTo(patch, inState)))
                .map(patch -> new Foraging(patch, flock, inStates))
                .toList();
        for (int worker = 0; worker < threads; worker++) {
            Pilots pilots = new Pilots(flock, inStates, surroundings, machine.map(LiveMachine::minds));
            stepOfWorker.add(new FlockStep(fastest, surroundings, pilots, spawner, kernel));
        }
    }

    public Flock flock() {
        return flock;
    }

    public String id() {
        return flock.id();
    }

    /** The agents after the last step, in no particular order. */
    public Agents agents() {
        return agents;
    }

    public Optional<LiveMachine> machine() {
        return machine;
    }

    /** An agent that goes farther than this in a step has wrapped or respawned. */
    public float longestStride() {
        return longestStride;
    }

    CellGrid grid() {
        return grid;
    }

    void sortByCell(Workers workers) {
        grid.rebuild(agents, workers);
    }

    public List<LiveGroup> groups() {
        return groups;
    }

    /** Does what agents must do in turn: take spots, and find their places in a group. */
    void pickGoals(Clock now) {
        for (LiveGroup group : groups) {
            group.advance(stateOf, now);
        }
        for (Foraging foraging : foragings) {
            foraging.advance(grid.sorted(), stateOf, (float) now.timeStep());
        }
    }

    /** Reads the sorted agents and writes their next state. */
    void advance(Workers workers, Clock now) {
        clock = now;
        stepOfWorker.forEach(FlockStep::resetTally);
        workers.forEachChunk(flock.count(), Batch.CAPACITY, advanceChunk);
        if (nearest != null
                && flock.count() > 0
                && (agents.neighborReach == 0 || now.steps() % STEPS_BETWEEN_MEASURINGS == 0)) {
            agents.neighborReach = nearest.usualReach();
        }
    }

    /** The sum of all agents' neighbour counts in the last step. */
    public long neighborsSeen() {
        return stepOfWorker.stream().mapToLong(FlockStep::neighborsSeen).sum();
    }

    /** All flocks must have been sorted. */
    public Inspection inspect(int agent, Clock now) {
        int slot = grid.sorted().slotOf(agent);
        return new Survey(grid, ranges)
                .inspect(
                        slot,
                        flock.senses().neighborhood(),
                        Walls.of(flock, solids),
                        stepOfWorker.get(0).explain(slot, now.steps(), now.time()));
    }

    /** The flock must have been sorted. */
    public Measures measure() {
        return new Survey(grid, ranges).measure();
    }

    private void advanceChunk(int worker, int from, int to) {
        stepOfWorker.get(worker).advance(from, to, clock.steps(), clock.time(), agents);
    }
}
