package org.flockwright.ui.tools;

import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.events.VerifyEvent;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.flockwright.model.edit.Machines;
import org.flockwright.model.guard.Guard;
import org.flockwright.model.guard.GuardException;
import org.flockwright.ui.Themes;
import org.flockwright.ui.UiSignal;
import org.flockwright.ui.canvas.Overlay;

/** A field for a guard. It completes names, and underlines a mistake as it is typed, unless that is just a name half typed. */
public final class GuardField {
    private static final Set<Integer> POPUP_KEYS =
            Set.of((int) SWT.CR, SWT.KEYPAD_CR, (int) SWT.TAB, (int) SWT.ESC, SWT.ARROW_UP, SWT.ARROW_DOWN);

    private final StyledText text;
    private final Guard guard;
    private final Consumer<Optional<String>> report;
    private final CompletionPopup popup;
    private String stored = "";

    /**
     * Creates the field.
     *
     * @param report gets what is wrong with the text after each change
     * @param done gets the text on Enter or when the focus leaves, and the stored text on Escape
     */
    public GuardField(Composite parent, Guard guard, Consumer<Optional<String>> report, Consumer<String> done) {
        this.guard = guard;
        this.report = report;
        text = new StyledText(parent, SWT.BORDER | SWT.WRAP);
        text.setMargins(4, 3, 4, 3);
        popup = new CompletionPopup(text, () -> guard.completions(text.getText(), text.getCaretOffset()));
        Runnable checkSoon = new UiSignal(text, this::check);
        text.addListener(SWT.Modify, event -> checkSoon.run());
        popup.onClose(checkSoon);
        text.addListener(SWT.Verify, event -> event.text = event.text.replaceAll("\\R|\t", " "));
        text.addVerifyKeyListener(event -> key(event, done));
        text.addListener(SWT.Traverse, event -> {
            if (!popup.isProposalPopupOpen()
                    && (event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS)) {
                event.doit = true;
            }
        });
        text.addListener(SWT.FocusOut, event -> {
            if (!popup.isProposalPopupOpen()) {
                done.accept(text.getText());
            }
        });
        text.addListener(
                SWT.FocusIn,
                event -> text.setSelection(
                        Machines.NEVER.equals(text.getText())
                                ? new Point(0, text.getCharCount())
                                : text.getSelection()));
    }

    public StyledText control() {
        return text;
    }

    /** Shows the guard as it is stored. What is being typed stays, until the guard itself changes. */
    public void refresh() {
        if (!stored.equals(guard.text())) {
            revert();
        } else {
            check();
        }
    }

    private void revert() {
        stored = guard.text();
        if (!stored.equals(text.getText())) {
            text.setText(stored);
        }
        check();
    }

    private void key(VerifyEvent event, Consumer<String> done) {
        if (popup.isProposalPopupOpen() && POPUP_KEYS.contains(event.keyCode)
                || event.keyCode == SWT.SPACE && event.stateMask == SWT.CTRL) {
            event.doit = false;
        } else if (event.keyCode == SWT.CR || event.keyCode == SWT.KEYPAD_CR || event.keyCode == SWT.ESC) {
            event.doit = false;
            if (event.keyCode == SWT.ESC) {
                revert();
            }
            done.accept(text.getText());
        } else if (event.keyCode == 'a' && event.stateMask == SWT.MOD1) {
            text.selectAll();
        }
    }

    private void check() {
        if (Machines.around(guard.owner()).isEmpty()) {
            return;
        }
        Optional<GuardException> mistake =
                guard.mistakeIn(text.getText()).filter(found -> !popup.isProposalPopupOpen());
        text.setStyleRanges(mistake.filter(found -> text.getCharCount() > 0).stream()
                .map(found -> {
                    StyleRange range = new StyleRange();
                    range.start = Math.min(found.start(), text.getCharCount() - 1);
                    range.length = Math.max(1, found.end() - range.start);
                    range.underline = true;
                    range.underlineStyle = SWT.UNDERLINE_ERROR;
                    range.underlineColor = Overlay.color(Themes.ERROR);
                    return range;
                })
                .toArray(StyleRange[]::new));
        report.accept(mistake.map(found ->
                "At " + found.getMessage() + "; " + found.mend() + (found.mend().endsWith("?") ? "" : ".")));
    }
}
