package org.flockwright.importer.internal.tiled;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.util.Optional;
import java.util.Set;
import org.flockwright.files.BadInputException;
import org.flockwright.importer.internal.Node;
import org.flockwright.model.value.Points;
import org.flockwright.navigation.Footprints;

/** One Tiled object. It rotates clockwise about its own x and y, after any isometric slant. */
final class MapObject {
    private static final Set<String> SHAPES = Set.of("polygon", "polyline", "ellipse", "capsule", "point", "text");

    private final Node object;
    private final AffineTransform objectsToPixels;
    private final double width;
    private final double height;

    MapObject(Node object, AffineTransform objectsToPixels) throws BadInputException {
        this.object = object;
        this.objectsToPixels = objectsToPixels;
        width = object.number("width", 0);
        height = object.number("height", 0);
    }

    Node node() {
        return object;
    }

    /** Its tile with the bits that flip it, or 0. */
    int tileId() throws BadInputException {
        return object.has("gid") ? (int) object.whole("gid", 0, TileLayer.MOST_ID) : 0;
    }

    /** Its shape in pixels. Text has none. */
    Optional<Figure> figure() throws BadInputException {
        Node shape = object.children().stream()
                .filter(child -> SHAPES.contains(child.name()))
                .findFirst()
                .orElse(object);
        AffineTransform placement = turnedInPlace();
        placement.concatenate(new AffineTransform(
                objectsToPixels.getScaleX(),
                objectsToPixels.getShearY(),
                objectsToPixels.getShearX(),
                objectsToPixels.getScaleY(),
                0,
                0));
        return shape.name().equals("text")
                ? Optional.empty()
                : Optional.of(ownFigure(shape).transformed(placement));
    }

    private Figure ownFigure(Node shape) throws BadInputException {
        double radius = Math.min(Math.abs(width), Math.abs(height)) / 2;
        Figure rectangle = Figure.area(Points.rectangle(0, 0, width, height).toArray());
        return switch (shape.name()) {
            case "polygon" -> Figure.area(pointsOf(shape));
            case "polyline" -> Figure.line(0, pointsOf(shape));
            case "ellipse" ->
                radius == 0
                        ? rectangle
                        : width == height
                                ? Figure.line(radius, width / 2, height / 2)
                                : Figure.area(Footprints.ellipse(width / 2, height / 2, width / 2, height / 2));
            case "capsule" -> Figure.line(radius, radius, radius, width - radius, height - radius);
            case "point" -> Figure.line(0);
            default -> rectangle;
        };
    }

    /** The outline of a tile object in pixels. */
    Figure box(Tile tile, boolean isometric) throws BadInputException {
        double boxWidth = width == 0 ? tile.width() : width;
        double boxHeight = height == 0 ? tile.height() : height;
        AffineTransform placement = atBottomLeft(tile, isometric);
        if (tile.width() > 0 && tile.height() > 0) {
            placement.translate(
                    tile.offset("x") * boxWidth / tile.width(), tile.offset("y") * boxHeight / tile.height());
        }
        return Figure.area(Points.rectangle(0, -boxHeight, boxWidth, boxHeight).toArray())
                .transformed(placement);
    }

    /** From the pixels of its tile to those of the map. */
    AffineTransform placement(Tile tile, boolean isometric) throws BadInputException {
        AffineTransform placement = atBottomLeft(tile, isometric);
        placement.concatenate(tile.placement(
                tileId(), width == 0 ? tile.width() : width, height == 0 ? tile.height() : height, false));
        return placement;
    }

    private AffineTransform atBottomLeft(Tile tile, boolean isometric) throws BadInputException {
        String anchor = tile.tileset()
                .text("objectalignment", "unspecified")
                .replace("unspecified", isometric ? "bottom" : "bottomleft");
        AffineTransform placement = turnedInPlace();
        placement.translate(
                -(width == 0 ? tile.width() : width)
                        * (anchor.endsWith("left") ? 0 : anchor.endsWith("right") ? 1 : 0.5),
                (height == 0 ? tile.height() : height)
                        * (anchor.startsWith("top") ? 1 : anchor.startsWith("bottom") ? 0 : 0.5));
        return placement;
    }

    private AffineTransform turnedInPlace() throws BadInputException {
        Point2D place =
                objectsToPixels.transform(new Point2D.Double(object.number("x", 0), object.number("y", 0)), null);
        AffineTransform placement = AffineTransform.getTranslateInstance(place.getX(), place.getY());
        placement.concatenate(Tile.turn(object.number("rotation", 0)));
        return placement;
    }

    private static double[] pointsOf(Node shape) throws BadInputException {
        try {
            return Points.valueOf(shape.text("points", "")).toArray();
        } catch (IllegalArgumentException e) {
            throw shape.fault("points: " + e.getMessage());
        }
    }
}
