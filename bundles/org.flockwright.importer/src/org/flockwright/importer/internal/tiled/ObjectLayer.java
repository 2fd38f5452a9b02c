package org.flockwright.importer.internal.tiled;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.flockwright.files.BadInputException;
import org.flockwright.files.XmlElement;
import org.flockwright.importer.format.Level;
import org.flockwright.importer.format.LevelSink;

/** Reads the objects of a layer, each completed from its template. */
final class ObjectLayer implements Level.Contents {
    private record Template(Node object, Tilesets tilesets) {}

    private final Node layer;
    private final Tilesets tilesets;
    private final double offsetX;
    private final double offsetY;
    private final double pixelsPerCell;
    private final Map<String, Template> templates = new HashMap<>();

    ObjectLayer(Node layer, Tilesets tilesets, double offsetX, double offsetY, double pixelsPerCell) {
        this.layer = layer;
        this.tilesets = tilesets;
        this.offsetX = offsetX;
        this.offsetY = offsetY;
        this.pixelsPerCell = pixelsPerCell;
    }

    @Override
    public void readInto(LevelSink sink) throws BadInputException {
        for (Node instance : layer.children("object")) {
            Node object = instance;
            Tilesets numbering = tilesets;
            if (instance.has("template")) {
                Template template = templateOf(instance);
                object = overriding(instance, template.object());
                numbering = instance.has("gid") ? tilesets : template.tilesets();
            }
            new MapObject(object, offsetX, offsetY, pixelsPerCell).readInto(sink, numbering);
        }
    }

    private Template templateOf(Node instance) throws BadInputException {
        String link = instance.text("template", "");
        if (!templates.containsKey(link)) {
            Node file = instance.loadLinked("template");
            templates.put(
                    link,
                    new Template(
                            file.child("object").orElseThrow(() -> file.fault("the template has no object")),
                            new Tilesets(file)));
        }
        return templates.get(link);
    }

    private static Node overriding(Node instance, Node template) {
        Map<String, String> attributes = new HashMap<>(template.xml().attributes());
        attributes.putAll(instance.xml().attributes());
        List<XmlElement> children = Stream.concat(
                        instance.xml().children().stream(), template.xml().children().stream())
                .toList();
        return new Node(
                instance.file(),
                new XmlElement("object", instance.xml().line(), attributes, children, "", List.of(), List.of()));
    }
}
