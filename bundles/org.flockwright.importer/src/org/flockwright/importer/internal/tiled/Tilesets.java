package org.flockwright.importer.internal.tiled;

import java.util.HashMap;
import java.util.Map;
import org.flockwright.files.BadInputException;

/** Finds the tileset of a tile id. External tilesets are read only when a tile object needs one. */
final class Tilesets {
    /** A tile of a tileset, by its number there. */
    record Tile(Node tileset, long number) {
        /** The tile's own width or height in pixels: that of its image in a collection, or else the tileset's. */
        double size(String dimension) throws BadInputException {
            double common = tileset.number("tile" + dimension, 0);
            for (Node tile : tileset.children("tile")) {
                if (tile.number("id", -1) == number) {
                    double image = tile.child("image")
                            .orElse(tile)
                            .number(dimension, tile.number("image" + dimension, common));
                    return tile.number(dimension, image);
                }
            }
            return common;
        }
    }

    private final Node owner;
    private final Map<String, Node> external = new HashMap<>();

    /** Takes a map or a template, each of which numbers its tiles in its own way. */
    Tilesets(Node owner) {
        this.owner = owner;
    }

    Tile tile(long id) throws BadInputException {
        Node found = null;
        long firstId = 0;
        for (Node tileset : owner.children("tileset")) {
            long first = tileset.whole("firstgid", 1, TileLayer.TILE_BITS);
            if (first <= id && first > firstId) {
                found = tileset;
                firstId = first;
            }
        }
        if (found == null) {
            throw owner.fault("no tileset has the tile " + id);
        }
        String source = found.text("source", "");
        if (!source.isEmpty() && !external.containsKey(source)) {
            external.put(source, found.loadLinked("source"));
        }
        return new Tile(external.getOrDefault(source, found), id - firstId);
    }
}
