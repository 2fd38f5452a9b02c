package org.flockwright.importer.internal.tiled;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.flockwright.files.BadInputException;
import org.flockwright.files.OneLine;
import org.flockwright.importer.LayerChoice;
import org.flockwright.importer.format.Level;
import org.flockwright.importer.format.LevelSink;

/** Makes the tiles of a layer solid. Those that have collision shapes are a layer of their own to choose. */
final class SolidTiles {
    /**
     * What a tile with some flips makes solid.
     *
     * @param shaped whether its tileset says so, and not just the choice of the layer
     * @param shapes about the bottom-left corner of its cell; none for the whole cell
     */
    private record Stamp(boolean shaped, List<Figure> shapes) {}

    private static final Stamp PLAIN = new Stamp(false, List.of());

    private final MapLayer layer;
    private final TileLayer tiles;
    private final Map<Integer, Stamp> stamps = new HashMap<>();
    private final Set<String> brokenLinks = new LinkedHashSet<>();
    private long shaped;
    private long plain;

    SolidTiles(MapLayer layer, TileLayer tiles) {
        this.layer = layer;
        this.tiles = tiles;
    }

    /** Takes how many cells the map has, since a layer with a tile in each is a floor and cannot be meant as solid. */
    List<Level.Layer> layers(long cellsOfMap) {
        try {
            tiles.forEach((column, row, id) -> {
                if (stampOf(id).shaped()) {
                    shaped++;
                } else {
                    plain++;
                }
            });
        } catch (BadInputException damaged) {
            // It is reported if the layer is chosen.
            shaped = 0;
        }
        if (shaped == 0) {
            return List.of(
                    new Level.Layer(layer.name(), "tiles", layer.hidden(), sink -> readInto(sink, stamp -> true)));
        }
        Level.Layer shapes = new Level.Layer(
                layer.name() + "/tile shapes",
                "tiles",
                layer.hidden(),
                Level.Hint.SOLID,
                sink -> readInto(sink, Stamp::shaped));
        Level.Hint others = shaped + plain >= cellsOfMap ? Level.Hint.PASSABLE : Level.Hint.NONE;
        // Plain tiles that are later put into a layer for collision are to be solid too.
        return plain == 0 && !LayerChoice.soundsSolid(layer.name())
                ? List.of(shapes)
                : List.of(
                        shapes,
                        new Level.Layer(
                                layer.name() + "/" + LayerChoice.OTHER_TILES,
                                "tiles",
                                layer.hidden(),
                                others,
                                sink -> readInto(sink, stamp -> !stamp.shaped())));
    }

    private void readInto(LevelSink sink, Predicate<Stamp> wanted) throws BadInputException {
        LevelSink.Cells cells = layer.lattice().cellsOf(sink, layer.offsetX(), layer.offsetY());
        tiles.forEach((column, row, id) -> {
            Stamp stamp = stampOf(id);
            if (wanted.test(stamp) && stamp.shapes().isEmpty()) {
                cells.add(column, row);
            } else if (wanted.test(stamp)) {
                stamp.shapes()
                        .forEach(shape ->
                                shape.transformed(layer.toLevel(column, row)).addPieceTo(sink));
            }
        });
        brokenLinks.forEach(link -> sink.note("the tileset " + OneLine.quoted(link)
                + " is not there, so its tiles fill their cells, whatever their collision shapes"));
    }

    private Stamp stampOf(int id) throws BadInputException {
        Stamp known = stamps.get(id);
        if (known != null) {
            return known;
        }
        Optional<Tile> tile = layer.tilesets().find(id);
        if (tile.isEmpty()) {
            layer.tilesets().brokenLinkOf(id).ifPresent(brokenLinks::add);
        }
        Stamp stamp = tile.isPresent() ? stampOf(tile.get(), id) : PLAIN;
        if (stamps.size() < TileLayer.MOST_REMEMBERED) {
            stamps.put(id, stamp);
        }
        return stamp;
    }

    private Stamp stampOf(Tile tile, int id) throws BadInputException {
        List<Figure> own = tile.shapes(layer.templates());
        if (own.isEmpty()) {
            return tile.own().filter(Tile::isMarkedSolid).isPresent() ? new Stamp(true, List.of()) : PLAIN;
        }
        Lattice lattice = layer.lattice();
        AffineTransform placement = tile.placementInCell(id, lattice);
        List<Figure> shapes =
                own.stream().map(shape -> shape.transformed(placement)).toList();
        Rectangle2D cell = new Rectangle2D.Double(0, -lattice.tileHeight(), lattice.tileWidth(), lattice.tileHeight());
        boolean whole = lattice.orientation() == Lattice.Orientation.ORTHOGONAL
                && shapes.size() == 1
                && shapes.get(0).fills(cell);
        return new Stamp(true, whole ? List.of() : shapes);
    }
}
