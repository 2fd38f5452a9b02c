package org.flockwright.ui.document;

import java.nio.file.Path;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;

/** Hands a document to the workbench. Two inputs are the same editor only if they hold the same document. */
public record SceneInput(SceneDocument document) implements IEditorInput {
    @Override
    public String getName() {
        return document.name();
    }

    @Override
    public String getToolTipText() {
        return document.file().map(Path::toString).orElse(document.name() + " (not in a file yet)");
    }

    @Override
    public boolean exists() {
        return document.file().isPresent();
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return null;
    }

    @Override
    public IPersistableElement getPersistable() {
        return null;
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        return type.isInstance(document) ? type.cast(document) : null;
    }
}
