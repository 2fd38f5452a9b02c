package org.flockwright.runtime.internal.neighbors;

import java.util.function.IntConsumer;
import org.flockwright.runtime.internal.agents.Agents;

/** Finds the agents of a sorted flock within any distance of a point, each once. One thread uses it. */
public final class Vicinity {
    private static final int LEAST_EXPONENT = -4;
    private static final int MOST_EXPONENT = 20;

    private final CellGrid grid;

    /** A search for each power of two, made when it is first needed. */
    private final Runs[] searches = new Runs[MOST_EXPONENT - LEAST_EXPONENT + 1];

    public Vicinity(CellGrid grid) {
        this.grid = grid;
    }

    /** Gives a visitor the number of each agent that is nearer than the radius, and returns how many there are. */
    public int visit(float x, float y, float z, float radius, IntConsumer visitor) {
        Runs runs = searchFor(radius);
        Agents agents = grid.sorted();
        int found = 0;
        runs.around(x, x, y, z);
        for (int run = 0; run < runs.count; run++) {
            for (int slot = runs.from[run]; slot < runs.to[run]; slot++) {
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

    private Runs searchFor(float radius) {
        int exponent = Math.max(LEAST_EXPONENT, Math.min(MOST_EXPONENT, Math.getExponent(Math.nextDown(radius)) + 1));
        if (searches[exponent - LEAST_EXPONENT] == null) {
            searches[exponent - LEAST_EXPONENT] = new Runs(grid, Math.scalb(1f, exponent));
        }
        return searches[exponent - LEAST_EXPONENT];
    }
}
