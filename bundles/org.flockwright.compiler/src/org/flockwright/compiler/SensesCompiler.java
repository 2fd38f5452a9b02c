package org.flockwright.compiler;

import java.util.stream.Stream;
import org.flockwright.model.Flock;
import org.flockwright.model.Space;
import org.flockwright.model.TravelRoute;
import org.flockwright.model.WallSight;
import org.flockwright.model.edit.Elements;
import org.flockwright.runtime.scene.Neighborhood;
import org.flockwright.runtime.scene.Senses;
import org.flockwright.runtime.scene.World;

/** Compiles what a flock's agents notice, and settles what the designer has left automatic. */
final class SensesCompiler {
    /** The distance between the agents of a flock that has gathered, in separation ranges. */
    private static final double SPACING = 0.6;

    /** Automatic cells are so large that the neighbours fill a square of this many across, or a cube of that many. */
    private static final double CELLS_ACROSS_ON_GROUND = 7;

    private static final double CELLS_ACROSS_IN_SPACE = 4;
    private static final int MOST_AUTOMATIC_CELLS = 1 << 18;

    private SensesCompiler() {}

    static Senses compile(Flock flock, World world) {
        Senses senses = new Senses(
                (float) flock.getPerceptionRange(),
                (float) flock.getSeparationRange(),
                (float) flock.getViewAngle(),
                isBlockedByWalls(flock));
        return switch (flock.getNeighborhood()) {
            case RANGE -> senses;
            case NEAREST ->
                senses.with(new Neighborhood.Nearest(flock.getNeighborCount(), (float) flock.getCellSize()));
            case REPRESENTATIVES ->
                senses.with(new Neighborhood.Representatives(
                        flock.getNeighborCount(), flock.getExactRings(), cellSize(flock, world)));
        };
    }

    private static boolean isBlockedByWalls(Flock flock) {
        return flock.getWalls() == WallSight.HIDE
                || flock.getWalls() == WallSight.AUTOMATIC
                        && Stream.concat(Stream.of(flock), Stream.ofNullable(flock.getMachine()))
                                .flatMap(Elements::within)
                                .anyMatch(TravelRoute.class::isInstance);
    }

    private static float cellSize(Flock flock, World world) {
        boolean spatial = flock.getSpace() == Space.SPATIAL;
        if (flock.getCellSize() > 0) {
            return Math.max(
                    (float) flock.getCellSize(),
                    Neighborhood.Representatives.smallestCell(world, spatial, Neighborhood.Representatives.MOST_CELLS));
        }
        double root = spatial ? 1 / 3.0 : 0.5;
        double room = (double) world.bounds().width() * world.bounds().depth() * (spatial ? world.height() : 1);
        double spacing = Math.min(
                SPACING * flock.getSeparationRange(), StrictMath.pow(room / Math.max(1, flock.getCount()), root));
        double across = StrictMath.pow(flock.getNeighborCount(), root)
                / (spatial ? CELLS_ACROSS_IN_SPACE : CELLS_ACROSS_ON_GROUND);
        return Math.max(
                (float) (spacing * Math.max(1.5, across)),
                Neighborhood.Representatives.smallestCell(
                        world, spatial, Math.max(MOST_AUTOMATIC_CELLS, flock.getCount())));
    }
}
