package org.flockwright.model.file;

import java.util.List;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** What a file said about an object besides its values. It travels with the object, so comments survive a save. */
final class SourceNotes extends AdapterImpl {
    private final int line;
    private final List<String> commentsBefore;
    private final List<String> commentsAtEnd;

    SourceNotes(int line, List<String> commentsBefore, List<String> commentsAtEnd) {
        this.line = line;
        this.commentsBefore = commentsBefore;
        this.commentsAtEnd = commentsAtEnd;
    }

    static SourceNotes of(EObject object) {
        return EcoreUtil.getExistingAdapter(object, SourceNotes.class) instanceof SourceNotes notes
                ? notes
                : new SourceNotes(0, List.of(), List.of());
    }

    int line() {
        return line;
    }

    List<String> commentsBefore() {
        return commentsBefore;
    }

    List<String> commentsAtEnd() {
        return commentsAtEnd;
    }

    @Override
    public boolean isAdapterForType(Object type) {
        return type == SourceNotes.class;
    }
}
