package org.flockwright.importer;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.flockwright.files.BadInputException;
import org.flockwright.files.OneLine;
import org.flockwright.files.Spelling;
import org.flockwright.importer.format.Level;

/** Picks the solid layers of a level. */
public final class LayerChoice {
    /** A layer made for collision settles it; walls are often only a picture, so they come last. */
    private static final List<Pattern> SOLID_NAMES = Stream.of(
                    "(?<!no[ _-]?|non[ _-]?)colli[sdz]|kollis|colis|충돌",
                    "obstacle|solid|block(ed|ing|ers?)|장애물",
                    "\\bwalls?(\\b|[0-9_])|벽")
            .map(words -> Pattern.compile(words, Pattern.CASE_INSENSITIVE))
            .toList();

    private LayerChoice() {}

    /** The layers that are likely solid, hidden ones included; none if their names give no clue. */
    public static List<Level.Layer> suggested(Level level) {
        for (Pattern words : SOLID_NAMES) {
            List<Level.Layer> found =
                    matching(level, name -> words.matcher(name).find());
            if (!found.isEmpty()) {
                return found;
            }
        }
        return List.of();
    }

    /** The layers with these names. A name may leave out the groups, or be that of a group. */
    public static List<Level.Layer> named(Path file, Level level, List<String> names) throws BadInputException {
        Set<Level.Layer> chosen = new HashSet<>();
        for (String wanted : names) {
            List<Level.Layer> found = matching(level, wanted::equals);
            if (found.isEmpty()) {
                found = matching(level, name -> ("/" + loosely(name) + "/").contains("/" + loosely(wanted) + "/"));
            }
            if (found.isEmpty()) {
                throw new BadInputException(
                        file,
                        "there is no layer " + OneLine.quoted(wanted) + "; "
                                + Spelling.advice(wanted, namesOf(level.layers())));
            }
            chosen.addAll(found);
        }
        return level.layers().stream().filter(chosen::contains).toList();
    }

    public static List<String> namesOf(List<Level.Layer> layers) {
        return layers.stream().map(Level.Layer::name).distinct().toList();
    }

    private static String loosely(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC).strip().toLowerCase(Locale.ROOT);
    }

    private static List<Level.Layer> matching(Level level, Predicate<String> name) {
        return level.layers().stream().filter(layer -> name.test(layer.name())).toList();
    }
}
