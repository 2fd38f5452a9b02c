package org.flockwright.ui.document;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.flockwright.ui.Remembered;

/** The scenes that were opened or saved last, newest first. */
public final class RecentFiles {
    private static final String KEY = "files";
    private static final int MOST = 10;

    private RecentFiles() {}

    public static List<Path> all() {
        return Stream.of(Objects.requireNonNullElse(settings().getArray(KEY), new String[0]))
                .map(Path::of)
                .toList();
    }

    /** The folder that a file dialog should start in. */
    public static String folder() {
        return all().stream()
                .findFirst()
                .map(Path::getParent)
                .orElse(Path.of("").toAbsolutePath())
                .toString();
    }

    static void add(Path file) {
        settings()
                .put(
                        KEY,
                        Stream.concat(Stream.of(file), all().stream())
                                .distinct()
                                .limit(MOST)
                                .map(Path::toString)
                                .toArray(String[]::new));
    }

    private static IDialogSettings settings() {
        return Remembered.section("recent");
    }
}
