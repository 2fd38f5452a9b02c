package org.flockwright.ui.play;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flockwright.render.GroundImage;
import org.flockwright.render.HeatMap;
import org.flockwright.render.Point3;
import org.flockwright.runtime.FlockFrame;
import org.flockwright.runtime.Frame;
import org.flockwright.runtime.Measures;
import org.flockwright.runtime.Simulation;
import org.flockwright.runtime.scene.Flock;

/** Takes notes on a run for people to look at: trails, the heat map, and the measures to plot. */
final class Observer {
    private static final int TRAIL_STEPS = 360;
    private static final int LEAST_TRAIL_STRIDE = 4;
    /** Trails of all agents are kept, so that one is there as soon as it is clicked. This bounds their memory. */
    private static final int MOST_TRAIL_POINTS = 1_200_000;

    private static final int FIRST_SAMPLE_STRIDE = 15;
    private static final int MOST_SAMPLES = 1000;

    private final Deque<Frame> recent = new ArrayDeque<>();
    private List<Status.Sample> samples = List.of();
    private long sampleStride = FIRST_SAMPLE_STRIDE;
    private HeatMap heat;
    private GroundImage heatImage;

    void observe(Simulation simulation) {
        long step = simulation.steps();
        recent.removeIf(frame -> frame.step() >= step || frame.step() < step - TRAIL_STEPS);
        long trailStride = Math.max(
                LEAST_TRAIL_STRIDE, (long) TRAIL_STEPS * simulation.scene().agentCount() / MOST_TRAIL_POINTS);
        if (step % trailStride == 0) {
            Frame frame = simulation.frame();
            recent.add(frame);
            heat = heat != null && heat.accepts(frame)
                    ? heat
                    : new HeatMap(frame.scene().world().bounds());
            heat.add(frame);
        }
        if (step % FIRST_SAMPLE_STRIDE == 0) {
            heatImage = null;
        }
        if (step % sampleStride == 0
                && (samples.isEmpty() || samples.get(samples.size() - 1).step() < step)) {
            sample(simulation);
        }
    }

    /** Drops the measures of a future that will not happen now. */
    void forgetAfter(long step) {
        if (!samples.isEmpty() && samples.get(samples.size() - 1).step() > step) {
            samples = samples.stream().filter(sample -> sample.step() <= step).toList();
        }
    }

    List<Status.Sample> samples() {
        return samples;
    }

    Optional<GroundImage> heatMap() {
        if (heatImage == null && heat != null) {
            heatImage = heat.image();
        }
        return Optional.ofNullable(heatImage);
    }

    Optional<Status.Watched> watch(AgentId agent, Simulation simulation, Frame now) {
        return agent.flockIn(now).stream()
                .mapToObj(flock -> new Status.Watched(
                        agent,
                        now.flocks().get(flock),
                        simulation.inspect(flock, agent.number()),
                        trail(agent, now.flocks().get(flock).flock(), now)))
                .findFirst();
    }

    /** It starts at the agent's last wrap or respawn. */
    private List<Point3> trail(AgentId agent, Flock flock, Frame now) {
        List<Point3> trail = new ArrayList<>();
        double lastTime = 0;
        float topSpeed = now.scene().topSpeedOf(flock);
        for (Frame frame : Stream.concat(recent.stream(), Stream.of(now)).toList()) {
            Optional<Point3> position = agent.positionIn(frame);
            double farthest = 2 * topSpeed * (frame.time() - lastTime) + flock.radius();
            if (position.isEmpty()
                    || !trail.isEmpty()
                            && position.get().minus(trail.get(trail.size() - 1)).length() > farthest) {
                trail.clear();
            }
            position.ifPresent(trail::add);
            lastTime = frame.time();
        }
        return trail;
    }

    private void sample(Simulation simulation) {
        Map<String, Measures> measures = new HashMap<>();
        List<Flock> flocks = simulation.scene().flocks();
        IntStream.range(0, flocks.size())
                .filter(flock -> flocks.get(flock).count() > 0)
                .forEach(flock -> measures.put(flocks.get(flock).id(), simulation.measure(flock)));
        sampleStride *= samples.size() >= MOST_SAMPLES ? 2 : 1;
        samples = Stream.concat(
                        samples.stream().filter(sample -> sample.step() % sampleStride == 0),
                        Stream.of(new Status.Sample(
                                simulation.steps(), simulation.time(), measures, bandsOf(simulation))))
                .toList();
    }

    private static Map<String, List<Status.Band>> bandsOf(Simulation simulation) {
        Map<String, List<Status.Band>> bands = new HashMap<>();
        for (FlockFrame flock : simulation.scene().machines().isEmpty()
                ? List.<FlockFrame>of()
                : simulation.frame().flocks()) {
            int[] counts = flock.headCounts();
            bands.put(
                    flock.flock().id(),
                    IntStream.range(0, counts.length)
                            .filter(state -> counts[state] > 0)
                            .mapToObj(state -> new Status.Band(
                                    flock.machine().orElseThrow().states().get(state),
                                    counts[state] / (double) flock.count()))
                            .toList());
        }
        return bands;
    }
}
