package org.flockwright.ui.internal.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.flockwright.ui.document.DocumentView;
import org.flockwright.ui.document.SceneDocument;

/** Edits the values of the selection, or of the world when nothing is selected. */
public final class PropertiesView extends DocumentView {
    private final List<PropertyRow> rows = new ArrayList<>();
    private ScrolledComposite scroller;
    private FormPlan plan;

    public PropertiesView() {
        super("Open a scene, and select something to change its values here.");
    }

    @Override
    protected void build(Composite parent, SceneDocument document) {
        parent.setLayout(new FillLayout());
        scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        scroller.addListener(SWT.Resize, event -> fitForm());
        plan = null;
        refresh(document);
        document.changes().follow(scroller, () -> refresh(document));
        document.selection().changes().follow(scroller, () -> refresh(document));
    }

    private void refresh(SceneDocument document) {
        FormPlan wanted = FormPlan.of(document.model(), document.selection().elements());
        if (wanted.equals(plan)) {
            rows.forEach(PropertyRow::refresh);
            return;
        }
        boolean sameObjects = plan != null
                && plan.sections()
                        .get(0)
                        .objects()
                        .equals(wanted.sections().get(0).objects());
        Point scrolled = sameObjects ? scroller.getOrigin() : new Point(0, 0);
        plan = wanted;
        rows.clear();
        Optional.ofNullable(scroller.getContent()).ifPresent(Control::dispose);
        Composite form = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(PropertyRow.COLUMNS)
                .margins(8, 6)
                .spacing(5, 2)
                .applyTo(form);
        for (FormPlan.Section section : plan.sections()) {
            new SectionHeading(document, section).addTo(form);
            section.rows()
                    .forEach(feature -> rows.add(
                            new PropertyRow(form, new Property(document, section.objects(), feature), this::fitForm)));
        }
        scroller.setContent(form);
        fitForm();
        scroller.setOrigin(scrolled);
    }

    private void fitForm() {
        if (scroller.getContent() instanceof Composite form && !form.isDisposed()) {
            scroller.setMinHeight(form.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
            form.layout();
        }
    }
}
