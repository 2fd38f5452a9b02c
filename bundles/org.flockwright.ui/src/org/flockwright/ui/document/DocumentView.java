package org.flockwright.ui.document;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;
import org.flockwright.ui.UiSignal;

/** A view of the document in front. It is built anew for each, and says what to do while there is none. */
public abstract class DocumentView extends ViewPart {
    private final String emptyHint;
    private final IPartListener2 watcher = new IPartListener2() {
        @Override
        public void partActivated(IWorkbenchPartReference part) {
            follow.run();
        }

        @Override
        public void partBroughtToTop(IWorkbenchPartReference part) {
            follow.run();
        }

        @Override
        public void partClosed(IWorkbenchPartReference part) {
            follow.run();
        }
    };

    private Composite root;
    private Runnable follow;
    private Optional<SceneDocument> shown = Optional.empty();

    protected DocumentView(String emptyHint) {
        this.emptyHint = emptyHint;
    }

    /** Fills a composite, which has no layout yet, and is disposed when another document comes to the front. */
    protected abstract void build(Composite parent, SceneDocument document);

    @Override
    public final void createPartControl(Composite parent) {
        root = parent;
        root.setLayout(new FillLayout());
        follow = new UiSignal(root, () -> {
            if (!Documents.active(getSite().getPage()).equals(shown)) {
                rebuild();
            }
        });
        rebuild();
        getSite().getPage().addPartListener(watcher);
    }

    private void rebuild() {
        Stream.of(root.getChildren()).forEach(Control::dispose);
        Composite content = new Composite(root, SWT.NONE);
        shown = Documents.active(getSite().getPage());
        if (shown.isPresent()) {
            build(content, shown.get());
        } else {
            GridLayoutFactory.fillDefaults().margins(16, 16).applyTo(content);
            Label hint = new Label(content, SWT.WRAP | SWT.CENTER);
            hint.setText(emptyHint);
            GridDataFactory.fillDefaults()
                    .grab(true, true)
                    .align(SWT.FILL, SWT.CENTER)
                    .applyTo(hint);
        }
        root.layout(true, true);
    }

    @Override
    public void setFocus() {
        root.setFocus();
    }

    @Override
    public void dispose() {
        getSite().getPage().removePartListener(watcher);
        super.dispose();
    }
}
