package org.flockwright.importer.internal.tiled;

import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.flockwright.files.BadInputException;
import org.flockwright.importer.internal.Node;

/**
 * A tile of a tileset, by its number there.
 *
 * @param own what the tileset says of this tile alone
 */
record Tile(Node tileset, int number, Optional<Node> own) {
    private static final int FLIPPED_ACROSS = 0x80000000;
    private static final int FLIPPED_DOWN = 0x40000000;
    private static final int FLIPPED_DIAGONALLY = 0x20000000;
    private static final int TURNED_A_THIRD = 0x10000000;

    /** Games that do not use shapes mark a solid tile with a property of such a name. */
    private static final Pattern SOLID_PROPERTY =
            Pattern.compile("(?i)(is_?)?(collides?|collidable|collision|solid|blocked)");

    double width() throws BadInputException {
        return size("width");
    }

    double height() throws BadInputException {
        return size("height");
    }

    /** That of its own image in a collection, or else the tileset's. */
    private double size(String dimension) throws BadInputException {
        double size = tileset.number("tile" + dimension, 0);
        Optional<Node> image = own.flatMap(tile -> tile.child("image"));
        return image.isEmpty() ? size : own.get().number(dimension, image.get().number(dimension, size));
    }

    double offset(String axis) throws BadInputException {
        Optional<Node> offset = tileset.child("tileoffset");
        return offset.isPresent() ? offset.get().number(axis, 0) : 0;
    }

    static boolean isMarkedSolid(Node tile) {
        return tile.children("properties").stream()
                .flatMap(properties -> properties.children("property").stream())
                .anyMatch(property ->
                        SOLID_PROPERTY.matcher(property.text("name", "")).matches() && property.flag("value", false));
    }

    /** Its collision shapes, in its own pixels. */
    List<Figure> shapes(Templates templates) throws BadInputException {
        List<Figure> shapes = new ArrayList<>();
        for (Node object : own.flatMap(tile -> tile.child("objectgroup"))
                .map(group -> group.children("object"))
                .orElse(List.of())) {
            new MapObject(templates.completed(object), shapesToPixels())
                    .figure()
                    .filter(figure -> !figure.isPoint())
                    .ifPresent(shapes::add);
        }
        return shapes;
    }

    /** In an isometric tileset they are drawn on a slanted cell at the foot of the tile. */
    private AffineTransform shapesToPixels() throws BadInputException {
        Optional<Node> grid = tileset.child("grid")
                .filter(node -> node.text("orientation", "").equals("isometric"));
        if (grid.isEmpty()) {
            return new AffineTransform();
        }
        AffineTransform slant =
                AffineTransform.getTranslateInstance(0, height() - grid.get().size("height"));
        slant.concatenate(Lattice.isometric(grid.get().size("width"), grid.get().size("height"), 1));
        return slant;
    }

    /** From its own pixels to those of a cell whose bottom-left corner is the origin. */
    AffineTransform placementInCell(int id, Lattice lattice) throws BadInputException {
        boolean fitted = tileset.text("tilerendersize", "tile").equals("grid");
        return placement(
                id,
                fitted ? lattice.tileWidth() : width(),
                fitted ? lattice.tileHeight() : height(),
                lattice.orientation() == Lattice.Orientation.HEXAGONAL);
    }

    /** From its own pixels into a box whose bottom-left corner is the origin, flipped as the top bits of an id say. */
    AffineTransform placement(int id, double boxWidth, double boxHeight, boolean hexagonal) throws BadInputException {
        double scaleX = width() > 0 ? boxWidth / width() : 1;
        double scaleY = height() > 0 ? boxHeight / height() : 1;
        if (tileset.text("fillmode", "").equals("preserve-aspect-fit")) {
            scaleX = Math.min(scaleX, scaleY);
            scaleY = scaleX;
        }
        boolean transposed = !hexagonal && (id & FLIPPED_DIAGONALLY) != 0;
        AffineTransform placement = AffineTransform.getTranslateInstance(
                offset("x") * scaleX + (transposed ? boxHeight : boxWidth) / 2,
                offset("y") * scaleY - (transposed ? boxWidth : boxHeight) / 2);
        if (hexagonal) {
            placement.concatenate(
                    turn(((id & FLIPPED_DIAGONALLY) != 0 ? 60 : 0) + ((id & TURNED_A_THIRD) != 0 ? 120 : 0)));
        }
        placement.scale((id & FLIPPED_ACROSS) != 0 ? -1 : 1, (id & FLIPPED_DOWN) != 0 ? -1 : 1);
        if (transposed) {
            placement.concatenate(new AffineTransform(0, 1, 1, 0, 0, 0));
        }
        placement.scale(scaleX, scaleY);
        placement.translate(-width() / 2, -height() / 2);
        return placement;
    }

    /** A clockwise turn that is the same on every JDK. */
    static AffineTransform turn(double degrees) {
        if (degrees % 90 == 0) {
            return AffineTransform.getQuadrantRotateInstance((int) (degrees % 360 / 90));
        }
        double cosine = StrictMath.cos(Math.toRadians(degrees));
        double sine = StrictMath.sin(Math.toRadians(degrees));
        return new AffineTransform(cosine, sine, -sine, cosine, 0, 0);
    }
}
