package org.flockwright.importer.internal.ldtk;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.flockwright.files.BadInputException;
import org.flockwright.files.TextFile;
import org.flockwright.files.XmlElement;
import org.flockwright.importer.internal.JsonTree;
import org.flockwright.importer.internal.Node;

/** Reads the parts of an LDtk file that matter here. */
final class LdtkJson extends JsonTree {
    /** A layer's tiles are kept as one list, with this many numbers for each: x, y, their place on the sheet, flips and opacity. */
    static final int TILE_NUMBERS = 6;

    private static final Map<String, String> ITEM_NAMES = Map.of(
            "worlds",
            "world",
            "levels",
            "level",
            "layerInstances",
            "layer",
            "layers",
            "layer",
            "intGridValues",
            "value",
            "entityInstances",
            "entity",
            "tilesets",
            "tileset");
    private static final Set<String> NUMBER_LISTS =
            Set.of("intGridCsv", "px", "src", "__pivot", "topLeftPx", "scale", "cropRect");

    static Node read(Path file, String rootName) throws BadInputException {
        return new LdtkJson().parse(file, TextFile.read(file), rootName);
    }

    @Override
    protected void array(String key, int line, Map<String, String> attributes, List<XmlElement> children)
            throws IOException {
        if (ITEM_NAMES.containsKey(key)) {
            children.addAll(objects(ITEM_NAMES.get(key)));
        } else if (NUMBER_LISTS.contains(key)) {
            attributes.put(key, joinedValues());
        } else if (key.equals("gridTiles") || key.equals("autoLayerTiles")) {
            StringBuilder tiles = new StringBuilder(attributes.getOrDefault("tiles", ""));
            eachObject(
                    "tile",
                    tile -> tiles.append(tile.attributes().getOrDefault("px", "0,0,"))
                            .append(tile.attributes().getOrDefault("src", "0,0,"))
                            .append(tile.attributes().getOrDefault("f", "0"))
                            .append(',')
                            .append(tile.attributes().getOrDefault("a", "1"))
                            .append(','));
            attributes.put("tiles", tiles.toString());
        } else {
            skipArray();
        }
    }

    @Override
    protected XmlElement finish(String name, int line, Map<String, String> attributes, List<XmlElement> children) {
        attributes.put("name", attributes.getOrDefault("identifier", attributes.getOrDefault("__identifier", "")));
        return element(name, line, attributes, children, "");
    }
}
