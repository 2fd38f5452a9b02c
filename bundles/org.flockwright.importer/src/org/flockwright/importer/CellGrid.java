package org.flockwright.importer;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.flockwright.importer.format.Level;
import org.flockwright.importer.format.LevelSink;
import org.flockwright.navigation.CellMask;
import org.flockwright.navigation.CellOutlines;
import org.flockwright.runtime.scene.Polyline;

/** Collects the solid cells of one grid, and gives their outlines in the level's units, each followed by its holes. */
final class CellGrid implements LevelSink.Cells {
    /** Cells are kept as bits in square blocks, since the size of the grid is not known in advance. */
    private static final int BLOCK = Long.SIZE;

    private record Block(int column, int row) {}

    private final AffineTransform placement;
    private final IntSummaryStatistics columns = new IntSummaryStatistics();
    private final IntSummaryStatistics rows = new IntSummaryStatistics();
    private final Map<Block, long[]> blocks = new HashMap<>();
    private CellMask solid;

    CellGrid(AffineTransform placement) {
        this.placement = placement;
    }

    @Override
    public void add(int column, int row) {
        columns.accept(column);
        rows.accept(row);
        if ((1.0 + columns.getMax() - columns.getMin()) * (1.0 + rows.getMax() - rows.getMin()) > Level.MOST_CELLS) {
            throw new LevelTooLarge("the solid tiles span", Level.MOST_CELLS, "cell");
        }
        blocks.computeIfAbsent(
                                new Block(Math.floorDiv(column, BLOCK), Math.floorDiv(row, BLOCK)),
                                block -> new long[BLOCK])[Math.floorMod(row, BLOCK)] |=
                1L << Math.floorMod(column, BLOCK);
    }

    /** How many corners the outlines will have, which is far cheaper to know than the outlines. */
    long corners() {
        return blocks.isEmpty() ? 0 : solid().corners();
    }

    List<List<double[]>> solidOutlines() {
        return blocks.isEmpty()
                ? List.of()
                : CellOutlines.of(solid()).stream()
                        .map(patch -> placed(patch.polygon().rings(), columns.getMin(), rows.getMin()))
                        .toList();
    }

    private CellMask solid() {
        if (solid == null) {
            solid = new CellMask(1 + columns.getMax() - columns.getMin(), 1 + rows.getMax() - rows.getMin());
            blocks.forEach((block, bits) -> BitSet.valueOf(bits).stream()
                    .forEach(cell -> solid.set(
                            block.column() * BLOCK + cell % BLOCK - columns.getMin(),
                            block.row() * BLOCK + cell / BLOCK - rows.getMin())));
        }
        return solid;
    }

    /** Whether {@link #openGround} can work within these bounds. */
    boolean covers(Rectangle2D bounds) {
        return !blocks.isEmpty()
                && placement.getShearX() == 0
                && placement.getShearY() == 0
                && placement.getScaleX() > 0
                && placement.getScaleY() > 0
                && bounds.getWidth() * bounds.getHeight() / placement.getDeterminant() <= Level.MOST_CELLS;
    }

    /** The largest connected free area, if there is more than one. Only holes with free cells in them are kept. */
    Optional<List<double[]>> openGround(Rectangle2D bounds) {
        int firstColumn = (int) Math.round((bounds.getX() - placement.getTranslateX()) / placement.getScaleX());
        int firstRow = (int) Math.round((bounds.getY() - placement.getTranslateY()) / placement.getScaleY());
        CellMask free = new CellMask((int) Math.round(bounds.getWidth() / placement.getScaleX()), (int)
                Math.round(bounds.getHeight() / placement.getScaleY()));
        for (int row = 0; row < free.rows(); row++) {
            for (int column = 0; column < free.columns(); column++) {
                if (!solid().get(firstColumn + column - columns.getMin(), firstRow + row - rows.getMin())) {
                    free.set(column, row);
                }
            }
        }
        List<CellOutlines.Patch> areas = new ArrayList<>(CellOutlines.of(free));
        areas.sort(Comparator.comparingInt(CellOutlines.Patch::cells).reversed());
        return areas.size() < 2
                ? Optional.empty()
                : Optional.of(OpenGround.largestOf(areas.stream()
                        .map(area -> placed(area.polygon().rings(), firstColumn, firstRow))
                        .toList()));
    }

    private List<double[]> placed(List<Polyline> rings, int firstColumn, int firstRow) {
        return rings.stream()
                .map(ring -> {
                    double[] corners = new double[2 * ring.size()];
                    for (int corner = 0; corner < ring.size(); corner++) {
                        corners[2 * corner] = (double) firstColumn + ring.x(corner);
                        corners[2 * corner + 1] = (double) firstRow + ring.z(corner);
                    }
                    placement.transform(corners, 0, corners, 0, ring.size());
                    return corners;
                })
                .toList();
    }
}
