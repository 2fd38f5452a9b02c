package org.example.sketch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.flockwright.files.BadInputException;
import org.flockwright.importer.format.Level;
import org.flockwright.importer.format.LevelFormat;
import org.flockwright.importer.format.LevelSink;

/** A level drawn in text: {@code #} is a solid cell, and {@code .} a free one. */
public final class SketchFormat implements LevelFormat {
    @Override
    public Level read(Path file) throws BadInputException {
        List<String> rows;
        try {
            rows = Files.readAllLines(file);
        } catch (IOException e) {
            throw BadInputException.cannot("read", file, e);
        }
        if (rows.isEmpty()) {
            throw new BadInputException(file, "the sketch is empty");
        }
        int width = rows.get(0).length();
        for (int row = 0; row < rows.size(); row++) {
            if (rows.get(row).length() != width || !rows.get(row).matches("[#.]+")) {
                throw new BadInputException(file, row + 1, "a row must be " + width + " of # and .");
            }
        }
        Level.Layer walls = new Level.Layer("walls", "cells", false, sink -> addWalls(rows, sink.grid(0, 0, 1)));
        return new Level(0, 0, width, rows.size(), List.of(walls));
    }

    private static void addWalls(List<String> rows, LevelSink.Cells cells) {
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < rows.get(row).length(); column++) {
                if (rows.get(row).charAt(column) == '#') {
                    cells.add(column, row);
                }
            }
        }
    }
}
