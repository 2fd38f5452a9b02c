package org.flockwright.importer.internal.tiled;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.flockwright.files.BadInputException;
import org.flockwright.files.Links;
import org.flockwright.importer.internal.Node;

/** Finds the tile that an id stands for. An external tileset is read when one of its tiles is first needed. */
final class Tilesets {
    private record Loaded(Node tileset, Map<Integer, Node> tiles) {}

    private final Node owner;
    private final Map<Integer, Loaded> loaded = new HashMap<>();
    private NavigableMap<Integer, Node> byFirstId;

    /** Takes a map or a template, each of which numbers its tiles in its own way. */
    Tilesets(Node owner) {
        this.owner = owner;
    }

    Tile tile(int id) throws BadInputException {
        int number = id & TileLayer.TILE_BITS;
        Map.Entry<Integer, Node> entry =
                entryOf(id).orElseThrow(() -> owner.fault("no tileset has the tile " + number));
        if (!loaded.containsKey(entry.getKey())) {
            loaded.put(entry.getKey(), load(entry.getValue()));
        }
        Loaded found = loaded.get(entry.getKey());
        return new Tile(
                found.tileset(),
                number - entry.getKey(),
                Optional.ofNullable(found.tiles().get(number - entry.getKey())));
    }

    /** The same, but empty if the tileset is not there. */
    Optional<Tile> find(int id) throws BadInputException {
        boolean present = entryOf(id)
                .filter(entry -> loaded.containsKey(entry.getKey()) || !isMissing(entry.getValue()))
                .isPresent();
        return present ? Optional.of(tile(id)) : Optional.empty();
    }

    /** The link to the tileset of a tile, if it leads nowhere. */
    Optional<String> brokenLinkOf(int id) throws BadInputException {
        return entryOf(id)
                .map(Map.Entry::getValue)
                .filter(Tilesets::isMissing)
                .map(tileset -> tileset.text("source", ""));
    }

    /** The files that tiles have been read from. */
    Stream<Path> files() {
        return loaded.values().stream().map(each -> each.tileset().file()).filter(file -> !file.equals(owner.file()));
    }

    private static boolean isMissing(Node tileset) {
        return !tileset.text("source", "").isEmpty()
                && Links.follow(tileset.file(), tileset.text("source", "")).isEmpty();
    }

    private Optional<Map.Entry<Integer, Node>> entryOf(int id) throws BadInputException {
        if (byFirstId == null) {
            NavigableMap<Integer, Node> all = new TreeMap<>();
            for (Node tileset : owner.children("tileset")) {
                all.putIfAbsent((int) tileset.whole("firstgid", 1, TileLayer.TILE_BITS), tileset);
            }
            byFirstId = all;
        }
        return Optional.ofNullable(byFirstId.floorEntry(id & TileLayer.TILE_BITS));
    }

    private static Loaded load(Node reference) throws BadInputException {
        Node tileset =
                reference.text("source", "").isEmpty() ? reference : TiledFormat.load(reference.linked("source"));
        Map<Integer, Node> tiles = new HashMap<>();
        for (Node tile : tileset.children("tile")) {
            tiles.put((int) tile.whole("id", 0, TileLayer.TILE_BITS), tile);
        }
        return new Loaded(tileset, tiles);
    }
}
