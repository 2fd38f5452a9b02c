package org.flockwright.importer;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.flockwright.files.BadInputException;
import org.flockwright.importer.format.Level;
import org.flockwright.importer.format.LevelSink;
import org.flockwright.navigation.CellMask;
import org.flockwright.navigation.CellOutlines;
import org.flockwright.runtime.scene.Bounds;
import org.flockwright.runtime.scene.Polyline;

/** Collects the solid cells of one grid, and gives their outlines in the level's units, each followed by its holes. */
final class CellGrid implements LevelSink.Cells {
    /** Where cell 0,0 lies, and how deep a cell is for its width. */
    record Placement(double x, double z, double cellDepth) {}

    private final Placement placement;
    private final IntSummaryStatistics columns = new IntSummaryStatistics();
    private final IntSummaryStatistics rows = new IntSummaryStatistics();
    private final LongStream.Builder received = LongStream.builder();
    private CellMask solid;

    CellGrid(Placement placement) {
        this.placement = placement;
    }

    @Override
    public void add(int column, int row) {
        columns.accept(column);
        rows.accept(row);
        received.add((long) row << Integer.SIZE | Integer.toUnsignedLong(column));
    }

    List<List<double[]>> solidOutlines(Path file) throws BadInputException {
        if (columns.getCount() == 0) {
            return List.of();
        }
        double width = 1.0 + columns.getMax() - columns.getMin();
        double depth = 1.0 + rows.getMax() - rows.getMin();
        if (width * depth > Level.MOST_CELLS) {
            throw new BadInputException(
                    file, "the solid tiles span more than the limit of " + Level.MOST_CELLS + " cells");
        }
        solid = new CellMask((int) width, (int) depth);
        received.build()
                .forEach(
                        cell -> solid.set((int) cell - columns.getMin(), (int) (cell >> Integer.SIZE) - rows.getMin()));
        return CellOutlines.of(solid).stream()
                .map(patch -> placed(patch.polygon().rings(), columns.getMin(), rows.getMin()))
                .toList();
    }

    /** The largest connected free area, if there is more than one. Only holes with free cells in them are kept. */
    Optional<List<double[]>> openGround(Level level) {
        if (solid == null || level.width() * level.depth() / placement.cellDepth() > Level.MOST_CELLS) {
            return Optional.empty();
        }
        int firstColumn = (int) Math.round(level.x() - placement.x());
        int firstRow = (int) Math.round((level.z() - placement.z()) / placement.cellDepth());
        CellMask free =
                new CellMask((int) Math.round(level.width()), (int) Math.round(level.depth() / placement.cellDepth()));
        for (int row = 0; row < free.rows(); row++) {
            for (int column = 0; column < free.columns(); column++) {
                if (!solid.get(firstColumn + column - columns.getMin(), firstRow + row - rows.getMin())) {
                    free.set(column, row);
                }
            }
        }
        List<CellOutlines.Patch> areas = new ArrayList<>(CellOutlines.of(free));
        if (areas.size() < 2) {
            return Optional.empty();
        }
        areas.sort(Comparator.comparingInt(CellOutlines.Patch::cells));
        CellOutlines.Patch largest = areas.remove(areas.size() - 1);
        List<Polyline> rings = new ArrayList<>(List.of(largest.polygon().outline()));
        largest.polygon().holes().stream()
                .filter(hole -> mayHoldAny(hole.bounds(), areas))
                .forEach(rings::add);
        return Optional.of(placed(rings, firstColumn, firstRow));
    }

    private static boolean mayHoldAny(Bounds hole, List<CellOutlines.Patch> pockets) {
        return pockets.stream()
                .map(pocket -> pocket.polygon().outline())
                .anyMatch(outline -> hole.contains(outline.x(0), outline.z(0)));
    }

    private List<double[]> placed(List<Polyline> rings, int firstColumn, int firstRow) {
        return rings.stream()
                .map(ring -> {
                    double[] corners = new double[2 * ring.size()];
                    for (int corner = 0; corner < ring.size(); corner++) {
                        corners[2 * corner] = placement.x() + firstColumn + ring.x(corner);
                        corners[2 * corner + 1] =
                                placement.z() + ((double) firstRow + ring.z(corner)) * placement.cellDepth();
                    }
                    return corners;
                })
                .toList();
    }
}
