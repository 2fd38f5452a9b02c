package org.flockwright.runtime.internal;

import java.util.List;
import org.flockwright.runtime.Inspection;
import org.flockwright.runtime.Kernel;
import org.flockwright.runtime.internal.agents.Agents;
import org.flockwright.runtime.internal.agents.Batch;
import org.flockwright.runtime.internal.motion.Contacts;
import org.flockwright.runtime.internal.motion.Drive;
import org.flockwright.runtime.internal.motion.KeepOut;
import org.flockwright.runtime.internal.motion.Spawner;
import org.flockwright.runtime.internal.neighbors.CellGrid;
import org.flockwright.runtime.internal.neighbors.Neighbors;
import org.flockwright.runtime.internal.neighbors.Ranges;
import org.flockwright.runtime.scene.Flock;
import org.flockwright.runtime.scene.World;

/** Takes one batch of a flock through a step. Each worker has its own, so nothing in here is shared for writing. */
final class FlockStep {
    private final Batch batch;
    private final CellGrid grid;
    private final Neighbors neighbors;
    private final Pilots pilots;
    private final Contacts contacts;
    private final KeepOut keepOut;
    private long neighborsSeen;

    FlockStep(Flock flock, Surroundings surroundings, Pilots pilots, Spawner spawner, Kernel kernel) {
        batch = new Batch(flock.spatial());
        World world = surroundings.world();
        Ranges ranges = new Ranges(flock, world);
        grid = surroundings.grids().get(flock.id());
        neighbors = Neighbors.of(kernel, grid, flock, world, surroundings.solids());
        this.pilots = pilots;
        contacts = new Contacts(flock, grid, ranges, (float) world.timeStep());
        keepOut = new KeepOut(flock, surroundings, spawner, Drive.of(flock, (float) world.timeStep()), contacts);
    }

    void advance(int from, int to, long step, double time, Agents next) {
        batch.load(grid.sorted(), from, to, step, time);
        neighbors.gather(batch);
        pilots.steer(batch);
        contacts.separateBodies(batch);
        keepOut.move(batch);
        batch.store(next);
        neighborsSeen += batch.totalNeighbors();
    }

    List<Inspection.Force> explain(int slot, long step, double time) {
        batch.load(grid.sorted(), slot, slot + 1, step, time);
        neighbors.gather(batch);
        return pilots.explain(batch);
    }

    void resetTally() {
        neighborsSeen = 0;
    }

    long neighborsSeen() {
        return neighborsSeen;
    }
}
