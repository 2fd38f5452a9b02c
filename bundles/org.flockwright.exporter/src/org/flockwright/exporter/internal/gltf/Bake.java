package org.flockwright.exporter.internal.gltf;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.SubMonitor;
import org.flockwright.exporter.targets.ExportContext;
import org.flockwright.files.BadInputException;
import org.flockwright.files.Decimals;
import org.flockwright.runtime.FlockFrame;
import org.flockwright.runtime.Frame;
import org.flockwright.runtime.Kernel;
import org.flockwright.runtime.Simulation;
import org.flockwright.runtime.scene.Scene;

/**
 * A recorded run.
 *
 * @param times when each key was taken, in seconds
 * @param tracks for each flock, for each agent
 */
record Bake(float[] times, List<List<Track>> tracks) {
    private static final double KEYS_PER_SECOND = 15;
    private static final int BYTES_PER_KEY = 7 * Float.BYTES;
    private static final long MOST_BYTES = 1L << 30;

    static Bake record(ExportContext context) throws BadInputException {
        Scene scene = context.scene();
        double timeStep = scene.world().timeStep();
        int steps = context.seconds() == 0 ? 0 : (int) Math.max(1, Math.round(context.seconds() / timeStep));
        int stride = (int) Math.max(1, Math.round(1 / (KEYS_PER_SECOND * timeStep)));
        int keys = 1 + (steps + stride - 1) / stride;
        long mostKeys = MOST_BYTES / BYTES_PER_KEY / Math.max(1, scene.agentCount());
        if (keys > mostKeys) {
            throw new BadInputException(context.fileStem() + ": a bake of " + scene.agentCount() + " agents for "
                    + Decimals.format(context.seconds()) + " s would be over 1 GB; bake at most "
                    + Decimals.format(Math.floor(10 * (mostKeys - 1) * stride * timeStep) / 10)
                    + " s, or fewer agents");
        }
        Bake bake = new Bake(
                new float[keys],
                scene.flocks().stream()
                        .map(flock -> Stream.generate(() -> new Track(keys))
                                .limit(flock.count())
                                .toList())
                        .toList());
        SubMonitor progress = SubMonitor.convert(context.monitor(), "Baking", keys);
        try (Simulation simulation =
                new Simulation(scene, Runtime.getRuntime().availableProcessors(), Kernel.fastest())) {
            Frame frame = simulation.frame();
            for (int key = 0; key < keys; key++) {
                progress.checkCanceled();
                while (simulation.steps() < Math.min(steps, (long) key * stride)) {
                    simulation.step();
                }
                bake.take(key, simulation.refresh(frame));
                progress.worked(1);
            }
        }
        return bake;
    }

    private void take(int key, Frame frame) {
        times[key] = (float) frame.time();
        for (int flock = 0; flock < tracks.size(); flock++) {
            FlockFrame agents = frame.flocks().get(flock);
            for (int agent = 0; agent < agents.count(); agent++) {
                tracks.get(flock).get(agent).take(key, agents, agent);
            }
        }
    }
}
