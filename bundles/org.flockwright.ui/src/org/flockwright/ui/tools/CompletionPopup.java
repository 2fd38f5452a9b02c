package org.flockwright.ui.tools;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.bindings.keys.KeyStroke;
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
                        .map(completion -> new Proposal(completion, text, completions))
                        .toArray(IContentProposal[]::new),
                KeyStroke.getInstance(SWT.CTRL, SWT.SPACE),
                null);
        setProposalAcceptanceStyle(PROPOSAL_REPLACE);
        setPopupSize(SIZE);
        Runnable open = new UiSignal(text, () -> {
            if (isHalfTyped(text, completions)) {
                openProposalPopup();
            }
        });
        text.addListener(SWT.Modify, event -> {
            // At once, since the very next key may be the Enter that is to end the edit.
            if (!isHalfTyped(text, completions)) {
                closeProposalPopup();
            }
            open.run();
        });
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

    private static boolean isHalfTyped(StyledText text, Supplier<List<Completion>> completions) {
        boolean inAName = text.isFocusControl()
                && text.getTextRange(0, text.getCaretOffset()).matches("(?s).*([\\p{L}_]|\\p{L}\\()");
        List<Completion> offered = inAName ? completions.get() : List.of();
        return !offered.isEmpty()
                && offered.stream().noneMatch(completion -> completion.text().equals(text.getText()));
    }

    /** The list lags behind quick typing, so a choice is applied to the text as it is by then. */
    private record Proposal(Completion listed, StyledText text, Supplier<List<Completion>> completions)
            implements IContentProposal {
        private Completion current() {
            List<Completion> offered = completions.get();
            return Stream.concat(
                            offered.stream()
                                    .filter(completion -> completion.label().equals(listed.label())),
                            offered.stream())
                    .findFirst()
                    .orElse(new Completion("", "", text.getText(), text.getCaretOffset()));
        }

        @Override
        public String getContent() {
            return current().text();
        }

        @Override
        public int getCursorPosition() {
            return current().caret();
        }

        @Override
        public String getLabel() {
            return listed.label() + (listed.explanation().isEmpty() ? "" : "  –  " + listed.explanation());
        }

        @Override
        public String getDescription() {
            return null;
        }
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
