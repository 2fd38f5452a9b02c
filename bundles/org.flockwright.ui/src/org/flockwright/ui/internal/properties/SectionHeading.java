package org.flockwright.ui.internal.properties;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ToolBar;
import org.flockwright.model.Behavior;
import org.flockwright.model.Flock;
import org.flockwright.model.ModelPackage;
import org.flockwright.model.edit.SceneEdits;
import org.flockwright.model.value.Meta;
import org.flockwright.ui.Icons;
import org.flockwright.ui.Themes;
import org.flockwright.ui.ToolItems;
import org.flockwright.ui.canvas.Overlay;
import org.flockwright.ui.document.SceneDocument;

/** The title of a section of the form, with the buttons that add, reorder and remove behaviours. */
record SectionHeading(SceneDocument document, FormPlan.Section section) {
    void addTo(Composite form) {
        boolean major = section.kind() != FormPlan.Kind.BEHAVIOR;
        Composite row = new Composite(form, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(row);
        GridDataFactory.fillDefaults()
                .span(PropertyRow.COLUMNS, 1)
                .indent(0, major && form.getChildren().length > 1 ? 12 : 0)
                .applyTo(row);
        Label title = new Label(row, SWT.NONE);
        title.setText(section.title());
        title.setFont(major ? JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT) : title.getFont());
        GridDataFactory.swtDefaults().grab(true, false).applyTo(title);
        if (section.kind() == FormPlan.Kind.BEHAVIOR_LIST) {
            ToolBar bar = new ToolBar(row, SWT.FLAT | SWT.RIGHT);
            ToolItems.push(bar, Icons.image(Icons.class, "add"), "Add a behaviour", () -> offerBehaviors(bar))
                    .setText("Add");
        } else if (!major) {
            Themes.exempt(title);
            title.setForeground(Overlay.color(Themes.ACCENT));
            title.setToolTipText(Meta.explanation(section.objects().get(0).eClass()));
            ToolBar bar = new ToolBar(row, SWT.FLAT);
            ToolItems.push(bar, Icons.image(Icons.class, "up"), "Give it a higher priority", this::raise);
            ToolItems.push(
                    bar,
                    Icons.image(Icons.class, "remove"),
                    "Remove " + section.title(),
                    () -> document.edits()
                            .apply(
                                    "Remove " + section.title(),
                                    () -> new SceneEdits(document.model()).delete(section.objects())));
        }
    }

    private void raise() {
        document.edits()
                .apply(
                        "Reorder Behaviours",
                        () -> section.objects().forEach(behavior -> {
                            List<Behavior> list = ((Flock) behavior.eContainer()).getBehaviors();
                            ECollections.move(list, Math.max(0, list.indexOf(behavior) - 1), list.indexOf(behavior));
                        }));
    }

    private void offerBehaviors(ToolBar bar) {
        Optional.ofNullable(bar.getMenu()).ifPresent(Menu::dispose);
        Menu menu = new Menu(bar);
        for (EClass kind : Meta.kindsOf(ModelPackage.Literals.BEHAVIOR).stream()
                .sorted(Comparator.comparing(Meta::label))
                .toList()) {
            MenuItem item = new MenuItem(menu, SWT.PUSH);
            item.setText(Meta.label(kind));
            item.setToolTipText(Meta.explanation(kind));
            item.setEnabled(kind.getEAllReferences().stream()
                    .allMatch(reference -> PropertyRow.targetsOf(document.model(), reference).stream()
                            .anyMatch(target -> !section.objects().contains(target))));
            item.addListener(
                    SWT.Selection,
                    event -> document.edits()
                            .apply(
                                    "Add " + Meta.label(kind),
                                    () -> section.objects()
                                            .forEach(flock -> new SceneEdits(document.model())
                                                    .addBehavior((Flock) flock, kind))));
        }
        // The bar disposes of the menu that it is given.
        bar.setMenu(menu);
        menu.setVisible(true);
    }
}
