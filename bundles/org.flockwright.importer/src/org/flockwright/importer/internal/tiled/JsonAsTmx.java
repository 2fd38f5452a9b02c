package org.flockwright.importer.internal.tiled;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.flockwright.files.BadInputException;
import org.flockwright.files.XmlElement;

/** Reads Tiled's JSON as the tree that the same map has in TMX, so that one reader serves both. */
final class JsonAsTmx {
    private static final int DEEPEST_NESTING = 200;
    private static final Map<String, String> ITEM_NAMES =
            Map.of("layers", "layer", "objects", "object", "tilesets", "tileset", "chunks", "chunk", "tiles", "tile");
    private static final Set<String> SHAPE_FLAGS = Set.of("ellipse", "point", "capsule");

    private final JsonParser json;

    private JsonAsTmx(JsonParser json) {
        this.json = json;
    }

    static XmlElement parse(Path file, String text) throws BadInputException {
        JsonFactory factory = JsonFactory.builder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(DEEPEST_NESTING)
                        .maxStringLength(text.length())
                        .build())
                .build();
        try (JsonParser json = factory.createParser(text)) {
            json.nextToken();
            return new JsonAsTmx(json).object("map");
        } catch (JsonProcessingException e) {
            JsonLocation place = Objects.requireNonNullElse(e.getLocation(), JsonLocation.NA);
            // What follows these marks speaks of the parser's settings, not of the file.
            String cause = e.getOriginalMessage()
                    .split(" \\(start marker| \\(for \\w+ starting|, from `|: enable `| \\(not recognized", 2)[0];
            throw new BadInputException(
                    file,
                    place.getLineNr(),
                    "broken JSON" + (place.getColumnNr() > 0 ? " at column " + place.getColumnNr() : "") + ": "
                            + cause);
        } catch (IOException e) {
            throw BadInputException.cannot("read", file, e);
        }
    }

    private XmlElement object(String name) throws IOException {
        int line = json.currentTokenLocation().getLineNr();
        Map<String, String> attributes = new HashMap<>();
        List<XmlElement> children = new ArrayList<>();
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            member(json.currentName(), attributes, children);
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

    private void member(String key, Map<String, String> attributes, List<XmlElement> children) throws IOException {
        JsonToken token = json.nextToken();
        int line = json.currentTokenLocation().getLineNr();
        if (token == JsonToken.START_OBJECT) {
            children.add(object(key));
        } else if (token != JsonToken.START_ARRAY) {
            attributes.put(key, token == JsonToken.VALUE_NULL ? "" : json.getText());
            if (token == JsonToken.VALUE_TRUE && SHAPE_FLAGS.contains(key)) {
                children.add(element(key, line, Map.of(), List.of(), ""));
            }
        } else if (key.equals("data")) {
            attributes.put(key, joinedValues());
        } else if (key.equals("polygon") || key.equals("polyline")) {
            String points = objects(key).stream()
                    .map(point -> point.attributes().get("x") + ","
                            + point.attributes().get("y"))
                    .collect(Collectors.joining(" "));
            children.add(element(key, line, Map.of("points", points), List.of(), ""));
        } else if (ITEM_NAMES.containsKey(key)) {
            children.addAll(objects(ITEM_NAMES.get(key)));
        } else {
            json.skipChildren();
        }
    }

    private List<XmlElement> objects(String name) throws IOException {
        List<XmlElement> items = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            if (json.currentToken() != JsonToken.START_OBJECT) {
                throw new JsonParseException(json, "each " + name + " must be an object");
            }
            items.add(object(name));
        }
        return items;
    }

    private String joinedValues() throws IOException {
        StringBuilder values = new StringBuilder();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            values.append(json.getText()).append(',');
            json.skipChildren();
        }
        return values.toString();
    }

    private static XmlElement element(
            String name, int line, Map<String, String> attributes, List<XmlElement> children, String text) {
        return new XmlElement(name, line, attributes, children, text, List.of(), List.of());
    }
}
