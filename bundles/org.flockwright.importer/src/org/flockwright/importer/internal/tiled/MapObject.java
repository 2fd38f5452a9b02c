package org.flockwright.importer.internal.tiled;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import org.flockwright.files.BadInputException;
import org.flockwright.importer.format.LevelSink;
import org.flockwright.model.value.Points;
import org.flockwright.navigation.Footprints;

/** Turns one Tiled object into a shape. An object rotates clockwise about its own x and y. */
final class MapObject {
    private static final Set<String> SHAPES = Set.of("polygon", "polyline", "ellipse", "capsule", "point", "text");

    private final Node object;
    private final String name;
    private final double x;
    private final double y;
    private final double cosine;
    private final double sine;
    private final double pixelsPerCell;

    MapObject(Node object, double offsetX, double offsetY, double pixelsPerCell) throws BadInputException {
        this.object = object;
        this.pixelsPerCell = pixelsPerCell;
        name = object.text("name", "");
        x = offsetX + object.number("x", 0);
        y = offsetY + object.number("y", 0);
        double rotation = Math.toRadians(object.number("rotation", 0));
        cosine = StrictMath.cos(rotation);
        sine = StrictMath.sin(rotation);
    }

    void readInto(LevelSink sink, Tilesets tilesets) throws BadInputException {
        double width = object.number("width", 0);
        double height = object.number("height", 0);
        Node shape = object.children().stream()
                .filter(child -> SHAPES.contains(child.name()))
                .findFirst()
                .orElse(object);
        if (object.has("gid")) {
            addTile(
                    sink,
                    tilesets.tile(object.whole("gid", 0, TileLayer.MOST_ID) & TileLayer.TILE_BITS),
                    width,
                    height);
            return;
        }
        switch (shape.name()) {
            case "polygon", "polyline" ->
                addPoints(sink, pointsOf(shape), shape.name().equals("polygon"));
            case "ellipse" -> addEllipse(sink, width, height);
            case "capsule" -> addCapsule(sink, width, height);
            case "point" -> addPoints(sink, new double[2], false);
            case "text" ->
                sink.note("the text object on line " + object.xml().line() + " is not solid, and was left out");
            default -> addRectangle(sink, 0, 0, width, height);
        }
    }

    private void addTile(LevelSink sink, Tilesets.Tile tile, double givenWidth, double givenHeight)
            throws BadInputException {
        double ownWidth = tile.size("width");
        double ownHeight = tile.size("height");
        double width = givenWidth == 0 ? ownWidth : givenWidth;
        double height = givenHeight == 0 ? ownHeight : givenHeight;
        String anchor = tile.tileset().text("objectalignment", "unspecified").replace("unspecified", "bottomleft");
        double left = -width * (anchor.endsWith("left") ? 0 : anchor.endsWith("right") ? 1 : 0.5);
        double top = -height * (anchor.startsWith("top") ? 0 : anchor.startsWith("bottom") ? 1 : 0.5);
        Optional<Node> offset = tile.tileset().child("tileoffset");
        if (offset.isPresent() && ownWidth > 0 && ownHeight > 0) {
            left += offset.get().number("x", 0) * width / ownWidth;
            top += offset.get().number("y", 0) * height / ownHeight;
        }
        addRectangle(sink, left, top, width, height);
    }

    private void addRectangle(LevelSink sink, double left, double top, double width, double height) {
        addPoints(sink, Points.rectangle(left, top, width, height).toArray(), true);
    }

    private void addEllipse(LevelSink sink, double width, double height) {
        if (width == 0 || height == 0) {
            addRectangle(sink, 0, 0, width, height);
        } else if (width == height) {
            double[] centre = placed(width / 2, height / 2);
            sink.circle(name, centre[0], centre[1], Math.abs(width) / 2 / pixelsPerCell);
        } else {
            sink.polygon(name, placed(Footprints.ellipse(width / 2, height / 2, width / 2, height / 2)));
        }
    }

    private void addCapsule(LevelSink sink, double width, double height) {
        double radius = Math.min(width, height) / 2;
        sink.wall(name, 2 * radius / pixelsPerCell, placed(radius, radius, width - radius, height - radius));
    }

    /** A shape with too few different points to have an area is a wall, or else only a place. */
    private void addPoints(LevelSink sink, double[] points, boolean closed) {
        double[] distinct = withoutRepeats(points, closed);
        if (distinct.length >= 6 && closed) {
            sink.polygon(name, placed(distinct));
        } else if (distinct.length >= 4) {
            sink.wall(name, 0, placed(distinct));
        } else {
            double[] place = placed(Arrays.copyOf(distinct, 2));
            sink.marker(name, place[0], place[1]);
        }
    }

    private static double[] withoutRepeats(double[] points, boolean closed) {
        double[] kept = new double[points.length];
        int size = 0;
        for (int index = 0; index < points.length; index += 2) {
            if (size == 0 || points[index] != kept[size - 2] || points[index + 1] != kept[size - 1]) {
                kept[size++] = points[index];
                kept[size++] = points[index + 1];
            }
        }
        boolean returnsToStart = closed && size > 2 && kept[0] == kept[size - 2] && kept[1] == kept[size - 1];
        return Arrays.copyOf(kept, returnsToStart ? size - 2 : size);
    }

    private static double[] pointsOf(Node shape) throws BadInputException {
        try {
            return Points.valueOf(shape.text("points", "")).toArray();
        } catch (IllegalArgumentException e) {
            throw shape.fault("points: " + e.getMessage());
        }
    }

    /** From the object's own pixels to the level's cells. */
    private double[] placed(double... own) {
        double[] cells = new double[own.length];
        for (int index = 0; index < own.length; index += 2) {
            cells[index] = (x + own[index] * cosine - own[index + 1] * sine) / pixelsPerCell;
            cells[index + 1] = (y + own[index] * sine + own[index + 1] * cosine) / pixelsPerCell;
        }
        return cells;
    }
}
