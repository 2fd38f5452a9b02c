package org.flockwright.importer.internal.ldtk;

import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.flockwright.files.BadInputException;
import org.flockwright.files.TextFile;
import org.flockwright.importer.LayerChoice;
import org.flockwright.importer.format.Level;
import org.flockwright.importer.format.LevelFormat;
import org.flockwright.importer.internal.Node;

/** Reads the projects of the LDtk editor. Each value of an IntGrid layer in each level is a layer to choose. */
public final class LdtkFormat implements LevelFormat {
    private static final int HEADER_LENGTH = 2000;

    @Override
    public boolean recognizes(Path file) throws BadInputException {
        String text = TextFile.read(file);
        String header = text.substring(0, Math.min(HEADER_LENGTH, text.length()));
        return header.contains("\"LDtk\"") || header.contains("\"jsonVersion\"");
    }

    @Override
    public Level read(Path file) throws BadInputException {
        Node project = LdtkJson.read(file, "project");
        Optional<Node> definitions = project.child("defs");
        if (definitions.isEmpty()) {
            throw new BadInputException(
                    file,
                    project.xml().line(),
                    project.has("pxWid")
                            ? "this is one level of an LDtk project; import the project's .ldtk file, and choose the level there"
                            : "this is not an LDtk project: it has no defs");
        }
        int cellPixels = cellPixels(project, definitions.get());
        List<Room> rooms = Room.allOf(project, cellPixels);
        if (rooms.isEmpty()) {
            throw new BadInputException(file, "the project has no levels");
        }
        List<Level.Layer> layers = new ArrayList<>();
        for (Room room : rooms) {
            layers.addAll(new RoomLayers(room, definitions.get(), cellPixels).all());
        }
        Rectangle2D box = Room.boxOf(rooms);
        return new Level(
                box.getX() / cellPixels,
                box.getY() / cellPixels,
                box.getWidth() / cellPixels,
                box.getHeight() / cellPixels,
                layers,
                cellPixels,
                easel -> new RoomPainter(easel, file, cellPixels).paint(rooms));
    }

    /** A cell is one of the IntGrid layer for collision, or else of the first IntGrid layer. */
    private static int cellPixels(Node project, Node definitions) throws BadInputException {
        List<Node> grids = definitions.children("layer").stream()
                .filter(RoomLayers::isIntGrid)
                .toList();
        Optional<Node> main = grids.stream()
                .filter(layer -> LayerChoice.soundsSolid(layer.text("name", "")))
                .findFirst()
                .or(() -> grids.stream().findFirst());
        return main.isPresent() ? main.get().size("gridSize") : project.size("defaultGridSize");
    }
}
