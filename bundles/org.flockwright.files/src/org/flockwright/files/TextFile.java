package org.flockwright.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a user's text file in the encoding that the file itself shows. Every reader of text starts here. */
public final class TextFile {
    private static final int MOST_MEGABYTES = 64;
    private static final Pattern DECLARED_ENCODING =
            Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([\\w.-]+)[\"']");
    private static final Pattern CONFLICT_MARKER = Pattern.compile("^<{7} ", Pattern.MULTILINE);

    private TextFile() {}

    /** The file's text, without a byte-order mark and with every line ending as {@code \n}. */
    public static String read(Path file) throws BadInputException {
        return read(file, false);
    }

    /** Like {@link #read(Path)}, for a file of which only the ASCII matters, so that any code page will do. */
    public static String readInAnyCodePage(Path file) throws BadInputException {
        return read(file, true);
    }

    private static String read(Path file, boolean anyCodePage) throws BadInputException {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file, "this is a folder, not a file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return read(file, in, anyCodePage);
        } catch (IOException e) {
            throw BadInputException.cannot("read", file, e);
        }
    }

    /** Like {@link #read(Path)}, for a stream; the path only names it in messages. */
    public static String read(Path name, InputStream in) throws IOException, BadInputException {
        return read(name, in, false);
    }

    private static byte[] bytesOf(Path name, InputStream in) throws IOException, BadInputException {
        byte[] bytes = in.readNBytes((MOST_MEGABYTES << 20) + 1);
        if (bytes.length > MOST_MEGABYTES << 20) {
            throw new BadInputException(name, "the file is larger than the limit of " + MOST_MEGABYTES + " MB");
        }
        return bytes;
    }

    private static String read(Path name, InputStream in, boolean anyCodePage) throws IOException, BadInputException {
        String text = decode(name, bytesOf(name, in), anyCodePage)
                .replace("\r\n", "\n")
                .replace('\r', '\n');
        // Old DOS tools end a file with Ctrl-Z.
        text = text.substring(text.startsWith("\uFEFF") ? 1 : 0, text.length() - (text.endsWith("\u001A") ? 1 : 0));
        if (text.isBlank()) {
            throw new BadInputException(name, "the file is empty");
        }
        Matcher conflict = CONFLICT_MARKER.matcher(text);
        if (text.contains("<<<<<<< ") && conflict.find()) {
            throw new BadInputException(
                    name,
                    lineAt(text, conflict.start()),
                    "the file has a merge conflict; resolve it and remove the markers");
        }
        return text;
    }

    private static String decode(Path name, byte[] bytes, boolean anyCodePage) throws BadInputException {
        Charset charset = charsetOf(bytes);
        CharBuffer text = CharBuffer.allocate(bytes.length);
        CoderResult result = charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true);
        text.flip();
        if (result.isError() && anyCodePage && charset.equals(StandardCharsets.UTF_8)) {
            return new String(bytes, charset);
        } else if (result.isError()) {
            throw new BadInputException(
                    name,
                    lineAt(text, text.length()),
                    "this is not " + charset.name() + " text; save the file as UTF-8");
        }
        return text.toString();
    }

    private static Charset charsetOf(byte[] bytes) {
        // Every format that we read is mostly ASCII, so zero bytes give a wide encoding away without a mark.
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        if (start.matches("fffe0000|..000000")) {
            return Charset.forName("UTF-32LE");
        } else if (start.matches("0000feff|000000..")) {
            return Charset.forName("UTF-32BE");
        } else if (start.matches("fffe.*|..00..00") || isOftenZero(bytes, 1)) {
            return StandardCharsets.UTF_16LE;
        } else if (start.matches("feff.*|00..00..") || isOftenZero(bytes, 0)) {
            return StandardCharsets.UTF_16BE;
        }
        Matcher declared = DECLARED_ENCODING.matcher(
                new String(bytes, 0, Math.min(200, bytes.length), StandardCharsets.ISO_8859_1));
        // A declaration that could be read byte by byte is wrong if it names a wide encoding.
        boolean narrow = declared.lookingAt()
                && declared.group(1).matches("(?i)(?!utf)[a-z].*")
                && Charset.isSupported(declared.group(1));
        return narrow ? Charset.forName(declared.group(1)) : StandardCharsets.UTF_8;
    }

    /** Looks at every other byte of the start. */
    private static boolean isOftenZero(byte[] bytes, int first) {
        int pairs = Math.min(100, bytes.length / 2);
        return IntStream.range(0, pairs)
                        .filter(pair -> bytes[2 * pair + first] == 0 && bytes[2 * pair + 1 - first] != 0)
                        .count()
                > pairs / 2;
    }

    private static int lineAt(CharSequence text, int index) {
        return 1
                + (int) text.chars()
                        .limit(index)
                        .filter(letter -> letter == '\n')
                        .count();
    }
}
