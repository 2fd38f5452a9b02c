package org.flockwright.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Small levels of our own, as text. */
public final class Levels {
    /** The names of the real Moving AI maps. */
    public static final List<String> REAL_MAPS = List.of(
            "arena",
            "maze-100-1",
            "random-100-33",
            "Berlin_0_256",
            "AR0500SR",
            "icecrown",
            "32room_000",
            "AcrosstheCape");

    private Levels() {}

    public static String movingAi(List<String> rows) {
        return "type octile\nheight " + rows.size() + "\nwidth " + rows.get(0).length() + "\nmap\n"
                + String.join("\n", rows) + "\n";
    }

    /** A Tiled map with a layer of grass, and the rows as a hidden layer called Collision. */
    public static String tmx(List<String> rows) {
        String size = "width=\"" + rows.get(0).length() + "\" height=\"" + rows.size() + "\"";
        String cells = String.join("\n", rows);
        return """
                <?xml version="1.0" encoding="UTF-8"?>
                <map orientation="orthogonal" %1$s tilewidth="16" tileheight="16">
                 <layer name="Grass" %1$s><data encoding="csv">%2$s</data></layer>
                 <layer name="Collision" %1$s visible="0"><data encoding="csv">%3$s</data></layer>
                </map>
                """.formatted(
                size, cells.replaceAll("[.@]", "1,"), cells.replace(".", "0,").replace("@", "2,"));
    }

    /** A town of 64 x 48 cells: blocks of houses, some with sealed yards, alleys one cell wide, and rubble. */
    public static List<String> town() {
        Random random = new Random(7);
        List<String> rows = new ArrayList<>();
        for (int z = 0; z < 48; z++) {
            StringBuilder row = new StringBuilder();
            for (int x = 0; x < 64; x++) {
                boolean house = x % 16 >= 5 && z % 16 >= 6 && x % 32 != 10;
                boolean yard = x % 32 >= 24 && x % 32 < 28 && z % 16 >= 9 && z % 16 < 12;
                row.append(house && !yard || random.nextInt(40) == 0 ? '@' : '.');
            }
            rows.add(row.toString());
        }
        return rows;
    }

    public static long blockedCells(List<String> rows) {
        return String.join("", rows)
                .chars()
                .filter(cell -> "@OTW".indexOf(cell) >= 0)
                .count();
    }
}
