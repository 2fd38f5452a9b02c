package org.flockwright.ui.tools;

import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.flockwright.ui.canvas.Overlay;
import org.flockwright.ui.document.SceneDocument;

/** One way of working on a canvas: a small state machine that the canvas feeds with the pointer and the keys. */
public abstract class Tool {
    /**
     * How a tool presents itself.
     *
     * @param icon its name in the tool's bundle
     * @param key the capital letter that picks it
     * @param cursor one of SWT's cursor constants
     * @param hint what the status line says while it is in hand
     */
    public record Card(String name, String icon, char key, int cursor, String hint) {}

    protected final ToolCanvas canvas;
    protected final SceneDocument document;
    private final Card card;

    protected Tool(ToolCanvas canvas, Card card) {
        this.canvas = canvas;
        this.card = card;
        document = canvas.document();
    }

    public final Card card() {
        return card;
    }

    /** The button went down and up without the pointer moving. */
    protected void click(Pointer at) {}

    /** Comes in place of the second click. */
    protected void doubleClick(Pointer at) {
        click(at);
    }

    /** The pointer began to move with the button down. Returns the drag, or nothing if there is none from there. */
    protected Optional<Drag> startDrag(Pointer from) {
        return Optional.empty();
    }

    /** Returns whether the key was used. */
    protected boolean key(int keyCode, boolean shift) {
        return false;
    }

    /** Drops unfinished work, and returns whether there was any. */
    protected boolean cancel() {
        return false;
    }

    /** Deletes a part that the tool has picked, such as a corner, and returns whether there was one. */
    public boolean deletePart() {
        return false;
    }

    protected void paint(Overlay overlay) {}

    /** Adds the tool's settings to a row. */
    protected void fillOptions(Composite row) {}
}
