package org.flockwright.runtime;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.flockwright.runtime.internal.json.SceneDecoder;
import org.flockwright.runtime.scene.Scene;

/** Reads the scene.json that the editor exports. */
public final class SceneJson {
    /** The newest version of the format; the runtime reads it and all older ones. */
    public static final int FORMAT_VERSION = 1;

    private SceneJson() {}

    /**
     * Reads a scene from JSON text.
     *
     * @throws SceneException if the text is not a scene that this runtime can play
     */
    public static Scene parse(String json) {
        return SceneDecoder.decode(json);
    }

    /**
     * Reads a scene from a UTF-8 file.
     *
     * @throws SceneException if the file is not a scene that this runtime can play
     */
    public static Scene read(Path file) throws IOException {
        try {
            return parse(Files.readString(file));
        } catch (CharacterCodingException e) {
            throw new SceneException(file + ": the file is not UTF-8 text");
        } catch (SceneException e) {
            throw new SceneException(file + ": " + e.getMessage());
        }
    }
}
