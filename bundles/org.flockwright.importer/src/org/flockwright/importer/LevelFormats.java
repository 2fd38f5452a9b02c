package org.flockwright.importer;

import java.nio.file.Path;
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
        IConfigurationElement format = contributions()
                .filter(candidate -> endingsOf(candidate).anyMatch(ending -> name.endsWith("." + ending)))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        file,
                        "this is not a level format that can be imported; those end in ."
                                + String.join(", .", fileEndings())));
        try {
            return ((LevelFormat) format.createExecutableExtension("class")).read(file);
        } catch (CoreException e) {
            throw new BadInputException(
                    file, "the reader for " + format.getAttribute("name") + " cannot start: " + e.getMessage());
        }
    }

    private static Stream<IConfigurationElement> contributions() {
        return Stream.of(Platform.getExtensionRegistry().getConfigurationElementsFor(EXTENSION_POINT));
    }

    private static Stream<String> endingsOf(IConfigurationElement format) {
        return Stream.of(format.getAttribute("endings").strip().split("\\s*,\\s*"));
    }
}
