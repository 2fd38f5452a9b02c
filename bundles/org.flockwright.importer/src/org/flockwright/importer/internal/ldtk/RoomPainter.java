package org.flockwright.importer.internal.ldtk;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.flockwright.files.BadInputException;
import org.flockwright.importer.format.Scenery;
import org.flockwright.importer.internal.Node;
import org.flockwright.importer.internal.Sheets;

/**
 * Paints the background images and the tiles of levels.
 *
 * @param project the file that all links to pictures start from
 */
record RoomPainter(Scenery.Easel easel, Path project, double cellPixels) {
    void paint(List<Room> rooms) throws BadInputException {
        for (Room room : rooms) {
            paintBackground(room);
            List<Node> layers = new ArrayList<>(room.level().children("layer"));
            Collections.reverse(layers);
            for (Node layer : layers) {
                Optional<BufferedImage> sheet = easel.picture(project, layer.text("__tilesetRelPath", ""));
                if (sheet.isPresent() && layer.flag("visible", true)) {
                    paintTiles(room, layer, sheet.get());
                }
            }
        }
    }

    private void paintBackground(Room room) throws BadInputException {
        Optional<BufferedImage> image = easel.picture(project, room.level().text("bgRelPath", ""));
        Optional<Node> place = room.level().child("__bgPos");
        if (image.isPresent() && place.isPresent()) {
            double[] crop = Arrays.copyOf(place.get().numbers("cropRect"), 4);
            double[] scale = Arrays.copyOf(place.get().numbers("scale"), 2);
            double[] corner = Arrays.copyOf(place.get().numbers("topLeftPx"), 2);
            Sheets.cut(image.get(), new Rectangle2D.Double(crop[0], crop[1], crop[2], crop[3]))
                    .ifPresent(part -> easel.draw(
                            part,
                            placement(room.box().getX() + corner[0], room.box().getY() + corner[1], scale[0], scale[1]),
                            1));
        }
    }

    private void paintTiles(Room room, Node layer, BufferedImage sheet) throws BadInputException {
        Point2D origin = room.originOf(layer);
        int size = layer.size("__gridSize");
        double opacity = layer.number("__opacity", 1);
        double[] tiles = Room.tilesOf(layer);
        for (int at = 0; at < tiles.length; at += LdtkJson.TILE_NUMBERS) {
            int across = (int) tiles[at + 4] & 1;
            int down = (int) tiles[at + 4] >> 1 & 1;
            AffineTransform placement = placement(
                    origin.getX() + tiles[at] + across * size,
                    origin.getY() + tiles[at + 1] + down * size,
                    1 - 2 * across,
                    1 - 2 * down);
            double own = tiles[at + 5];
            Sheets.cut(sheet, new Rectangle2D.Double(tiles[at + 2], tiles[at + 3], size, size))
                    .ifPresent(tile -> easel.draw(tile, placement, opacity * own));
        }
    }

    private AffineTransform placement(double x, double y, double scaleX, double scaleY) {
        return new AffineTransform(scaleX / cellPixels, 0, 0, scaleY / cellPixels, x / cellPixels, y / cellPixels);
    }
}
