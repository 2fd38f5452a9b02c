package org.flockwright.importer;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.flockwright.files.BadInputException;
import org.flockwright.importer.format.Level;
import org.flockwright.importer.format.LevelFormat;

/** The level formats that plug-ins contribute. */
public final class LevelFormats {
    private static final String EXTENSION_POINT = "org.flockwright.importer.formats";

    private LevelFormats() {}

    /** The endings of the files that can be imported, without the dot. */
    public static List<String> fileEndings() {
        return contributions()
                .flatMap(LevelFormats::endingsOf)
                .sorted()
                .distinct()
                .toList();
    }

    /** Reads a level in the format that its file name ends in. */
    public static Level read(Path file) throws BadInputException {
        String name = file.toString().toLowerCase(Locale.ROOT);
        List<LevelFormat> formats = new ArrayList<>();
        for (IConfigurationElement format : contributions()
                .filter(candidate -> endingsOf(candidate).anyMatch(ending -> name.endsWith("." + ending)))
                .toList()) {
            formats.add(start(format, file));
        }
        if (formats.isEmpty()) {
            throw new BadInputException(
                    file,
                    "this is not a level format that can be imported; those end in ."
                            + String.join(", .", fileEndings()));
        }
        // The first is the one to read, or to find fault with, whatever no other lays claim to.
        for (LevelFormat format : formats.subList(1, formats.size())) {
            if (format.recognizes(file)) {
                return format.read(file);
            }
        }
        return formats.get(0).read(file);
    }

    private static LevelFormat start(IConfigurationElement format, Path file) throws BadInputException {
        try {
            return (LevelFormat) format.createExecutableExtension("class");
        } catch (CoreException e) {
            throw new BadInputException(
                    file, "the reader for " + format.getAttribute("name") + " cannot start: " + e.getMessage());
        }
    }

    /** Our own come first, whatever the order in which plug-ins were installed. */
    private static Stream<IConfigurationElement> contributions() {
        return Stream.of(Platform.getExtensionRegistry().getConfigurationElementsFor(EXTENSION_POINT))
                .sorted(Comparator.comparing(format ->
                        !EXTENSION_POINT.equals(format.getContributor().getName() + ".formats")));
    }

    private static Stream<String> endingsOf(IConfigurationElement format) {
        return Stream.of(format.getAttribute("endings").strip().split("\\s*,\\s*"));
    }
}
