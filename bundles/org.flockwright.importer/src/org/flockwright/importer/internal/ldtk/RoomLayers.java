package org.flockwright.importer.internal.ldtk;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.flockwright.files.BadInputException;
import org.flockwright.files.Counts;
import org.flockwright.files.OneLine;
import org.flockwright.importer.format.Level;
import org.flockwright.importer.format.LevelSink;
import org.flockwright.importer.internal.Node;
import org.flockwright.model.value.Points;

/** Lists what can be made solid in one level. */
record RoomLayers(Room room, Node definitions, double cellPixels) {
    private static final Pattern PASSABLE_VALUE = Pattern.compile("(?i)ladders?|floors?|walkable|passable|empty|air");

    static boolean isIntGrid(Node layer) {
        return layer.text("__type", "").equals("IntGrid");
    }

    List<Level.Layer> all() throws BadInputException {
        // In a project that has IntGrid layers, the others are only its looks.
        Level.Hint others = definitions.children("layer").stream().anyMatch(RoomLayers::isIntGrid)
                ? Level.Hint.PASSABLE
                : Level.Hint.NONE;
        List<Level.Layer> layers = new ArrayList<>();
        for (Node layer : room.level().children("layer")) {
            if (isIntGrid(layer)) {
                addValues(layer, layers);
            } else if (layer.text("__type", "").equals("Entities")) {
                layer.children("entity").stream()
                        .collect(Collectors.groupingBy(
                                entity -> entity.text("name", ""), LinkedHashMap::new, Collectors.toList()))
                        .forEach((kind, entities) -> layers.add(choice(
                                layer,
                                "/" + kind,
                                "entities",
                                Level.Hint.PASSABLE,
                                sink -> readEntities(layer, entities, sink))));
            } else {
                layers.add(choice(layer, "", "tiles", others, sink -> readTiles(layer, sink)));
            }
        }
        return layers;
    }

    private void addValues(Node layer, List<Level.Layer> layers) throws BadInputException {
        List<Node> values = definitions.children("layer").stream()
                .filter(definition -> definition.text("name", "").equals(layer.text("name", "")))
                .flatMap(definition -> definition.children("value").stream())
                .toList();
        Map<Integer, String> names = new TreeMap<>();
        for (Node value : values) {
            // Early versions number the values by their order.
            names.put(value.has("value") ? value.size("value") : names.size() + 1, value.text("name", ""));
        }
        if (names.isEmpty()) {
            layers.add(choice(
                    layer, "", "all values", Level.Hint.SOLID, sink -> readCells(layer, found -> found != 0, sink)));
        }
        names.forEach((value, name) -> layers.add(choice(
                layer,
                "/" + (name.isBlank() ? value : name),
                "value " + value,
                PASSABLE_VALUE.matcher(name).matches() ? Level.Hint.PASSABLE : Level.Hint.SOLID,
                sink -> readCells(layer, found -> found == value, sink))));
    }

    private Level.Layer choice(Node layer, String part, String kind, Level.Hint hint, Level.Contents contents) {
        return new Level.Layer(
                room.name() + "/" + layer.text("name", "") + part, kind, !layer.flag("visible", true), hint, sink -> {
                    contents.readInto(sink);
                    sink.ground(inCells(room.box()));
                    sink.dependsOn(room.level().file());
                });
    }

    private void readCells(Node layer, IntPredicate solid, LevelSink sink) throws BadInputException {
        if (!layer.has("intGridCsv")) {
            throw layer.fault("it has no intGridCsv; save the project with LDtk 0.8 or later");
        }
        int width = layer.size("__cWid");
        long expected = (long) width * layer.size("__cHei");
        if (expected > Level.MOST_CELLS) {
            throw layer.fault("it has more than the limit of " + Counts.of(Level.MOST_CELLS, "cell"));
        }
        String values = layer.text("intGridCsv", "");
        long count = values.chars().filter(letter -> letter == ',').count();
        if (count != expected) {
            throw layer.fault("its intGridCsv has " + Counts.of(count, "value") + ", but " + width + " x "
                    + layer.size("__cHei") + " needs " + expected);
        }
        LevelSink.Cells cells = gridOf(layer, sink);
        for (int cell = 0, start = 0; cell < expected; cell++) {
            int end = values.indexOf(',', start);
            try {
                if (solid.test(Integer.parseInt(values, start, end, 10))) {
                    cells.add(cell % width, cell / width);
                }
            } catch (NumberFormatException e) {
                throw layer.fault("value " + (cell + 1) + " of its intGridCsv is "
                        + OneLine.quoted(values.substring(start, end)) + ", which is not a whole number");
            }
            start = end + 1;
        }
    }

    private void readTiles(Node layer, LevelSink sink) throws BadInputException {
        LevelSink.Cells cells = gridOf(layer, sink);
        int size = layer.size("__gridSize");
        double[] tiles = Room.tilesOf(layer);
        for (int at = 0; at < tiles.length; at += LdtkJson.TILE_NUMBERS) {
            cells.add((int) Math.floor(tiles[at] / size), (int) Math.floor(tiles[at + 1] / size));
        }
    }

    /** Levels share a grid where they can, so that a wall that runs from one into the next is one obstacle. */
    private LevelSink.Cells gridOf(Node layer, LevelSink sink) throws BadInputException {
        int size = layer.size("__gridSize");
        Point2D origin = room.originOf(layer);
        int firstColumn = (int) Math.floor(origin.getX() / size);
        int firstRow = (int) Math.floor(origin.getY() / size);
        LevelSink.Cells shared = sink.grid(new AffineTransform(
                size / cellPixels,
                0,
                0,
                size / cellPixels,
                (origin.getX() - (double) firstColumn * size) / cellPixels,
                (origin.getY() - (double) firstRow * size) / cellPixels));
        return (column, row) -> shared.add(firstColumn + column, firstRow + row);
    }

    private void readEntities(Node layer, List<Node> entities, LevelSink sink) throws BadInputException {
        Point2D origin = room.originOf(layer);
        for (Node entity : entities) {
            double[] place = Arrays.copyOf(entity.numbers("px"), 2);
            double[] pivot = Arrays.copyOf(entity.numbers("__pivot"), 2);
            int width = entity.size("width");
            int height = entity.size("height");
            sink.polygon(
                    entity.text("name", ""),
                    inCells(new Rectangle2D.Double(
                            origin.getX() + place[0] - pivot[0] * width,
                            origin.getY() + place[1] - pivot[1] * height,
                            width,
                            height)));
        }
    }

    private double[] inCells(Rectangle2D box) {
        return Arrays.stream(Points.rectangle(box.getX(), box.getY(), box.getWidth(), box.getHeight())
                        .toArray())
                .map(pixels -> pixels / cellPixels)
                .toArray();
    }
}
