package org.flockwright.exporter.internal;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flockwright.files.BadInputException;
import org.flockwright.files.Digests;

/** Lists the files that exports wrote into a folder, each with a checksum that tells whether it was edited since. */
final class Ledger {
    static final String NAME = ".flockwright-export";

    private static final String HEADING =
            "# The files that Flockwright wrote here. Keep this list with them, also in version control.\n";
    private static final Pattern ENTRY = Pattern.compile("([0-9a-f]{64})  (.+)");

    final SortedMap<String, String> checksums = new TreeMap<>();

    /** Takes the checksum of what is written to it. It skips carriage returns, since version control changes line ends. */
    static final class Checksum extends FilterOutputStream {
        private final MessageDigest digest;

        Checksum(OutputStream out) {
            super(out);
            digest = Digests.sha256();
        }

        @Override
        public void write(int value) throws IOException {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int from, int length) throws IOException {
            out.write(bytes, from, length);
            for (int at = from; at < from + length; at++) {
                if (bytes[at] != '\r') {
                    digest.update(bytes[at]);
                }
            }
        }

        String finish() {
            return HexFormat.of().formatHex(digest.digest());
        }
    }

    /** A line that makes no sense, as after a merge, is passed over. Its file then counts as somebody else's. */
    Ledger(Path folder) throws BadInputException {
        Path file = folder.resolve(NAME);
        try {
            String text = Files.isRegularFile(file) ? new String(Files.readAllBytes(file), StandardCharsets.UTF_8) : "";
            text.lines()
                    .map(ENTRY::matcher)
                    .filter(Matcher::matches)
                    .forEach(entry -> checksums.put(entry.group(2), entry.group(1)));
        } catch (IOException e) {
            throw BadInputException.cannot("read", file, e);
        }
    }

    static String checksumOf(Path file) throws BadInputException {
        try (Checksum checksum = new Checksum(OutputStream.nullOutputStream())) {
            Files.copy(file, checksum);
            return checksum.finish();
        } catch (IOException e) {
            throw BadInputException.cannot("read", file, e);
        }
    }

    void writeTo(OutputStream out) throws IOException {
        StringBuilder text = new StringBuilder(HEADING);
        checksums.forEach((path, checksum) ->
                text.append(checksum).append("  ").append(path).append('\n'));
        out.write(text.toString().getBytes(StandardCharsets.UTF_8));
    }
}
