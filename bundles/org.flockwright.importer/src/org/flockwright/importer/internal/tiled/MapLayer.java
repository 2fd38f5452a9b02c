package org.flockwright.importer.internal.tiled;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.flockwright.files.BadInputException;
import org.flockwright.importer.internal.Node;

/**
 * A layer with all that its groups and its map pass on to it.
 *
 * @param name with the names of its groups
 * @param offsetX in pixels, as is offsetY
 */
record MapLayer(
        Node node,
        String name,
        boolean hidden,
        double opacity,
        double offsetX,
        double offsetY,
        Lattice lattice,
        Tilesets tilesets,
        Templates templates) {
    /** The map, as the group that holds all others. */
    static MapLayer of(Node map) throws BadInputException {
        return new MapLayer(map, "", false, 1, 0, 0, new Lattice(map), new Tilesets(map), new Templates());
    }

    /** The layers within this group at any depth, from the bottom up. */
    List<MapLayer> leaves() throws BadInputException {
        List<MapLayer> leaves = new ArrayList<>();
        for (Node child : node.children()) {
            if (child.name().equals("group")) {
                leaves.addAll(inner(child).leaves());
            } else if (Set.of("layer", "objectgroup", "imagelayer").contains(child.name())) {
                leaves.add(inner(child));
            }
        }
        return leaves;
    }

    private MapLayer inner(Node child) throws BadInputException {
        return new MapLayer(
                child,
                (node.name().equals("group") ? name + "/" : "") + child.text("name", ""),
                hidden || !child.flag("visible", true),
                opacity * child.number("opacity", 1),
                offsetX + child.number("offsetx", 0),
                offsetY + child.number("offsety", 0),
                lattice,
                tilesets,
                templates);
    }

    boolean isIsometric() {
        return lattice.orientation() == Lattice.Orientation.ISOMETRIC;
    }

    /** From its pixels to the level's cell widths. */
    AffineTransform toLevel() {
        return lattice.toLevel(offsetX, offsetY);
    }

    /** From pixels about the bottom-left corner of a cell to the level's cell widths. */
    AffineTransform toLevel(int column, int row) {
        Rectangle2D box = lattice.boxOf(column, row);
        return lattice.toLevel(offsetX + box.getMinX(), offsetY + box.getMaxY());
    }
}
