package org.flockwright.cli;

import org.flockwright.examples.SceneSource;

/** Opens the graphical editor, which the command line knows nothing else about. */
@FunctionalInterface
public interface Editor {
    /**
     * Runs the editor on a scene until it is closed.
     *
     * @return false at once if there is no display to open it on
     */
    boolean open(SceneSource scene);
}
