package org.flockwright.importer.internal.tiled;

import io.airlift.compress.MalformedInputException;
import io.airlift.compress.zstd.ZstdInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.Base64;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;
import org.flockwright.files.BadInputException;
import org.flockwright.files.OneLine;
import org.flockwright.importer.format.Level;
import org.flockwright.importer.format.LevelSink;

/** Decodes a tile layer in any of Tiled's encodings. Every cell with a tile in it is solid. */
final class TileLayer {
    /** The top four bits of a tile id flip and rotate it. */
    static final long TILE_BITS = 0x0FFFFFFFL;

    static final long MOST_ID = 0xFFFFFFFFL;

    private final Node layer;
    private final Optional<Node> data;

    private final boolean infinite;

    TileLayer(Node layer, boolean infinite) {
        this.infinite = infinite;
        this.layer = layer;
        data = layer.child("data");
    }

    void measureChunks(DoubleConsumer columns, DoubleConsumer rows) throws BadInputException {
        for (Node chunk : chunks()) {
            columns.accept(corner(chunk, "x"));
            columns.accept(corner(chunk, "x") + chunk.size("width"));
            rows.accept(corner(chunk, "y"));
            rows.accept(corner(chunk, "y") + chunk.size("height"));
        }
    }

    void readInto(LevelSink.Cells cells) throws BadInputException {
        Node whole = data.orElseThrow(() -> layer.fault("it has no data"));
        long budget = Level.MOST_CELLS;
        for (Node chunk : chunks()) {
            budget -= readBlock(chunk, chunk, budget, corner(chunk, "x"), corner(chunk, "y"), cells);
        }
        if (chunks().isEmpty() && !(infinite && whole.xml().text().isBlank())) {
            readBlock(layer, whole, budget, 0, 0, cells);
        }
    }

    private List<Node> chunks() {
        return data.map(node -> node.children("chunk")).orElse(List.of());
    }

    private static int corner(Node chunk, String axis) throws BadInputException {
        return (int) chunk.whole(axis, -Level.MOST_CELLS, Level.MOST_CELLS);
    }

    /** Reads one rectangle of tiles, and returns how many cells it has. */
    private long readBlock(Node sized, Node tiles, long budget, int firstColumn, int firstRow, LevelSink.Cells cells)
            throws BadInputException {
        int width = sized.size("width");
        long expected = (long) width * sized.size("height");
        if (expected > budget) {
            throw layer.fault("it has more than the limit of " + Level.MOST_CELLS + " cells");
        }
        BitSet filled = new BitSet();
        int count = decode(tiles, (int) expected, filled);
        if (count != expected) {
            throw layer.fault("its data has " + (count > expected ? "more than " + expected : count) + " tiles, but "
                    + width + " x " + sized.size("height") + " needs " + expected);
        }
        filled.stream().forEach(index -> cells.add(firstColumn + index % width, firstRow + index / width));
        return expected;
    }

    /** Marks the cells that have a tile, and returns how many cells there are, or more than expected. */
    private int decode(Node tiles, int expected, BitSet filled) throws BadInputException {
        String encoding = coding("encoding");
        return switch (encoding) {
            case "" -> decodeElements(tiles, filled);
            case "csv" -> decodeCsv(tiles, filled);
            case "base64" -> decodeBinary(tiles, expected, filled);
            default -> throw layer.fault("the encoding " + OneLine.quoted(encoding) + " is unknown; use csv or base64");
        };
    }

    private String coding(String attribute) {
        return data.orElseThrow().text(attribute, "").strip().toLowerCase(Locale.ROOT);
    }

    private static int decodeElements(Node tiles, BitSet filled) throws BadInputException {
        int count = 0;
        for (Node tile : tiles.children("tile")) {
            filled.set(count++, tile.has("gid") && (tile.whole("gid", 0, MOST_ID) & TILE_BITS) != 0);
        }
        return count;
    }

    private int decodeCsv(Node tiles, BitSet filled) throws BadInputException {
        String text = tiles.xml().text();
        Matcher value = Pattern.compile("[^,\\s]+").matcher(text);
        int count = 0;
        while (value.find()) {
            try {
                filled.set(count, (Integer.parseUnsignedInt(text, value.start(), value.end(), 10) & TILE_BITS) != 0);
                count++;
            } catch (NumberFormatException e) {
                int line = tiles.xml().line()
                        + (int) text.chars()
                                .limit(value.start())
                                .filter(letter -> letter == '\n')
                                .count();
                throw new BadInputException(
                        layer.file(),
                        line,
                        "layer " + OneLine.quoted(layer.text("name", "")) + ": tile " + (count + 1) + " is "
                                + OneLine.quoted(value.group()) + ", which is not a tile id");
            }
        }
        return count;
    }

    private int decodeBinary(Node tiles, int expected, BitSet filled) throws BadInputException {
        byte[] packed;
        try {
            packed = Base64.getDecoder().decode(tiles.xml().text().replaceAll("\\s+", ""));
        } catch (IllegalArgumentException e) {
            throw layer.fault("its data is not base64");
        }
        try (InputStream in = inflate(new ByteArrayInputStream(packed))) {
            // Reading no more than is needed keeps a small file from inflating without end.
            IntBuffer ids = ByteBuffer.wrap(in.readNBytes(Integer.BYTES * (expected + 1)))
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asIntBuffer();
            for (int index = 0; index < ids.limit(); index++) {
                filled.set(index, (ids.get(index) & TILE_BITS) != 0);
            }
            return ids.limit();
        } catch (IOException
                | MalformedInputException
                | IndexOutOfBoundsException
                | IllegalArgumentException
                | IllegalStateException e) {
            throw layer.fault("its " + coding("compression") + " data is damaged");
        }
    }

    private InputStream inflate(InputStream packed) throws IOException, BadInputException {
        String compression = coding("compression");
        return switch (compression) {
            case "" -> packed;
            case "zlib" -> new InflaterInputStream(packed);
            case "gzip" -> new GZIPInputStream(packed);
            case "zstd" -> new ZstdInputStream(packed);
            default ->
                throw layer.fault(
                        "the compression " + OneLine.quoted(compression) + " is unknown; use zlib, gzip or zstd");
        };
    }
}
