package org.flockwright.runtime.internal.neighbors;

import java.util.function.IntConsumer;
import org.flockwright.runtime.internal.agents.Agents;

/** Finds the agents of a sorted flock within any distance of a point, each once. One thread uses it. */
public final class Vicinity {
    private static final IntConsumer NOBODY = agent -> {};

    private final CellGrid grid;
    private final Runs runs;

    public Vicinity(CellGrid grid) {
        this.grid = grid;
        runs = new Runs(grid);
    }

    /** Gives a visitor the number of each agent that is nearer than the radius. */
    public void visit(float x, float y, float z, float radius, IntConsumer visitor) {
        runs.around(x, y, z, radius);
        visitRuns(x, y, z, radius, visitor);
    }

    /** How many are nearer than the radius. Past the cap, it is an estimate. */
    public int count(float x, float y, float z, float radius) {
        runs.sampleAround(x, y, z, radius);
        return runs.stride * visitRuns(x, y, z, radius, NOBODY);
    }

    private int visitRuns(float x, float y, float z, float radius, IntConsumer visitor) {
        Agents agents = grid.sorted();
        int found = 0;
        for (int run = 0; run < runs.count; run++) {
            for (int slot = runs.from[run]; slot < runs.to[run]; slot += runs.stride) {
                float dx = agents.position.x[slot] + runs.shiftX[run] - x;
                float dy = agents.position.y[slot] - y;
                float dz = agents.position.z[slot] + runs.shiftZ[run] - z;
                if (dx * dx + dz * dz + dy * dy < radius * radius
                        && isShortestWay(dx, grid.columns)
                        && isShortestWay(dz, grid.rows)) {
                    visitor.accept(agents.number[slot]);
                    found++;
                }
            }
        }
        return found;
    }

    private boolean isShortestWay(float offset, Axis axis) {
        return !grid.wraps || offset > -axis.length() / 2 && offset <= axis.length() / 2;
    }
}
