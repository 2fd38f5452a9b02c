package org.flockwright.runtime;

/** A scene cannot be read or played. The message names the place and the cause. */
public final class SceneException extends RuntimeException {
    public SceneException(String message) {
        super(message);
    }
}
