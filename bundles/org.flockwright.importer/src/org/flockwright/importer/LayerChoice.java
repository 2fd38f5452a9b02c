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

    /** The part of a tile layer that has no collision shapes. */
    public static final String OTHER_TILES = "other tiles";

    private LayerChoice() {}

    /** The layers that are likely solid, hidden ones included; none if neither their names nor the file give a clue. */
    public static List<Level.Layer> suggested(Level level) {
        for (Pattern words : SOLID_NAMES) {
            boolean last = words == SOLID_NAMES.get(SOLID_NAMES.size() - 1);
            List<Level.Layer> found = level.layers().stream()
                    .filter(layer -> layer.hint() != Level.Hint.PASSABLE
                                    && words.matcher(layer.name()).find()
                            || last && layer.hint() == Level.Hint.SOLID)
                    .toList();
            if (!found.isEmpty()) {
                return found;
            }
        }
        return List.of();
    }

    public static boolean soundsSolid(String name) {
        return SOLID_NAMES.stream().anyMatch(words -> words.matcher(name).find());
    }

    /** The layers that a scene was imported from. It is a fault if the level has lost all of them, as by renaming. */
    public static List<Level.Layer> remembered(Path file, Level level, List<String> names) throws BadInputException {
        List<Level.Layer> found = stillThere(level, names);
        if (found.isEmpty() && !names.isEmpty()) {
            throw new BadInputException(
                    file,
                    "there is no layer " + OneLine.quoted(names.get(0)) + " any more; "
                            + advice(names.get(0), namesOf(level.layers())));
        }
        return found;
    }

    /** A tile layer and its parts stand for each other, since it has parts only while some of its tiles have shapes. */
    public static List<Level.Layer> stillThere(Level level, List<String> names) {
        Set<String> known = new HashSet<>(names);

        return level.layers().stream()
                .filter(layer -> known.contains(layer.name())
                        || known.contains(layer.name() + "/" + OTHER_TILES)
                        || layer.hint() != Level.Hint.PASSABLE && known.contains(groupOf(layer.name())))
                .toList();
    }

    private static String groupOf(String name) {
        return name.substring(0, Math.max(0, name.lastIndexOf('/')));
    }

    /** The layers with these names. A name may leave out the groups, or be that of a group. */
    public static List<Level.Layer> named(Path file, Level level, List<String> names) throws BadInputException {
        Set<Level.Layer> chosen = new HashSet<>();
        for (String wanted : names) {
            List<Level.Layer> found = matching(level, wanted::equals);
            if (found.isEmpty()) {
                found = matching(level, name -> ("/" + loosely(name)).endsWith("/" + loosely(wanted)));
                found = Stream.concat(found.stream(), membersOf(level, wanted).stream())
                        .toList();
            }
            if (found.isEmpty()) {
                throw new BadInputException(
                        file,
                        "there is no layer " + OneLine.quoted(wanted) + "; " + advice(wanted, namesOf(level.layers())));
            }
            chosen.addAll(found);
        }
        return level.layers().stream().filter(chosen::contains).toList();
    }

    /** What is known to be passable is left out, unless the group has nothing else. */
    private static List<Level.Layer> membersOf(Level level, String group) {
        String part = "/" + loosely(group) + "/";
        List<Level.Layer> members = matching(level, name -> ("/" + loosely(name)).contains(part));
        List<Level.Layer> solid = members.stream()
                .filter(layer -> layer.hint() != Level.Hint.PASSABLE)
                .toList();
        return solid.isEmpty() ? members : solid;
    }

    public static List<String> namesOf(List<Level.Layer> layers) {
        return layers.stream().map(Level.Layer::name).distinct().toList();
    }

    private static String advice(String wanted, List<String> names) {
        List<String> withParts = Stream.concat(
                        names.stream(), names.stream().flatMap(name -> Stream.of(name.split("/"))))
                .distinct()
                .toList();
        return Spelling.advice(wanted, Spelling.closest(wanted, withParts).isPresent() ? withParts : names);
    }

    private static String loosely(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC).strip().toLowerCase(Locale.ROOT);
    }

    private static List<Level.Layer> matching(Level level, Predicate<String> name) {
        return level.layers().stream().filter(layer -> name.test(layer.name())).toList();
    }
}
