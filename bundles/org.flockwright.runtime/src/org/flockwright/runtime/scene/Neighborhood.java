package org.flockwright.runtime.scene;

/** Picks an agent's neighbours by their number and not by a range, so that a flock holds together at any density (Lee 2008). */
public sealed interface Neighborhood {
    int MOST_NEIGHBORS = 1000;

    /** How many flockmates an agent notices. */
    int count();

    /**
     * The nearest flockmates, however far. Any that tie with the last count too. Of these, an agent notices those that are in view,
     * and is pushed by those within its separation range.
     *
     * @param cellSize that of the search grid, in metres, which changes only the speed; 0 has it follow the flock's density
     */
    record Nearest(int count, float cellSize) implements Neighborhood {
        public Nearest {
            requireCount(count);
            Require.notNegative("cellSize", cellSize);
        }
    }

    /**
     * The agents in square rings of cells, up to the ring at which they reach the count. A far cell acts as one heavy agent at
     * its agents' mean position. Neither the view angle nor walls hide any.
     *
     * @param exactRings how many rings give their real agents, the agent's own cell being the first; the paper's {@code o}
     * @param cellSize in metres; positive. Cells are stretched so that a whole number of them fills the world.
     */
    record Representatives(int count, int exactRings, float cellSize) implements Neighborhood {
        public static final int MOST_CELLS = 4_000_000;

        public Representatives {
            requireCount(count);
            Require.positive("exactRings", exactRings);
            Require.positive("cellSize", cellSize);
        }

        /** About the smallest cell size that cuts a world into no more than so many cells. */
        public static float smallestCell(World world, boolean spatial, int cells) {
            float size = Math.max(world.bounds().width(), world.bounds().depth()) / 4096;
            while (Math.max(1.0, world.bounds().width() / size)
                            * Math.max(1.0, world.bounds().depth() / size)
                            * Math.max(1.0, spatial ? world.height() / size : 1)
                    > cells) {
                size *= 1.0625f;
            }
            return size;
        }
    }

    private static void requireCount(int count) {
        Require.that(
                count >= 1 && count <= MOST_NEIGHBORS,
                "count must be from 1 to " + MOST_NEIGHBORS + ", but is " + count);
    }
}
