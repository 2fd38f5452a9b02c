package org.flockwright.importer.internal.tiled;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.flockwright.files.BadInputException;
import org.flockwright.files.OneLine;
import org.flockwright.files.Spelling;
import org.flockwright.importer.format.LevelSink;
import org.flockwright.importer.internal.Node;
import org.flockwright.model.value.Points;

/** Where the cells of a map lie, in the pixels that Tiled draws. */
final class Lattice {
    /** How the cells are laid out. */
    enum Orientation {
        ORTHOGONAL,
        ISOMETRIC,
        STAGGERED,
        HEXAGONAL
    }

    private final Orientation orientation;
    private final int tileWidth;
    private final int tileHeight;
    private final int mapHeight;

    /** Whether every other column is shifted down, and not every other row to the right. */
    private final boolean shiftsColumns;

    private final int shiftedParity;

    /** How far a slanted side of a staggered or hexagonal cell reaches, and how far the next cell along it is. */
    private final int slantX;

    private final int slantY;
    private final int stepX;
    private final int stepY;

    Lattice(Node map) throws BadInputException {
        orientation = orientationOf(map);
        tileWidth = map.size("tilewidth");
        tileHeight = map.size("tileheight");
        mapHeight = map.count("height");
        shiftsColumns = map.text("staggeraxis", "y").strip().equalsIgnoreCase("x");
        shiftedParity = map.text("staggerindex", "odd").strip().equalsIgnoreCase("even") ? 0 : 1;
        int side = orientation == Orientation.HEXAGONAL && map.has("hexsidelength")
                ? (int) map.whole("hexsidelength", 0, shiftsColumns ? tileWidth : tileHeight)
                : 0;
        // Tiled keeps to whole pixels here.
        slantX = (tileWidth - (shiftsColumns ? side : 0)) / 2;
        slantY = (tileHeight - (shiftsColumns ? 0 : side)) / 2;
        stepX = slantX + (shiftsColumns ? side : 0);
        stepY = slantY + (shiftsColumns ? 0 : side);
    }

    private static Orientation orientationOf(Node map) throws BadInputException {
        String given = map.text("orientation", "").strip().toLowerCase(Locale.ROOT);
        List<String> known = Stream.of(Orientation.values())
                .map(each -> each.name().toLowerCase(Locale.ROOT))
                .toList();
        if (!known.contains(given)) {
            throw map.fault("the orientation " + OneLine.quoted(given) + " cannot be imported; "
                    + Spelling.advice(given, known));
        }
        return Orientation.values()[known.indexOf(given)];
    }

    Orientation orientation() {
        return orientation;
    }

    int tileWidth() {
        return tileWidth;
    }

    int tileHeight() {
        return tileHeight;
    }

    /** From the pixels of a layer with an offset to the level's cell widths. */
    AffineTransform toLevel(double offsetX, double offsetY) {
        return new AffineTransform(1.0 / tileWidth, 0, 0, 1.0 / tileWidth, offsetX / tileWidth, offsetY / tileWidth);
    }

    /** From the coordinates of objects to pixels. On an isometric map they run along the cells, a tile's height to each. */
    AffineTransform objectsToPixels() {
        return orientation == Orientation.ISOMETRIC
                ? isometric(tileWidth, tileHeight, mapHeight)
                : new AffineTransform();
    }

    static AffineTransform isometric(double width, double height, int rows) {
        return new AffineTransform(width / height / 2, 0.5, -width / height / 2, 0.5, rows * width / 2, 0);
    }

    /** The box round a cell. */
    Rectangle2D boxOf(int column, int row) {
        return switch (orientation) {
            case ORTHOGONAL ->
                new Rectangle2D.Double((double) column * tileWidth, (double) row * tileHeight, tileWidth, tileHeight);
            case ISOMETRIC ->
                new Rectangle2D.Double(
                        (column - row + mapHeight - 1.0) * tileWidth / 2,
                        (double) (column + row) * tileHeight / 2,
                        tileWidth,
                        tileHeight);
            case STAGGERED, HEXAGONAL ->
                new Rectangle2D.Double(
                        (double) stepsAcross(column, row) * stepX,
                        (double) stepsDown(column, row) * stepY,
                        stepX + slantX,
                        stepY + slantY);
        };
    }

    private int stepsAcross(int column, int row) {
        return shiftsColumns ? column : 2 * column + ((row & 1) == shiftedParity ? 1 : 0);
    }

    private int stepsDown(int column, int row) {
        return shiftsColumns ? 2 * row + ((column & 1) == shiftedParity ? 1 : 0) : row;
    }

    /** The box round a rectangle of cells. */
    Rectangle2D boxOf(Rectangle cells) {
        Rectangle2D box = boxOf(cells.x, cells.y);
        // With shifted rows or columns, the outermost cell may be the one next to a corner.
        for (int column : new int[] {0, Math.min(1, cells.width - 1), cells.width - 1}) {
            for (int row : new int[] {0, Math.min(1, cells.height - 1), cells.height - 1}) {
                box.add(boxOf(cells.x + column, cells.y + row));
                box.add(boxOf(cells.x + cells.width - 1 - column, cells.y + cells.height - 1 - row));
            }
        }
        return box;
    }

    /** The corners of a rectangle of cells in cell widths, where it is far from filling its box. */
    Optional<double[]> groundOf(Rectangle cells) {
        if (orientation != Orientation.ISOMETRIC) {
            return Optional.empty();
        }
        double[] corners =
                Points.rectangle(cells.x, cells.y, cells.width, cells.height).toArray();
        diamonds(tileWidth / 2.0, tileHeight / 2.0, mapHeight, 0, 0).transform(corners, 0, corners, 0, 4);
        return Optional.of(corners);
    }

    /** What makes whole cells of a layer solid. */
    LevelSink.Cells cellsOf(LevelSink sink, double offsetX, double offsetY) {
        return switch (orientation) {
            case ORTHOGONAL -> sink.grid(offsetX / tileWidth, offsetY / tileWidth, (double) tileHeight / tileWidth);
            case ISOMETRIC -> sink.grid(diamonds(tileWidth / 2.0, tileHeight / 2.0, mapHeight, offsetX, offsetY));
            case STAGGERED -> {
                // These are the cells of an isometric grid, numbered in another way.
                LevelSink.Cells grid = sink.grid(diamonds(stepX, stepY, shiftedParity, offsetX, offsetY));
                yield (column, row) -> {
                    int across = stepsAcross(column, row) + 1 - shiftedParity;
                    grid.add((stepsDown(column, row) + across) / 2, (stepsDown(column, row) - across) / 2);
                };
            }
            case HEXAGONAL ->
                (column, row) -> hexagon(boxOf(column, row))
                        .transformed(toLevel(offsetX, offsetY))
                        .addPieceTo(sink);
        };
    }

    private AffineTransform diamonds(
            double halfWidth, double halfHeight, int halvesToTop, double offsetX, double offsetY) {
        AffineTransform placement = toLevel(offsetX, offsetY);
        placement.concatenate(
                new AffineTransform(halfWidth, halfHeight, -halfWidth, halfHeight, halvesToTop * halfWidth, 0));
        return placement;
    }

    private Figure hexagon(Rectangle2D box) {
        double x = box.getX();
        double y = box.getY();
        // An octagon, of which two sides have no length.
        return Figure.area(
                x,
                y + slantY,
                x + slantX,
                y,
                x + stepX,
                y,
                box.getMaxX(),
                y + slantY,
                box.getMaxX(),
                y + stepY,
                x + stepX,
                box.getMaxY(),
                x + slantX,
                box.getMaxY(),
                x,
                y + stepY);
    }
}
