package org.flockwright.examples;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.flockwright.files.BadInputException;
import org.flockwright.files.Spelling;
import org.flockwright.model.SceneModel;
import org.flockwright.model.file.SceneFile;

/**
 * A scene as a user names it: a file, or else an example.
 *
 * @param path the file, or the example's name
 */
public record SceneSource(Path path, Optional<Example> example) {
    public static SceneSource of(Example example) {
        return new SceneSource(Path.of(example.id()), Optional.of(example));
    }

    public static SceneSource ofFile(Path file) {
        return new SceneSource(file, Optional.empty());
    }

    /** Takes a word from the command line. A file of that name comes before an example. */
    public static SceneSource named(Path word) throws BadInputException {
        Optional<Example> example = Files.isRegularFile(word) ? Optional.empty() : Example.named(word.toString());
        if (example.isEmpty() && !Files.exists(word) && word.toString().matches("\\w+")) {
            throw new BadInputException(
                    word,
                    "there is no such file or example; "
                            + Spelling.advice(
                                    word.toString(),
                                    Stream.of(Example.values()).map(Example::id).toList()));
        }
        return example.map(SceneSource::of).orElse(ofFile(word));
    }

    public SceneModel load() throws BadInputException {
        return example.isPresent() ? example.get().load() : SceneFile.load(path);
    }

    /** The file's name without its ending. */
    public String name() {
        return String.valueOf(path.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }
}
