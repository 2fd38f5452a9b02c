package org.flockwright.ui.tools;

import java.util.function.Consumer;
import org.flockwright.model.edit.EditStack;
import org.flockwright.ui.canvas.Overlay;
import org.flockwright.ui.document.SceneDocument;

/** What happens from a press to a release. Escape ends it early. */
@FunctionalInterface
public interface Drag {
    void moveTo(Pointer at);

    default void finish(Pointer at) {}

    default void cancel() {}

    default void paint(Overlay overlay) {}

    /** A drag that changes the model as it goes, and ends as one step of the history. */
    static Drag editing(SceneDocument document, String label, Consumer<Pointer> change) {
        EditStack.Gesture gesture = document.edits().begin(label);
        return new Drag() {
            @Override
            public void moveTo(Pointer at) {
                gesture.change(() -> change.accept(at));
            }

            @Override
            public void finish(Pointer at) {
                gesture.commit();
            }

            @Override
            public void cancel() {
                gesture.cancel();
            }
        };
    }
}
