package org.flockwright.ui.tools;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.jface.bindings.keys.KeyStroke;
import org.eclipse.jface.fieldassist.ContentProposal;
import org.eclipse.jface.fieldassist.ContentProposalAdapter;
import org.eclipse.jface.fieldassist.IContentProposal;
import org.eclipse.jface.fieldassist.IContentProposalListener2;
import org.eclipse.jface.fieldassist.IControlContentAdapter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.flockwright.model.guard.Completion;
import org.flockwright.ui.UiSignal;

/** Offers completions under a field: by itself while a name is half typed, and anywhere on Ctrl+Space. */
final class CompletionPopup extends ContentProposalAdapter {
    private static final Point SIZE = new Point(430, 150);

    CompletionPopup(StyledText text, Supplier<List<Completion>> completions) {
        super(
                text,
                new Contents(text),
                (contents, position) -> completions.get().stream()
                        .map(CompletionPopup::proposal)
                        .toArray(IContentProposal[]::new),
                KeyStroke.getInstance(SWT.CTRL, SWT.SPACE),
                null);
        setProposalAcceptanceStyle(PROPOSAL_REPLACE);
        setPopupSize(SIZE);
        Runnable follow = new UiSignal(text, () -> {
            List<Completion> offered = text.isFocusControl() && isInAName(text) ? completions.get() : List.of();
            // Once the name is whole, Enter must end the edit.
            if (offered.isEmpty()
                    || offered.stream().anyMatch(completion -> completion.text().equals(text.getText()))) {
                closeProposalPopup();
            } else {
                openProposalPopup();
            }
        });
        text.addListener(SWT.Modify, event -> follow.run());
    }

    void onClose(Runnable action) {
        addContentProposalListener(new IContentProposalListener2() {
            @Override
            public void proposalPopupOpened(ContentProposalAdapter adapter) {}

            @Override
            public void proposalPopupClosed(ContentProposalAdapter adapter) {
                action.run();
            }
        });
    }

    private static boolean isInAName(StyledText text) {
        return text.getTextRange(0, text.getCaretOffset()).matches("(?s).*([\\p{L}_]|\\p{L}\\()");
    }

    private static IContentProposal proposal(Completion completion) {
        return new ContentProposal(
                completion.text(),
                completion.label() + (completion.explanation().isEmpty() ? "" : "  –  " + completion.explanation()),
                null,
                completion.caret());
    }

    /** JFace has adapters only for plain fields. */
    private record Contents(StyledText text) implements IControlContentAdapter {
        @Override
        public void setControlContents(Control control, String contents, int cursorPosition) {
            text.setText(contents);
            text.setCaretOffset(cursorPosition);
        }

        @Override
        public void insertControlContents(Control control, String contents, int cursorPosition) {
            text.insert(contents);
        }

        @Override
        public String getControlContents(Control control) {
            return text.getText();
        }

        @Override
        public int getCursorPosition(Control control) {
            return text.getCaretOffset();
        }

        @Override
        public Rectangle getInsertionBounds(Control control) {
            return text.getClientArea();
        }

        @Override
        public void setCursorPosition(Control control, int index) {
            text.setCaretOffset(index);
        }
    }
}
