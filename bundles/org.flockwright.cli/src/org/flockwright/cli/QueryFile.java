package org.flockwright.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.flockwright.files.BadInputException;
import org.flockwright.files.Decimals;
import org.flockwright.files.OneLine;
import org.flockwright.files.TextFile;
import org.flockwright.runtime.paths.Position;

/** Reads the starts and goals of a CSV file, as people and spreadsheets save it. */
final class QueryFile {
    private static final List<String> COLUMNS = List.of("sx", "sy", "gx", "gy");
    private static final int MOST_TITLE_LINES = 20;

    /** One row, with its line in the file. */
    record Query(int line, Position from, Position to) {}

    private record Row(int line, List<String> cells) {}

    private QueryFile() {}

    static List<Query> read(Path file) throws BadInputException {
        String text = TextFile.readInAnyCodePage(file);
        for (char separator : ",;\t|".toCharArray()) {
            List<Row> rows = rowsOf(text, separator);
            for (int index = 0; index < Math.min(MOST_TITLE_LINES, rows.size()); index++) {
                List<String> names = rows.get(index).cells().stream()
                        .map(name -> name.toLowerCase(Locale.ROOT))
                        .toList();
                if (names.containsAll(COLUMNS)) {
                    return queriesOf(file, names, rows.subList(index + 1, rows.size()), separator);
                }
            }
        }
        throw new BadInputException(file, 1, "there is no header with the columns sx, sy, gx and gy; add one");
    }

    private static List<Query> queriesOf(Path file, List<String> names, List<Row> rows, char separator)
            throws BadInputException {
        if (COLUMNS.stream().anyMatch(name -> Collections.frequency(names, name) > 1)) {
            throw new BadInputException(file, "the header has one of sx, sy, gx and gy twice; remove one");
        }
        List<Query> queries = new ArrayList<>();
        for (Row row : rows) {
            if (row.cells().stream().skip(names.size()).anyMatch(cell -> !cell.isEmpty())) {
                throw new BadInputException(
                        file,
                        row.line(),
                        "the row has more cells than the header; write numbers with a decimal point, or separate cells with semicolons");
            }
            double[] values = new double[COLUMNS.size()];
            for (int column = 0; column < values.length; column++) {
                int place = names.indexOf(COLUMNS.get(column));
                values[column] = number(
                        file,
                        row,
                        COLUMNS.get(column),
                        place < row.cells().size() ? row.cells().get(place) : "",
                        separator);
            }
            queries.add(new Query(row.line(), new Position(values[0], values[1]), new Position(values[2], values[3])));
        }
        return queries;
    }

    private static double number(Path file, Row row, String column, String cell, char separator)
            throws BadInputException {
        try {
            if (separator == ',' && cell.matches("-?[1-9][0-9]{0,2},[0-9]{3}")) {
                throw new IllegalArgumentException(
                        OneLine.quoted(cell) + " may be thousands or a fraction; write it without the comma");
            }
            double value = Decimals.parse(cell.replace(',', '.'));
            if (!(Math.abs(value) <= 1e6)) {
                throw new IllegalArgumentException(OneLine.quoted(cell) + " is no place in a level");
            }
            return value;
        } catch (IllegalArgumentException e) {
            throw new BadInputException(file, row.line(), column + ": " + e.getMessage());
        }
    }

    /** Leaves out the rows that are blank. A quoted cell may hold separators and line breaks. */
    private static List<Row> rowsOf(String text, char separator) {
        List<Row> rows = new ArrayList<>();
        List<String> cells = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        boolean quoted = false;
        int line = 1;
        for (char letter : (text + "\n").toCharArray()) {
            if (letter == '"' && (quoted || cell.toString().isBlank() || cell.charAt(cell.length() - 1) == '"')) {
                quoted = !quoted;
                cell.append(letter);
            } else if (!quoted && (letter == separator || letter == '\n')) {
                cells.add(cell.toString().replaceAll("^[\"\\h]+|[\"\\h]+$", ""));
                cell.setLength(0);
            } else {
                cell.append(letter);
            }
            if (letter == '\n' && !quoted) {
                rows.add(new Row(line, List.copyOf(cells)));
                cells.clear();
            }
            line += letter == '\n' ? 1 : 0;
        }
        if (quoted) {
            rows.add(new Row(line - 1, List.of("a quotation mark that is not closed")));
        }
        return rows.stream()
                .filter(row -> !row.cells().stream().allMatch(String::isEmpty))
                .toList();
    }
}
