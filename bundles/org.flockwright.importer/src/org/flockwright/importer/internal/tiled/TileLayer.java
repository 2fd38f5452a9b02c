package org.flockwright.importer.internal.tiled;

import io.airlift.compress.MalformedInputException;
import io.airlift.compress.zstd.ZstdInputStream;
import java.awt.Rectangle;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;
import org.flockwright.files.BadInputException;
import org.flockwright.files.Counts;
import org.flockwright.files.OneLine;
import org.flockwright.importer.format.Level;
import org.flockwright.importer.internal.Node;

/** Decodes a tile layer in any of Tiled's encodings. */
final class TileLayer {
    /** The top four bits of a tile id flip and rotate it. */
    static final int TILE_BITS = 0x0FFFFFFF;

    static final long MOST_ID = 0xFFFFFFFFL;

    /** How many different ids of a layer are worth remembering something about. */
    static final int MOST_REMEMBERED = 100_000;

    private static final Pattern CSV_VALUE = Pattern.compile("[^,\\s]+");
    private static final int BUFFER_BYTES = 1 << 12;

    /** Receives the cells that have a tile. */
    @FunctionalInterface
    interface Visitor {
        void visit(int column, int row, int id) throws BadInputException;
    }

    /** A rectangle of cells that is being filled, row by row. */
    private final class Block {
        private final Rectangle place;
        private final Visitor visitor;
        private int count;

        Block(Rectangle place, Visitor visitor) {
            this.place = place;
            this.visitor = visitor;
        }

        void add(int id) throws BadInputException {
            if (count == place.width * place.height) {
                throw wrongCount("more than " + count);
            }
            if ((id & TILE_BITS) != 0) {
                visitor.visit(place.x + count % place.width, place.y + count / place.width, id);
            }
            count++;
        }

        BadInputException wrongCount(String found) {
            return layer.fault("its data has " + found + " tiles, but " + place.width + " x " + place.height + " needs "
                    + place.width * place.height);
        }
    }

    private final Node layer;
    private final Optional<Node> data;
    private final List<Node> chunks;
    private final List<Rectangle> chunkPlaces = new ArrayList<>();
    private final boolean infinite;

    TileLayer(Node layer, boolean infinite) throws BadInputException {
        this.infinite = infinite;
        this.layer = layer;
        data = layer.child("data");
        chunks = data.map(node -> node.children("chunk")).orElse(List.of());
        for (Node chunk : chunks) {
            chunkPlaces.add(
                    new Rectangle(corner(chunk, "x"), corner(chunk, "y"), chunk.size("width"), chunk.size("height")));
        }
    }

    private static int corner(Node chunk, String axis) throws BadInputException {
        return (int) chunk.whole(axis, -Level.MOST_CELLS, Level.MOST_CELLS);
    }

    List<Rectangle> chunkPlaces() {
        return chunkPlaces;
    }

    double cellCount() throws BadInputException {
        return chunks.isEmpty()
                ? (double) layer.count("width") * layer.count("height")
                : chunkPlaces.stream()
                        .mapToDouble(place -> place.getWidth() * place.getHeight())
                        .sum();
    }

    void forEach(Visitor visitor) throws BadInputException {
        Node whole = data.orElseThrow(() -> layer.fault("it has no data"));
        if (cellCount() > Level.MOST_CELLS) {
            throw layer.fault("it has more than the limit of " + Counts.of(Level.MOST_CELLS, "cell"));
        }
        for (int chunk = 0; chunk < chunks.size(); chunk++) {
            decode(chunks.get(chunk), new Block(chunkPlaces.get(chunk), visitor));
        }
        if (chunks.isEmpty() && !(infinite && whole.xml().text().isBlank())) {
            decode(whole, new Block(new Rectangle(layer.size("width"), layer.size("height")), visitor));
        }
    }

    private void decode(Node tiles, Block block) throws BadInputException {
        String encoding = coding("encoding");
        switch (encoding) {
            case "" -> decodeElements(tiles, block);
            case "csv" -> decodeCsv(tiles, block);
            case "base64" -> decodeBinary(tiles, block);
            default -> throw layer.fault("the encoding " + OneLine.quoted(encoding) + " is unknown; use csv or base64");
        }
        if (block.count < block.place.width * block.place.height) {
            throw block.wrongCount(Integer.toString(block.count));
        }
    }

    private String coding(String attribute) {
        return data.orElseThrow().text(attribute, "").strip().toLowerCase(Locale.ROOT);
    }

    private static void decodeElements(Node tiles, Block block) throws BadInputException {
        for (Node tile : tiles.children("tile")) {
            block.add(tile.has("gid") ? (int) tile.whole("gid", 0, MOST_ID) : 0);
        }
    }

    private void decodeCsv(Node tiles, Block block) throws BadInputException {
        String text = tiles.xml().text();
        Matcher value = CSV_VALUE.matcher(text);
        while (value.find()) {
            int id;
            try {
                id = Integer.parseUnsignedInt(text, value.start(), value.end(), 10);
            } catch (NumberFormatException e) {
                int line = tiles.xml().line()
                        + (int) text.chars()
                                .limit(value.start())
                                .filter(letter -> letter == '\n')
                                .count();
                throw new BadInputException(
                        layer.file(),
                        line,
                        "layer " + OneLine.quoted(layer.text("name", "")) + ": tile " + (block.count + 1) + " is "
                                + OneLine.quoted(value.group()) + ", which is not a tile id");
            }
            block.add(id);
        }
    }

    private void decodeBinary(Node tiles, Block block) throws BadInputException {
        byte[] packed;
        try {
            packed = Base64.getDecoder().decode(tiles.xml().text().replaceAll("\\s+", ""));
        } catch (IllegalArgumentException e) {
            throw layer.fault("its data is not base64");
        }
        // Reading a little at a time keeps a small file from inflating without end.
        try (InputStream in = inflate(new ByteArrayInputStream(packed))) {
            for (IntBuffer ids = nextIds(in); ids.hasRemaining(); ids = nextIds(in)) {
                while (ids.hasRemaining()) {
                    block.add(ids.get());
                }
            }
        } catch (IOException e) {
            throw layer.fault("its " + coding("compression") + " data is damaged");
        }
    }

    private static IntBuffer nextIds(InputStream in) throws IOException {
        try {
            return ByteBuffer.wrap(in.readNBytes(BUFFER_BYTES))
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asIntBuffer();
        } catch (MalformedInputException
                | IndexOutOfBoundsException
                | IllegalArgumentException
                | IllegalStateException
                | ArithmeticException e) {
            throw new IOException(e);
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
