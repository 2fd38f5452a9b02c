package game;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.files.FileHandle;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.Properties;

/** What assets/game.properties says. */
final class Settings {
    private final Properties properties = new Properties();

    Settings() {
        try (Reader text = Gdx.files.internal("game.properties").reader("UTF-8")) {
            properties.load(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A file that was exported with the scene. */
    FileHandle exported(String name) {
        return Gdx.files.internal("flockwright/" + properties.getProperty("scene") + "/" + name);
    }

    boolean playsRecording() {
        return Boolean.parseBoolean(properties.getProperty("baked"));
    }

    /** The designer's own model for a flock. */
    Optional<FileHandle> modelOf(String flock) {
        return Optional.ofNullable(properties.getProperty("model." + flock)).map(Gdx.files::internal);
    }
}
