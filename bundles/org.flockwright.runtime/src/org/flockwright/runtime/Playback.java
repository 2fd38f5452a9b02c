package org.flockwright.runtime;

import java.util.List;
import org.flockwright.runtime.internal.Cast;
import org.flockwright.runtime.internal.LiveFlock;
import org.flockwright.runtime.internal.LiveScene;
import org.flockwright.runtime.internal.agents.Agents;
import org.flockwright.runtime.internal.agents.Vectors;

/**
 * Plays a simulation by a game's clock. It takes whole fixed steps, so the run is the same at any frame rate, and gives poses
 * between the last two, so the motion is smooth. What is drawn lags by up to one step.
 */
public final class Playback {
    /** A longer frame is played as this many seconds, or catching up would make the next one longer still. */
    public static final double LONGEST_FRAME = 0.25;
    /** Frames that add up to a step but for rounding count as one, in steps. */
    private static final double ROUNDING = 1e-6;

    private final Simulation simulation;
    private LiveScene shown;
    private List<Poses> flocks;
    /** The time that is not simulated yet, in steps. */
    private double pending;

    public Playback(Simulation simulation) {
        this.simulation = simulation;
        recast();
    }

    /** For markers, messages and states. */
    public Simulation simulation() {
        return simulation;
    }

    /** Call it once a frame, with the seconds since the last. It returns the number of steps that it took. */
    public int advance(double seconds) {
        if (!(seconds >= 0)) {
            throw new IllegalArgumentException("seconds must be 0 or more, but is " + seconds);
        }
        pending += Math.min(seconds, LONGEST_FRAME) / simulation.scene().world().timeStep();
        int steps = (int) (pending + ROUNDING);
        pending -= steps;
        for (int step = 0; step < steps; step++) {
            simulation.step();
            if (shown == simulation.live() && step >= steps - 2) {
                capture();
            }
        }
        if (shown != simulation.live()) {
            recast();
        }
        for (Poses poses : flocks) {
            poses.share = (float) Math.max(0, pending);
        }
        return steps;
    }

    /** In the scene's order. They are replaced when the simulation adopts a scene or returns to a checkpoint. */
    public List<Poses> flocks() {
        return flocks;
    }

    /** By id or by name. */
    public Poses flock(String flock) {
        return Poses.find(flock, flocks);
    }

    private void recast() {
        shown = simulation.live();
        flocks = shown.scene().flocks().stream()
                .map(flock -> new Poses(Cast.of(flock, shown.scene())))
                .toList();
        capture();
        capture();
    }

    private void capture() {
        for (int index = 0; index < flocks.size(); index++) {
            capture(shown.flocks().get(index), flocks.get(index));
        }
    }

    private static void capture(LiveFlock live, Poses poses) {
        float[] now = poses.earlier;
        float[] before = poses.later;
        Agents agents = live.agents();
        for (int slot = 0; slot < agents.capacity(); slot++) {
            int at = Poses.STRIDE * agents.number[slot];
            agents.position.write(slot, now, at);
            agents.heading.write(slot, now, at + 3);
            poses.jumped[agents.number[slot]] = Vectors.length(
                            now[at] - before[at], now[at + 1] - before[at + 1], now[at + 2] - before[at + 2])
                    > live.longestStride();
        }
        if (live.machine().isPresent()) {
            live.machine().get().minds().copyStates(poses.states);
        }
        poses.earlier = before;
        poses.later = now;
    }
}
