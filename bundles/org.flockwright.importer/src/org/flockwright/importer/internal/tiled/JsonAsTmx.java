package org.flockwright.importer.internal.tiled;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.flockwright.files.XmlElement;
import org.flockwright.importer.internal.JsonTree;

/** Reads Tiled's JSON as the tree that the same map has in TMX, so that one reader serves both. */
final class JsonAsTmx extends JsonTree {
    private static final Map<String, String> ITEM_NAMES =
            Map.of("layers", "layer", "objects", "object", "tilesets", "tileset", "chunks", "chunk", "tiles", "tile");
    private static final List<String> SHAPE_FLAGS = List.of("ellipse", "point", "capsule");

    @Override
    protected void array(String key, int line, Map<String, String> attributes, List<XmlElement> children)
            throws IOException {
        if (key.equals("data")) {
            attributes.put(key, joinedValues());
        } else if (key.equals("polygon") || key.equals("polyline")) {
            StringBuilder points = new StringBuilder();
            eachObject(
                    "point",
                    point -> points.append(point.attributes().get("x"))
                            .append(',')
                            .append(point.attributes().get("y"))
                            .append(' '));
            children.add(element(key, line, Map.of("points", points.toString()), List.of(), ""));
        } else if (key.equals("properties")) {
            children.add(element(key, line, Map.of(), objects("property"), ""));
        } else if (ITEM_NAMES.containsKey(key)) {
            children.addAll(objects(ITEM_NAMES.get(key)));
        } else {
            skipArray();
        }
    }

    @Override
    protected XmlElement finish(String name, int line, Map<String, String> attributes, List<XmlElement> children) {
        SHAPE_FLAGS.stream()
                .filter(shape -> "true".equals(attributes.get(shape)))
                .forEach(shape -> children.add(element(shape, line, Map.of(), List.of(), "")));
        if (attributes.containsKey("image")) {
            Map<String, String> image = new HashMap<>();
            Map.of("image", "source", "imagewidth", "width", "imageheight", "height", "transparentcolor", "trans")
                    .forEach((inJson, inTmx) ->
                            Optional.ofNullable(attributes.get(inJson)).ifPresent(value -> image.put(inTmx, value)));
            children.add(element("image", line, image, List.of(), ""));
        }
        String tiles = Objects.requireNonNullElse(attributes.remove("data"), "");
        String type = name.equals("layer") ? attributes.getOrDefault("type", "tilelayer") : name;
        if (type.equals("tilelayer")) {
            Map<String, String> coding = Map.of(
                    "encoding",
                    attributes.getOrDefault("encoding", "csv"),
                    "compression",
                    attributes.getOrDefault("compression", ""));
            return element("layer", line, attributes, List.of(element("data", line, coding, children, tiles)), "");
        }
        return element(type, line, attributes, children, tiles);
    }
}
