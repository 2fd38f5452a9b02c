package org.flockwright.importer.internal.tiled;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.flockwright.files.BadInputException;
import org.flockwright.importer.format.Scenery;
import org.flockwright.importer.internal.Node;
import org.flockwright.importer.internal.Sheets;

/** Paints the tiles, tile objects and images of the visible layers. */
final class MapPainter {
    /** More would take too long, and be too small to see. */
    private static final int MOST_PAINTED = 4_000_000;

    private record Stamp(BufferedImage picture, AffineTransform placement) {}

    private final Scenery.Easel easel;
    private final Rectangle2D mapBox;
    private int painted;

    MapPainter(Scenery.Easel easel, Rectangle2D mapBox) {
        this.easel = easel;
        this.mapBox = mapBox;
    }

    void paint(List<MapLayer> layers, Map<MapLayer, TileLayer> tileLayers) throws BadInputException {
        for (MapLayer layer : layers.stream().filter(each -> !each.hidden()).toList()) {
            switch (layer.node().name()) {
                case "layer" -> paintTiles(layer, tileLayers.get(layer));
                case "objectgroup" -> paintObjects(layer);
                default -> paintImage(layer);
            }
        }
    }

    private void paintTiles(MapLayer layer, TileLayer tiles) throws BadInputException {
        Map<Integer, Optional<Stamp>> stamps = new HashMap<>();
        tiles.forEach((column, row, id) -> {
            if (!stamps.containsKey(id) && stamps.size() < TileLayer.MOST_REMEMBERED) {
                Optional<Tile> tile = layer.tilesets().find(id);
                Optional<BufferedImage> picture = tile.isPresent() ? pictureOf(tile.get()) : Optional.empty();
                stamps.put(
                        id,
                        picture.isPresent()
                                ? Optional.of(
                                        new Stamp(picture.get(), tile.get().placementInCell(id, layer.lattice())))
                                : Optional.empty());
            }
            stamps.getOrDefault(id, Optional.empty())
                    .ifPresent(stamp -> draw(stamp, layer.toLevel(column, row), layer));
        });
    }

    private void paintObjects(MapLayer layer) throws BadInputException {
        List<Map.Entry<Double, Stamp>> stamps = new ArrayList<>();
        for (Node instance : layer.node().children("object")) {
            MapObject object = new MapObject(
                    layer.templates().completed(instance), layer.lattice().objectsToPixels());
            Optional<Tile> tile = object.node().flag("visible", true)
                    ? layer.templates().numberingOf(instance, layer.tilesets()).find(object.tileId())
                    : Optional.empty();
            Optional<BufferedImage> picture = tile.isPresent() ? pictureOf(tile.get()) : Optional.empty();
            if (picture.isPresent()) {
                stamps.add(Map.entry(
                        object.node().number("y", 0),
                        new Stamp(picture.get(), object.placement(tile.get(), layer.isIsometric()))));
            }
        }
        if (!layer.node().text("draworder", "topdown").equals("index")) {
            stamps.sort(Map.Entry.comparingByKey());
        }
        stamps.forEach(stamp -> draw(stamp.getValue(), layer.toLevel(), layer));
    }

    private void paintImage(MapLayer layer) {
        Optional<Node> image = layer.node().child("image");
        image.flatMap(this::load)
                .map(picture -> keyed(picture, image.get()))
                .ifPresent(picture -> repeats(
                                layer.node().flag("repeaty", false),
                                mapBox.getMinY() - layer.offsetY(),
                                mapBox.getHeight(),
                                picture.getHeight())
                        .forEach(y -> repeats(
                                        layer.node().flag("repeatx", false),
                                        mapBox.getMinX() - layer.offsetX(),
                                        mapBox.getWidth(),
                                        picture.getWidth())
                                .forEach(x -> draw(
                                        new Stamp(picture, AffineTransform.getTranslateInstance(x, y)),
                                        layer.toLevel(),
                                        layer))));
    }

    /** Where the copies of a picture start, to cover a stretch. */
    private static DoubleStream repeats(boolean repeated, double from, double length, int size) {
        return repeated
                ? DoubleStream.iterate(Math.floor(from / size) * size, at -> at < from + length, at -> at + size)
                        .limit((long) Math.sqrt(MOST_PAINTED))
                : DoubleStream.of(0);
    }

    private void draw(Stamp stamp, AffineTransform toLevel, MapLayer layer) {
        if (painted++ < MOST_PAINTED) {
            toLevel.concatenate(stamp.placement());
            easel.draw(stamp.picture(), toLevel, layer.opacity());
        }
    }

    private Optional<BufferedImage> pictureOf(Tile tile) throws BadInputException {
        Optional<Node> own = tile.own().flatMap(node -> node.child("image"));
        Optional<Node> image = own.or(() -> tile.tileset().child("image"));
        Optional<BufferedImage> sheet = image.flatMap(this::load);
        if (sheet.isEmpty() || tile.width() < 1 || tile.height() < 1) {
            return Optional.empty();
        }
        Rectangle2D part = own.isPresent()
                ? new Rectangle2D.Double(
                        tile.own().get().count("x"), tile.own().get().count("y"), tile.width(), tile.height())
                : placeOnSheet(tile, sheet.get());
        return Sheets.cut(sheet.get(), part).map(picture -> keyed(picture, image.get()));
    }

    private static Rectangle2D placeOnSheet(Tile tile, BufferedImage sheet) throws BadInputException {
        int margin = tile.tileset().count("margin");
        int spacing = tile.tileset().count("spacing");
        int columns = (int) Math.max(1, (sheet.getWidth() - margin + spacing) / (tile.width() + spacing));
        return new Rectangle2D.Double(
                margin + tile.number() % columns * (tile.width() + spacing),
                margin + tile.number() / columns * (tile.height() + spacing),
                tile.width(),
                tile.height());
    }

    private Optional<BufferedImage> load(Node image) {
        return easel.picture(image.file(), image.text("source", ""));
    }

    private static BufferedImage keyed(BufferedImage picture, Node image) {
        String key = image.text("trans", "").replace("#", "");
        return key.matches("\\p{XDigit}{6}") ? Sheets.withoutColor(picture, Integer.parseInt(key, 16)) : picture;
    }
}
