package org.flockwright.runtime.internal.neighbors;

import org.flockwright.runtime.internal.Workers;
import org.flockwright.runtime.internal.agents.Agents;
import org.flockwright.runtime.scene.Bounds;
import org.flockwright.runtime.scene.Flock;
import org.flockwright.runtime.scene.Neighborhood;
import org.flockwright.runtime.scene.World;

/**
 * A flock's agents, sorted into lines of cells that run along X, and along each line. So the agents near a point, or near a group
 * of consecutive agents, are a few contiguous {@link Runs}.
 *
 * <p>Columns are very thin, and each line indexes only the stretch that its agents take up. A tight flock in a large world thus
 * gets as fine a grid as it needs, and the empty rest costs nothing.
 */
public final class CellGrid {
    private static final int LEAST_LINE_BUDGET = 256;
    private static final int AGENTS_FOR_EACH_LINE = 2;

    final Axis columns;
    final boolean wraps;
    final boolean spatial;
    final Lines lines;

    /** Null unless the flock has them. */
    final Representatives representatives;

    Axis rows;
    Axis layers;

    private final World world;
    private final float roundingMargin;
    private final int lineBudget;
    private final boolean followsDensity;
    private final Agents sorted;
    private final GridSort sort;
    private float wantedSize;

    /** The least and the greatest X of the agents, and then Z. */
    private final float[] box = new float[4];

    private boolean boxKnown;

    /** Makes a grid that is quickest for searches up to the given distance, unless the flock's neighbourhood has its own needs. */
    public CellGrid(World world, Flock flock, float reach) {
        this.world = world;
        Bounds bounds = world.bounds();
        wraps = world.edges() == World.EdgeRule.WRAP;
        spatial = flock.spatial();
        roundingMargin = 4
                * Math.ulp(
                        Math.max(Math.abs(bounds.minX()) + bounds.width(), Math.abs(bounds.minZ()) + bounds.depth()));
        lineBudget = Math.max(LEAST_LINE_BUDGET, flock.count() / AGENTS_FOR_EACH_LINE);
        sorted = new Agents(flock.count(), spatial);
        Neighborhood neighborhood = flock.senses().neighborhood().orElse(null);
        followsDensity = neighborhood instanceof Neighborhood.Nearest nearest && nearest.cellSize() == 0;
        if (neighborhood instanceof Neighborhood.Representatives cells) {
            float size = Math.max(
                    cells.cellSize(),
                    Neighborhood.Representatives.smallestCell(world, spatial, Neighborhood.Representatives.MOST_CELLS));
            columns = Axis.cut(bounds.minX(), bounds.width(), size);
            cutLines(size);
            lines = Lines.withEveryColumn(lineCount(), columns.cells());
            representatives = new Representatives(this);
        } else {
            columns = Axis.cut(bounds.minX(), bounds.width(), 0);
            fitLines(
                    neighborhood instanceof Neighborhood.Nearest nearest && !followsDensity
                            ? nearest.cellSize()
                            : reach);
            lines = Lines.fitted(followsDensity ? lineBudget : lineCount(), flock.count());
            representatives = null;
        }
        sort = new GridSort(this);
    }

    /** Grows the cells until a small flock in a large world no longer pays for a great many empty lines. */
    private void fitLines(float reach) {
        wantedSize = reach;
        double size = widened(reach) * 1.000001;
        while (Math.ceil(world.bounds().depth() / size) * Math.ceil(spatial ? world.height() / size : 1) > lineBudget) {
            size *= 1.125;
        }
        cutLines(size);
        layers = spatial ? Axis.cover(0, world.height(), size) : layers;
    }

    private void cutLines(double size) {
        rows = Axis.cut(world.bounds().minZ(), world.bounds().depth(), size);
        layers = Axis.cut(0, world.height(), spatial ? size : world.height());
    }

    int lineCount() {
        return rows.cells() * layers.cells();
    }

    /** The distance to search so that no rounding in a kernel can accept an agent that the search left out. */
    double widened(float distance) {
        return distance * 1.0001 + roundingMargin;
    }

    /** About the greatest distance that a search can have and stay within the next lines. */
    float lineDepth() {
        double depth =
                Math.min(1 / rows.cellsPerMetre(), layers.cells() > 2 ? 1 / layers.cellsPerMetre() : Double.MAX_VALUE);
        return (float) Math.max(depth / 2, (depth - roundingMargin) / 1.0002);
    }

    /** The agents as they were at the last {@link #rebuild}. */
    public Agents sorted() {
        return sorted;
    }

    public void rebuild(Agents agents, Workers workers) {
        if (followsDensity && agents.neighborReach > 0 && agents.neighborReach != wantedSize) {
            fitLines(agents.neighborReach);
        }
        sort.run(agents, workers);
        boxKnown = false;
        if (representatives != null) {
            representatives.elect();
        }
    }

    /** Whether any two agents of the two flocks can be within a distance on the ground, edges aside. One thread asks. */
    public boolean mayMeet(CellGrid other, double distance) {
        float[] own = box();
        float[] theirs = other.box();
        return own[0] - distance <= theirs[1]
                && theirs[0] - distance <= own[1]
                && own[2] - distance <= theirs[3]
                && theirs[2] - distance <= own[3];
    }

    private float[] box() {
        if (!boxKnown) {
            boxKnown = true;
            span(sorted.position.x, 0);
            span(sorted.position.z, 2);
        }
        return box;
    }

    private void span(float[] values, int at) {
        box[at] = Float.POSITIVE_INFINITY;
        box[at + 1] = Float.NEGATIVE_INFINITY;
        for (float value : values) {
            box[at] = Math.min(box[at], value);
            box[at + 1] = Math.max(box[at + 1], value);
        }
    }

    int lineOf(float y, float z) {
        return (spatial ? layers.cellOf(y) * rows.cells() : 0) + rows.cellOf(z);
    }

    int lineOf(int slot) {
        return lineOf(sorted.position.y[slot], sorted.position.z[slot]);
    }

    int columnOf(int slot) {
        return columns.cellOf(sorted.position.x[slot]);
    }
}
