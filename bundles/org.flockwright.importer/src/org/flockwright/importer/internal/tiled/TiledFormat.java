package org.flockwright.importer.internal.tiled;

import java.nio.file.Path;
import org.flockwright.files.BadInputException;
import org.flockwright.files.OneLine;
import org.flockwright.importer.format.Level;
import org.flockwright.importer.format.LevelFormat;

/** Reads orthogonal maps of the Tiled editor, as TMX or JSON. */
public final class TiledFormat implements LevelFormat {
    @Override
    public Level read(Path file) throws BadInputException {
        Node map = Node.load(file);
        if (!map.name().equals("map") || !map.has("orientation")) {
            throw new BadInputException(file, map.xml().line(), "this is not a Tiled map: it has no orientation");
        }
        String orientation = map.text("orientation", "").strip();
        if (!orientation.equalsIgnoreCase("orthogonal")) {
            throw map.fault(
                    "the orientation is " + OneLine.quoted(orientation) + ", and only orthogonal maps can be imported");
        }
        return new TiledMap(map).level();
    }
}
