package org.flockwright.importer.internal.tiled;

import java.nio.file.Path;
import org.flockwright.files.BadInputException;
import org.flockwright.files.TextFile;
import org.flockwright.files.XmlElement;
import org.flockwright.importer.format.Level;
import org.flockwright.importer.format.LevelFormat;
import org.flockwright.importer.internal.Node;

/** Reads the maps of the Tiled editor, as TMX or JSON. */
public final class TiledFormat implements LevelFormat {
    @Override
    public Level read(Path file) throws BadInputException {
        Node map = load(file);
        if (!map.name().equals("map") || !map.has("orientation")) {
            throw new BadInputException(file, map.xml().line(), "this is not a Tiled map: it has no orientation");
        }
        return new TiledMap(map).level();
    }

    /** Reads a map, tileset or template. */
    static Node load(Path file) throws BadInputException {
        String text = TextFile.read(file);
        char first = text.stripLeading().charAt(0);
        if (first != '{' && first != '<') {
            throw new BadInputException(file, 1, "this is not a Tiled file, which starts with < or {");
        }
        return first == '{' ? new JsonAsTmx().parse(file, text, "map") : new Node(file, XmlElement.parse(file, text));
    }
}
