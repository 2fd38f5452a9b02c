package org.flockwright.importer.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.flockwright.files.BadInputException;
import org.flockwright.files.Decimals;
import org.flockwright.files.OneLine;
import org.flockwright.files.TextFile;
import org.flockwright.importer.format.Level;
import org.flockwright.importer.format.LevelFormat;
import org.flockwright.importer.format.LevelSink;

/** Reads the grid maps of the Moving AI pathfinding benchmarks. */
public final class MovingAiFormat implements LevelFormat {
    private static final String FREE = ".GS";
    private static final String BLOCKED = "@OTW";

    /** A line that is not blank, with its number in the file. */
    private record Line(int number, String text) {}

    @Override
    public Level read(Path file) throws BadInputException {
        List<Line> lines = new ArrayList<>();
        String[] texts = TextFile.read(file).split("\n");
        for (int index = 0; index < texts.length; index++) {
            if (!texts[index].isBlank()) {
                lines.add(new Line(index + 1, texts[index].strip()));
            }
        }
        Map<String, Integer> size = new HashMap<>();
        List<Line> rows = lines.subList(readHeader(file, lines, size), lines.size());
        int width = size.get("width");
        int height = size.get("height");
        if ((long) width * height > Level.MOST_CELLS) {
            throw new BadInputException(
                    file, "the map has " + width + " x " + height + " cells, and the limit is " + Level.MOST_CELLS);
        }
        if (rows.size() != height) {
            Line place = rows.size() > height ? rows.get(height) : lines.get(lines.size() - 1);
            throw new BadInputException(
                    file,
                    place.number(),
                    "the header gives a height of " + height + ", but the map has " + rows.size() + " rows");
        }
        return new Level(
                0,
                0,
                width,
                height,
                List.of(new Level.Layer("Blocked", "cells", false, sink -> readRows(file, rows, width, sink))));
    }

    /** Fills in the width and height, and returns the index of the first row. */
    private static int readHeader(Path file, List<Line> lines, Map<String, Integer> size) throws BadInputException {
        for (int index = 0; index < lines.size(); index++) {
            Line line = lines.get(index);
            String[] words = line.text().toLowerCase(Locale.ROOT).split("\\s+", 2);
            if (words[0].equals("width") || words[0].equals("height")) {
                try {
                    size.put(words[0], (int)
                            Decimals.parseWhole(words.length == 2 ? words[1] : "", 1, Level.MOST_CELLS));
                } catch (IllegalArgumentException e) {
                    throw new BadInputException(file, line.number(), words[0] + ": " + e.getMessage());
                }
            } else if (words[0].equals("map") && size.size() == 2) {
                return index + 1;
            } else if (!words[0].equals("type")) {
                throw new BadInputException(
                        file,
                        line.number(),
                        "a Moving AI map starts with the lines type, height, width and map, but here is "
                                + OneLine.quoted(line.text()));
            }
        }
        throw new BadInputException(
                file, lines.get(lines.size() - 1).number(), "the file ends before the line \"map\"");
    }

    private static void readRows(Path file, List<Line> rows, int width, LevelSink sink) throws BadInputException {
        LevelSink.Cells cells = sink.grid(0, 0, 1);
        for (int row = 0; row < rows.size(); row++) {
            Line line = rows.get(row);
            if (line.text().length() != width) {
                throw new BadInputException(
                        file,
                        line.number(),
                        "the row has " + line.text().length() + " cells, but the header gives a width of " + width);
            }
            for (int column = 0; column < width; column++) {
                char terrain = Character.toUpperCase(line.text().charAt(column));
                if (BLOCKED.indexOf(terrain) >= 0) {
                    cells.add(column, row);
                } else if (FREE.indexOf(terrain) < 0) {
                    throw new BadInputException(
                            file,
                            line.number(),
                            "column " + (column + 1) + " has "
                                    + OneLine.quoted(line.text().substring(column, column + 1))
                                    + "; free cells are one of " + FREE + " and blocked ones one of " + BLOCKED);
                }
            }
        }
    }
}
