package org.flockwright.importer.internal.ldtk;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.flockwright.files.BadInputException;
import org.flockwright.importer.internal.Node;

/**
 * One level of an LDtk project, placed among the others.
 *
 * @param name with that of its world, if there are several
 * @param box in pixels
 */
record Room(String name, Node level, Rectangle2D box) {
    /** Between levels that have no place of their own, in cells. */
    private static final int GAP = 2;

    /** Worlds, and the floors of a world, would lie on top of each other, so each further one goes below the last. */
    static List<Room> allOf(Node project, int cellPixels) throws BadInputException {
        List<Node> worlds = project.children("world").isEmpty() ? List.of(project) : project.children("world");
        List<Room> rooms = new ArrayList<>();
        for (Node world : worlds) {
            Map<Double, List<Room>> floors =
                    new TreeMap<>(Comparator.<Double>comparingDouble(Math::abs).thenComparing(depth -> depth));
            for (Room room : laidOut(world, worlds.size() > 1 ? world.text("name", "") + "/" : "", cellPixels)) {
                floors.computeIfAbsent(room.level().number("worldDepth", 0) + 0.0, depth -> new ArrayList<>())
                        .add(room);
            }
            for (List<Room> floor : floors.values()) {
                double down = rooms.isEmpty()
                        ? 0
                        : beyond(boxOf(rooms).getMaxY() - boxOf(floor).getMinY(), cellPixels);
                floor.forEach(room -> room.box()
                        .setRect(
                                room.box().getX(),
                                room.box().getY() + down,
                                room.box().getWidth(),
                                room.box().getHeight()));
                rooms.addAll(floor);
            }
        }
        return rooms;
    }

    private static List<Room> laidOut(Node world, String prefix, int cellPixels) throws BadInputException {
        String layout = world.text("worldLayout", "Free");
        List<Room> rooms = new ArrayList<>();
        double along = 0;
        for (Node level : world.children("level")) {
            Rectangle2D box = new Rectangle2D.Double(
                    level.number("worldX", 0), level.number("worldY", 0), level.size("pxWid"), level.size("pxHei"));
            if (layout.startsWith("Linear")) {
                boolean across = layout.endsWith("Horizontal");
                box.setRect(across ? along : 0, across ? 0 : along, box.getWidth(), box.getHeight());
                along = beyond(across ? box.getMaxX() : box.getMaxY(), cellPixels);
            }
            boolean separate =
                    level.has("externalRelPath") && level.children("layer").isEmpty();
            rooms.add(new Room(
                    prefix + level.text("name", ""),
                    separate ? LdtkJson.read(level.linked("externalRelPath"), "level") : level,
                    box));
        }
        return rooms;
    }

    private static double beyond(double pixels, int cellPixels) {
        return (Math.ceil(pixels / cellPixels) + GAP) * cellPixels;
    }

    static Rectangle2D boxOf(List<Room> rooms) {
        return rooms.stream().map(Room::box).reduce(Rectangle2D::createUnion).orElseThrow();
    }

    /** Where the top-left corner of one of its layers lies, in pixels. */
    Point2D originOf(Node layer) throws BadInputException {
        return new Point2D.Double(
                box.getX() + layer.number("__pxTotalOffsetX", 0), box.getY() + layer.number("__pxTotalOffsetY", 0));
    }

    static double[] tilesOf(Node layer) throws BadInputException {
        double[] tiles = layer.numbers("tiles");
        if (tiles.length % LdtkJson.TILE_NUMBERS != 0) {
            throw layer.fault("each tile needs two numbers in px and two in src");
        }
        return tiles;
    }
}
