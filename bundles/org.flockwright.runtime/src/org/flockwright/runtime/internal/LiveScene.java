package org.flockwright.runtime.internal;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.flockwright.runtime.Kernel;
import org.flockwright.runtime.internal.agents.Agents;
import org.flockwright.runtime.internal.groups.Journey;
import org.flockwright.runtime.internal.machines.LiveMachine;
import org.flockwright.runtime.internal.machines.Minds;
import org.flockwright.runtime.internal.machines.Post;
import org.flockwright.runtime.internal.neighbors.CellGrid;
import org.flockwright.runtime.internal.space.Solids;
import org.flockwright.runtime.internal.spots.SpotPatch;
import org.flockwright.runtime.paths.Pathfinder;
import org.flockwright.runtime.scene.Roadmap;
import org.flockwright.runtime.scene.Scene;

/** One scene while it runs. An edit makes a new one, from a snapshot of the last. */
public final class LiveScene {
    private final Scene scene;
    private final Solids solids;
    private final Map<String, SpotPatch> patches = new LinkedHashMap<>();
    private final Map<String, LiveMarker> markers;
    private final List<LiveFlock> flocks;
    private final List<LiveMachine> machines;
    private final Map<String, Pathfinder> pathfinders = new HashMap<>();
    private final Post post;
    private Clock clock;

    /** Whether the grids hold the agents as they are now. */
    private boolean sorted;

    /** Leaves the snapshot as it is, and takes over those of the pathfinders whose roadmaps it has too. */
    public LiveScene(
            Scene scene, Solids solids, Collection<Pathfinder> known, Snapshot earlier, Kernel kernel, int threads) {
        for (Roadmap roadmap : scene.roadmaps()) {
            pathfinders.put(
                    roadmap.id(),
                    known.stream()
                            .filter(paths -> paths.roadmap().equals(roadmap))
                            .findFirst()
                            .orElseGet(() -> new Pathfinder(roadmap)));
        }
        this.scene = scene;
        this.solids = solids;
        clock = earlier.clock().withTimeStep(scene.world().timeStep());
        post = earlier.post().copy();
        markers = LiveMarker.allOf(scene, earlier.markers());
        scene.zones().stream()
                .filter(zone -> zone.spots().isPresent())
                .forEach(zone -> patches.put(zone.id(), new SpotPatch(zone, scene.world(), solids)));
        flocks = scene.flocks().stream()
                .map(flock ->
                        new LiveFlock(scene, flock, solids, earlier.agents().getOrDefault(flock.id(), new Agents(0))))
                .toList();
        Map<String, CellGrid> grids = flocks.stream().collect(Collectors.toMap(LiveFlock::id, LiveFlock::grid));
        for (LiveFlock live : flocks) {
            live.connect(
                    Surroundings.of(live.flock(), scene, solids, grids, patches, markers),
                    pathfinders,
                    earlier,
                    kernel,
                    threads);
        }
        machines = flocks.stream().flatMap(live -> live.machine().stream()).toList();
        patches.forEach(
                (id, patch) -> Optional.ofNullable(earlier.patches().get(id)).ifPresent(patch::inherit));
    }

    /** Advances the world by one fixed time step. */
    public void step(Workers workers) {
        // All flocks sort before any moves, so that each sees the others as they were at the start of the step.
        sort(workers);
        for (LiveMarker marker : markers.values()) {
            marker.track((float) clock.timeStep());
        }
        post.deliver(clock.time(), machines);
        for (LiveMachine machine : machines) {
            machine.think(workers, clock, post);
        }
        for (SpotPatch patch : patches.values()) {
            patch.regrow((float) clock.timeStep());
        }
        for (LiveFlock flock : flocks) {
            flock.pickGoals(clock);
        }
        for (LiveFlock flock : flocks) {
            flock.advance(workers, clock);
        }
        sorted = false;
        clock = clock.next();
    }

    public void sort(Workers workers) {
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

    /** The index of another scene's obstacles, which is this one's if the level is the same. */
    public Solids solidsFor(Scene next) {
        return scene.world().equals(next.world()) && scene.obstacles().equals(next.obstacles())
                ? solids
                : new Solids(next.world(), next.obstacles());
    }

    public Clock clock() {
        return clock;
    }

    public List<LiveFlock> flocks() {
        return flocks;
    }

    public List<LiveMachine> machines() {
        return machines;
    }

    public Map<String, LiveMarker> markers() {
        return markers;
    }

    public Collection<SpotPatch> patches() {
        return patches.values();
    }

    public Collection<Pathfinder> pathfinders() {
        return pathfinders.values();
    }

    public Post post() {
        return post;
    }

    /** A view of the run, which changes with the next step. */
    public Snapshot snapshot() {
        Map<String, Minds> minds = new HashMap<>();
        flocks.forEach(live -> live.machine().ifPresent(machine -> minds.put(live.id(), machine.minds())));
        Map<List<String>, Journey> journeys = new HashMap<>();
        flocks.forEach(live -> live.groups()
                .forEach(group -> journeys.put(List.of(live.id(), group.route().id()), group.journey())));
        return new Snapshot(
                clock,
                flocks.stream().collect(Collectors.toMap(LiveFlock::id, LiveFlock::agents)),
                minds,
                patches,
                journeys,
                markers,
                post);
    }

    public long hash() {
        long hash = 0;
        for (LiveFlock flock : flocks) {
            hash = Dice.mix(hash + flock.agents().hash());
        }
        for (LiveMachine machine : machines) {
            hash = Dice.mix(hash + machine.minds().hash());
        }
        for (SpotPatch patch : patches.values()) {
            hash = Dice.mix(hash + patch.hash());
        }
        return hash;
    }
}
