package org.flockwright.importer.internal.tiled;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.flockwright.files.BadInputException;
import org.flockwright.files.XmlElement;
import org.flockwright.importer.internal.Node;

/** Completes objects from their templates. */
final class Templates {
    private record Template(Node object, Tilesets tilesets) {}

    private final Map<List<Object>, Template> read = new HashMap<>();

    /** The object with whatever it leaves to its template. */
    Node completed(Node instance) throws BadInputException {
        if (!instance.has("template")) {
            return instance;
        }
        XmlElement template = templateOf(instance).object().xml();
        Map<String, String> attributes = new HashMap<>(template.attributes());
        attributes.putAll(instance.xml().attributes());
        List<XmlElement> children = Stream.concat(instance.xml().children().stream(), template.children().stream())
                .toList();
        return new Node(
                instance.file(),
                new XmlElement("object", instance.xml().line(), attributes, children, "", List.of(), List.of()));
    }

    /** The tilesets that number the tile of an object, given those of its map. */
    Tilesets numberingOf(Node instance, Tilesets ofMap) throws BadInputException {
        return instance.has("template") && !instance.has("gid")
                ? templateOf(instance).tilesets()
                : ofMap;
    }

    Stream<Path> files() {
        return read.values().stream()
                .flatMap(template -> Stream.concat(
                        Stream.of(template.object().file()), template.tilesets().files()));
    }

    private Template templateOf(Node instance) throws BadInputException {
        List<Object> link = List.of(instance.file(), instance.text("template", ""));
        if (!read.containsKey(link)) {
            Node file = TiledFormat.load(instance.linked("template"));
            read.put(
                    link,
                    new Template(
                            file.child("object").orElseThrow(() -> file.fault("the template has no object")),
                            new Tilesets(file)));
        }
        return read.get(link);
    }
}
