package org.flockwright.importer.internal.tiled;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import org.flockwright.files.BadInputException;
import org.flockwright.importer.format.Level;

/** Walks the layers and groups of an orthogonal map. Pixels stay square, so a cell is as deep as its tile is tall. */
final class TiledMap {
    /** What the groups round a layer pass on to it. The offset is in pixels. */
    private record Inherited(String prefix, boolean hidden, double offsetX, double offsetY) {}

    private final Node map;
    private final double tileWidth;
    private final double cellDepth;
    private final Tilesets tilesets;
    private final List<Level.Layer> layers = new ArrayList<>();
    private final DoubleSummaryStatistics chunkColumns = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics chunkRows = new DoubleSummaryStatistics();

    TiledMap(Node map) throws BadInputException {
        this.map = map;
        tileWidth = map.size("tilewidth");
        cellDepth = map.size("tileheight") / tileWidth;
        tilesets = new Tilesets(map);
    }

    Level level() throws BadInputException {
        addLayers(map, new Inherited("", false, 0, 0));
        // The size in the header of an infinite map means nothing.
        if (chunkColumns.getCount() > 0) {
            return new Level(
                    chunkColumns.getMin(),
                    chunkRows.getMin() * cellDepth,
                    chunkColumns.getMax() - chunkColumns.getMin(),
                    (chunkRows.getMax() - chunkRows.getMin()) * cellDepth,
                    layers,
                    tileWidth);
        }
        return new Level(0, 0, map.size("width"), map.size("height") * cellDepth, layers, tileWidth);
    }

    private void addLayers(Node parent, Inherited outer) throws BadInputException {
        for (Node node : parent.children()) {
            if (!Set.of("group", "layer", "objectgroup").contains(node.name())) {
                continue;
            }
            String name = outer.prefix() + node.text("name", "");
            Inherited own = new Inherited(
                    name + "/",
                    outer.hidden() || !node.flag("visible", true),
                    outer.offsetX() + node.number("offsetx", 0),
                    outer.offsetY() + node.number("offsety", 0));
            if (node.name().equals("group")) {
                addLayers(node, own);
            } else if (node.name().equals("layer")) {
                TileLayer tiles = new TileLayer(node, map.flag("infinite", false));
                tiles.measureChunks(chunkColumns, chunkRows);
                layers.add(new Level.Layer(
                        name,
                        "tiles",
                        own.hidden(),
                        sink -> tiles.readInto(
                                sink.grid(own.offsetX() / tileWidth, own.offsetY() / tileWidth, cellDepth))));
            } else {
                layers.add(new Level.Layer(
                        name,
                        "objects",
                        own.hidden(),
                        new ObjectLayer(node, tilesets, own.offsetX(), own.offsetY(), tileWidth)));
            }
        }
    }
}
