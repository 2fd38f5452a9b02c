package org.flockwright.benchmarks.peers;

import java.util.stream.IntStream;
import org.flockwright.runtime.scene.Flock;
import org.flockwright.runtime.scene.Scene;
import sim.app.flockers.Flockers;

/** MASON's own Flockers, with the world, count, range and speed of one of our scenes. */
public final class MasonFlock implements Runnable {
    private final Flockers flockers = new Flockers(1);

    public MasonFlock(Scene scene) {
        Flock flock = scene.flocks().get(0);
        flockers.width = scene.world().bounds().width();
        flockers.height = scene.world().bounds().depth();
        flockers.numFlockers = flock.count();
        flockers.neighborhood = flock.senses().perceptionRange();
        flockers.jump = flock.movement().speed() * scene.world().timeStep();
        flockers.deadFlockerProbability = 0;
        flockers.start();
    }

    /** Of every hundredth agent. */
    public double meanNeighbors() {
        return IntStream.range(0, flockers.numFlockers / 100)
                .map(agent -> flockers.flockers
                                .getNeighborsExactlyWithinDistance(
                                        flockers.flockers.getObjectLocation(
                                                flockers.flockers.allObjects.get(100 * agent)),
                                        flockers.neighborhood,
                                        true)
                                .size()
                        - 1)
                .average()
                .orElse(0);
    }

    @Override
    public void run() {
        flockers.schedule.step(flockers);
    }
}
