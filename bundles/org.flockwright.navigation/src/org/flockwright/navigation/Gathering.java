package org.flockwright.navigation;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.flockwright.runtime.paths.Pathfinder;
import org.flockwright.runtime.paths.Position;
import org.flockwright.runtime.scene.Shape;

/** Finds the ground that a group needs round a point, without reaching through any wall. */
public final class Gathering {
    /** The ground for each agent, in squares of its diameter; spawning at random cannot pack them tighter. */
    private static final double ROOM_EACH = 3.2;

    private static final int CELLS_IN_A_DIAMETER = 4;

    private Gathering() {}

    /** Floods a fine grid outward from the point, and outlines the cells that it took. */
    public static Shape around(Pathfinder paths, Position middle, int count, double radius) {
        double size = 2 * radius / CELLS_IN_A_DIAMETER;
        Set<List<Integer>> taken = new LinkedHashSet<>(List.of(List.of(0, 0)));
        Deque<List<Integer>> open = new ArrayDeque<>(taken);
        Function<List<Integer>, Position> place =
                cell -> middle.plus(new Position(cell.get(0), cell.get(1)).times(size));
        while (!open.isEmpty() && taken.size() < ROOM_EACH * count * CELLS_IN_A_DIAMETER * CELLS_IN_A_DIAMETER) {
            List<Integer> cell = open.remove();
            for (int[] step : new int[][] {{1, 0}, {0, 1}, {-1, 0}, {0, -1}}) {
                List<Integer> next = List.of(cell.get(0) + step[0], cell.get(1) + step[1]);
                if (!taken.contains(next) && paths.feeler().isClear(place.apply(cell), place.apply(next))) {
                    taken.add(next);
                    open.add(next);
                }
            }
        }
        return Footprints.merged(taken.stream()
                        .<Shape>map(cell -> square(middle, cell.get(0), cell.get(1), size))
                        .toList())
                .get(0);
    }

    private static Shape.Polygon square(Position middle, int column, int row, double size) {
        return new Shape.Polygon(
                Position.lineOf(Stream.of(
                                new Position(-0.5, -0.5),
                                new Position(0.5, -0.5),
                                new Position(0.5, 0.5),
                                new Position(-0.5, 0.5))
                        .map(corner -> middle.plus(
                                corner.plus(new Position(column, row)).times(size)))
                        .toList()),
                List.of());
    }
}
