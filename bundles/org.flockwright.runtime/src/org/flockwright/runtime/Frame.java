package org.flockwright.runtime;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.flockwright.runtime.internal.LiveFlock;
import org.flockwright.runtime.internal.LiveScene;
import org.flockwright.runtime.internal.spots.SpotPatch;
import org.flockwright.runtime.scene.Scene;

/** A copy of all agents at one step. The simulation can move on while another thread reads it. */
public final class Frame {
    private final List<FlockFrame> flocks = new ArrayList<>();
    private final List<FlockFrame> readOnlyFlocks = Collections.unmodifiableList(flocks);
    private List<Spot> spots = List.of();
    private List<Group> groups = List.of();
    private Scene scene;
    private long step;
    private double time;

    Frame() {}

    public Scene scene() {
        return scene;
    }

    public long step() {
        return step;
    }

    /** The simulated time, in seconds. */
    public double time() {
        return time;
    }

    /** One entry for each flock of the scene, in its order. */
    public List<FlockFrame> flocks() {
        return readOnlyFlocks;
    }

    /** The food and perches of all zones. */
    public List<Spot> spots() {
        return spots;
    }

    /** The flocks that are on a route. */
    public List<Group> groups() {
        return groups;
    }

    void fill(LiveScene live) {
        groups = live.scene().routes().isEmpty()
                ? List.of()
                : live.flocks().stream()
                        .flatMap(flock -> flock.groups().stream())
                        .flatMap(group -> group.describe().stream())
                        .toList();
        Scene played = live.scene();
        List<LiveFlock> sources = live.flocks();
        if (scene != played) {
            flocks.clear();
            played.flocks().forEach(flock -> flocks.add(new FlockFrame(flock, played.machineOf(flock))));
        }
        scene = played;
        step = live.clock().steps();
        time = live.clock().time();
        spots = live.patches().isEmpty()
                ? List.of()
                : live.patches().stream().flatMap(SpotPatch::spots).toList();
        for (int index = 0; index < sources.size(); index++) {
            flocks.get(index).fill(sources.get(index));
        }
    }
}
