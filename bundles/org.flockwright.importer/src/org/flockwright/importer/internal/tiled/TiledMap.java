package org.flockwright.importer.internal.tiled;

import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.flockwright.files.BadInputException;
import org.flockwright.files.Counts;
import org.flockwright.importer.format.Level;
import org.flockwright.importer.internal.Node;

/** Measures a map and lists its layers. The level is the picture that Tiled draws, with square pixels. */
final class TiledMap {
    /** Keeps a small file from inflating without end: 512 MB of tile ids. */
    private static final int MOST_TILES = 8 * Level.MOST_CELLS;

    private final Node map;
    private final MapLayer root;
    private final Map<MapLayer, TileLayer> tileLayers = new IdentityHashMap<>();

    TiledMap(Node map) throws BadInputException {
        this.map = map;
        root = MapLayer.of(map);
    }

    Level level() throws BadInputException {
        List<MapLayer> leaves = root.leaves();
        Rectangle cells = measure(leaves);
        List<Level.Layer> layers = new ArrayList<>();
        for (MapLayer layer : leaves) {
            if (tileLayers.containsKey(layer)) {
                layers.addAll(new SolidTiles(layer, tileLayers.get(layer)).layers((long) cells.width * cells.height));
            } else if (layer.node().name().equals("objectgroup")) {
                layers.add(new Level.Layer(layer.name(), "objects", layer.hidden(), new ObjectLayer(layer)));
            }
        }
        layers.replaceAll(layer -> withMap(layer, cells));
        Rectangle2D box = root.lattice().boxOf(cells);
        double pixels = root.lattice().tileWidth();
        return new Level(
                box.getX() / pixels,
                box.getY() / pixels,
                box.getWidth() / pixels,
                box.getHeight() / pixels,
                layers,
                pixels,
                easel -> new MapPainter(easel, box).paint(leaves, tileLayers));
    }

    /** The size in the header of an infinite map means nothing: it is as large as its chunks. */
    private Rectangle measure(List<MapLayer> leaves) throws BadInputException {
        List<Rectangle> chunks = new ArrayList<>();
        long tiles = 0;
        for (MapLayer layer : leaves.stream()
                .filter(leaf -> leaf.node().name().equals("layer"))
                .toList()) {
            TileLayer own = new TileLayer(layer.node(), map.flag("infinite", false));
            tileLayers.put(layer, own);
            chunks.addAll(own.chunkPlaces());
            tiles += Math.min(Level.MOST_CELLS, own.cellCount());
        }
        if (tiles > MOST_TILES) {
            throw map.fault("its layers have more than the limit of " + Counts.of(MOST_TILES, "cell") + " together");
        }
        return chunks.isEmpty()
                ? new Rectangle(map.size("width"), map.size("height"))
                : chunks.stream().reduce(Rectangle::union).orElseThrow();
    }

    private Level.Layer withMap(Level.Layer layer, Rectangle cells) {
        return new Level.Layer(layer.name(), layer.kind(), layer.hidden(), layer.hint(), sink -> {
            layer.contents().readInto(sink);
            root.lattice().groundOf(cells).ifPresent(sink::ground);
            Stream.concat(root.tilesets().files(), root.templates().files()).forEach(sink::dependsOn);
        });
    }
}
