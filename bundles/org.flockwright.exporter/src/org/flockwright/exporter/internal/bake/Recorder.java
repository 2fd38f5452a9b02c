package org.flockwright.exporter.internal.bake;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.SubMonitor;
import org.flockwright.exporter.Bake;
import org.flockwright.exporter.targets.ExportContext;
import org.flockwright.files.BadInputException;
import org.flockwright.files.Counts;
import org.flockwright.files.Decimals;
import org.flockwright.runtime.Frame;
import org.flockwright.runtime.Kernel;
import org.flockwright.runtime.Simulation;
import org.flockwright.runtime.scene.Scene;

/** Runs a scene and takes its keys. For a loop it runs on, and picks the stretch whose end is most like its start. */
public final class Recorder {
    private static final double KEYS_PER_SECOND = 15;
    private static final long MOST_BYTES = 1L << 30;
    /** A glTF key is the largest: a position and a quaternion. */
    private static final int BYTES_PER_KEY = 7 * Float.BYTES;

    private static final double LONGEST_SEAM_SECONDS = 8;
    private static final double SEARCH_SECONDS = 90;
    /** The most poses that are kept only to search among. */
    private static final long SEARCH_POSES = 4_000_000;

    private static final int KEYS_BETWEEN_STARTS = 15;
    /** How many agents are paired up in all, over the starts that are tried. */
    private static final int MOST_PAIRINGS = 6_000;

    private final ExportContext context;
    private final Scene scene;
    private final Bake bake;
    private final int stride;
    private final int spans;
    private final double keySeconds;

    public Recorder(ExportContext context, Bake bake) {
        this.context = context;
        this.bake = bake;
        scene = context.scene();
        double timeStep = scene.world().timeStep();
        stride = (int) Math.max(1, Math.round(1 / (KEYS_PER_SECOND * timeStep)));
        keySeconds = stride * timeStep;
        spans = bake.seconds() == 0 ? 0 : (int) Math.max(bake.loop() ? 2 : 1, Math.round(bake.seconds() / keySeconds));
    }

    public Take record() throws BadInputException {
        int agents = Math.max(1, scene.agentCount());
        boolean loop = bake.loop() && spans > 0;
        long mostSpans = MOST_BYTES / (loop ? 3 * Key.BYTES_EACH : BYTES_PER_KEY) / agents - 1;
        if (spans > mostSpans) {
            throw new BadInputException(context.fileStem() + ": a bake of " + scene.agentCount() + " agents for "
                    + Decimals.format(bake.seconds()) + " s would be over 1 GB; bake at most "
                    + Decimals.format(Math.floor(10 * mostSpans * keySeconds) / 10) + " s, or fewer agents");
        }
        int seam = (int) Math.max(1, Math.min(spans, Math.round(LONGEST_SEAM_SECONDS / keySeconds)));
        int search = (int) Math.min(SEARCH_SECONDS / keySeconds, SEARCH_POSES / agents);
        List<Reel> reels = run(1 + spans + (loop ? search + seam : 0));
        return new Take(scene, spans * keySeconds, spans + 1, loop, loop ? close(reels, search, seam) : reels);
    }

    private List<Reel> run(int keys) {
        List<Reel> reels = scene.flocks().stream()
                .map(flock -> new Reel(flock, new ArrayList<>(), scene.longestMove(flock, keySeconds), new int[0]))
                .toList();
        SubMonitor progress = SubMonitor.convert(context.monitor(), "Baking", keys);
        try (Simulation simulation =
                new Simulation(scene, Runtime.getRuntime().availableProcessors(), Kernel.fastest())) {
            Frame frame = simulation.frame();
            for (int key = 0; key < keys; key++) {
                progress.checkCanceled();
                while (simulation.steps() < (long) key * stride) {
                    simulation.step();
                }
                simulation.refresh(frame);
                for (int flock = 0; flock < reels.size(); flock++) {
                    reels.get(flock).keys().add(Key.of(frame.flocks().get(flock)));
                }
                progress.worked(1);
            }
        }
        return reels;
    }

    /** All flocks start at one time, so that a hawk and its doves stay in step. */
    private List<Reel> close(List<Reel> reels, int latestStart, int seam) {
        Barriers barriers = new Barriers(scene);
        int between = Math.max(
                KEYS_BETWEEN_STARTS, latestStart / Math.max(1, MOST_PAIRINGS / Math.max(1, scene.agentCount())) + 1);
        List<Seam> best = IntStream.iterate(latestStart, start -> start >= 0, start -> start - between)
                .mapToObj(start -> {
                    SubMonitor.convert(context.monitor()).checkCanceled();
                    return reels.stream()
                            .map(reel -> new Seam(reel, start, spans, seam, barriers))
                            .toList();
                })
                .min(Comparator.comparingDouble(
                        seams -> seams.stream().mapToDouble(Seam::cost).sum()))
                .orElseThrow();
        for (Seam each : best) {
            if (each.trespassers() > 0) {
                context.report(
                        "flock",
                        each.flock().name(),
                        "to close the loop, " + Counts.of(each.trespassers(), "agent")
                                + " must pass through an obstacle or jump; another length may fit better");
            }
            if (each.sprinters() > 0) {
                context.report(
                        "flock",
                        each.flock().name(),
                        "to close the loop, " + Counts.of(each.sprinters(), "agent")
                                + " must outrun its top speed by half or more; a longer loop may fit better");
            }
        }
        return best.stream().map(Seam::loop).toList();
    }
}
