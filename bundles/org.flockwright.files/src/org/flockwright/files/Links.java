package org.flockwright.files;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Follows what one file says about another, without leaving for a network. */
public final class Links {
    private static final Pattern SHARE = Pattern.compile("[/\\\\]{2,}([^/\\\\]*).*", Pattern.DOTALL);

    private Links() {}

    /** The plain file that a link leads to from the folder of another file, if there is one. */
    public static Optional<Path> follow(Path from, String link) {
        try {
            if (leavesForNetwork(from, link)) {
                return Optional.empty();
            }
            // A pipe or a device would be read without end.
            return Optional.of(from.resolveSibling(link.replace('\\', '/')).normalize())
                    .filter(Files::isRegularFile);
        } catch (InvalidPathException notAPathHere) {
            return Optional.empty();
        }
    }

    /** The same, for a file that must be there. */
    public static Path require(Path from, String link) throws BadInputException {
        return follow(from, link)
                .orElseThrow(() -> new BadInputException(link
                        + (leavesForNetwork(from, link)
                                ? ": a file on a server is not fetched; copy it, or map a drive to it"
                                : ": cannot read: no such file")));
    }

    /** Whether a link names a server, as two leading slashes do on Windows, other than the one that the file is on. */
    public static boolean leavesForNetwork(Path from, String link) {
        Optional<String> server = serverOf(link);
        return server.isPresent()
                && !server.equals(serverOf(from.toAbsolutePath().toString()));
    }

    private static Optional<String> serverOf(String path) {
        return Optional.of(SHARE.matcher(path)).filter(Matcher::matches).map(share -> share.group(1));
    }
}
