package org.flockwright.model.validation;

import java.util.function.Consumer;
import org.flockwright.model.SceneModel;

/** One kind of check on a scene. It must cope with a scene that breaks every other rule. */
interface Rule {
    void check(SceneModel scene, Consumer<Problem> report);
}
