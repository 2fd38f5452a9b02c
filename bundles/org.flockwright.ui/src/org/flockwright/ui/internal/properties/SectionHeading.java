package org.flockwright.ui.internal.properties;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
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
import org.eclipse.swt.widgets.ToolItem;
import org.flockwright.model.Flock;
import org.flockwright.model.ModelPackage;
import org.flockwright.model.edit.MachineEdits;
import org.flockwright.model.edit.SceneEdits;
import org.flockwright.model.value.Meta;
import org.flockwright.ui.Icons;
import org.flockwright.ui.Messages;
import org.flockwright.ui.Themes;
import org.flockwright.ui.ToolItems;
import org.flockwright.ui.canvas.Overlay;
import org.flockwright.ui.document.SceneDocument;

/** The title of a section of the form, with the buttons that add, reorder and remove parts. */
record SectionHeading(SceneDocument document, FormPlan.Section section) {
    void addTo(Composite form) {
        boolean major = section.kind() != FormPlan.Kind.PART;
        Composite row = new Composite(form, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(row);
        GridDataFactory.fillDefaults()
                .span(PropertyRow.COLUMNS, 1)
                .indent(0, major && form.getChildren().length > 1 ? 12 : 0)
                .applyTo(row);
        Label title = new Label(row, SWT.NONE);
        title.setText(Messages.plain(section.title()));
        title.setFont(major ? JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT) : title.getFont());
        title.setToolTipText(Meta.explanation(
                section.kind() == FormPlan.Kind.LIST
                        ? section.features().get(0)
                        : section.objects().get(0).eClass()));
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .hint(0, SWT.DEFAULT)
                .grab(true, false)
                .applyTo(title);
        if (!major) {
            Themes.exempt(title);
            title.setForeground(Overlay.color(Themes.ACCENT));
        }
        if (section.kind() != FormPlan.Kind.PLAIN
                && !section.features().contains(ModelPackage.Literals.ACTIVITY__TRANSITIONS)) {
            addButtons(new ToolBar(row, SWT.FLAT | SWT.RIGHT));
        }
    }

    private void addButtons(ToolBar bar) {
        switch (section.kind()) {
            case LIST -> {
                EClass type = (EClass) section.features().get(0).getEType();
                String noun = Meta.noun(type);
                button(
                                bar,
                                "add",
                                (noun.matches("[aeiou].*") ? "Add an " : "Add a ") + noun,
                                () -> offer(bar, Meta.kindsOf(type)))
                        .setText("Add");
            }
            case MACHINE ->
                button(
                                bar,
                                "add",
                                "Start a new state machine from the behaviours below",
                                () -> document.create(
                                        "Add State Machine",
                                        edits -> new MachineEdits(document.model())
                                                .addMachine(document.selection().ofKind(Flock.class))))
                        .setText("New");
            case PRIORITY -> {
                button(bar, "up", "Give it a higher priority", () -> shift(-1));
                button(bar, "down", "Give it a lower priority", () -> shift(1));
            }
            default -> {
                button(bar, "up", "Give it a higher priority", () -> shift(-1));
                button(
                        bar,
                        "remove",
                        Messages.plain("Remove " + section.title()),
                        () -> document.edits()
                                .apply(
                                        "Remove "
                                                + Meta.label(
                                                        section.objects().get(0).eClass()),
                                        () -> new SceneEdits(document.model()).delete(section.objects())));
            }
        }
    }

    private static ToolItem button(ToolBar bar, String icon, String tip, Runnable action) {
        return ToolItems.push(bar, Icons.image(Icons.class, icon), tip, action);
    }

    private void shift(int places) {
        document.edits()
                .apply("Change Priority", () -> section.objects().forEach(part -> SceneEdits.shift(part, places)));
    }

    private void offer(ToolBar bar, List<EClass> kinds) {
        if (kinds.size() == 1 && canAdd(kinds.get(0))) {
            add(kinds.get(0));
            return;
        }
        Optional.ofNullable(bar.getMenu()).ifPresent(Menu::dispose);
        Menu menu = new Menu(bar);
        for (EClass kind :
                kinds.stream().sorted(Comparator.comparing(Meta::label)).toList()) {
            MenuItem item = new MenuItem(menu, SWT.PUSH);
            item.setEnabled(canAdd(kind));
            item.setText(Meta.label(kind)
                    + (item.isEnabled()
                            ? ""
                            : " (needs a "
                                    + Meta.noun(kind.getEAllReferences().get(0).getEType()) + ")"));
            item.setToolTipText(Meta.explanation(kind));
            item.addListener(SWT.Selection, event -> add(kind));
        }
        // The bar disposes of the menu that it is given.
        bar.setMenu(menu);
        menu.setVisible(true);
    }

    private boolean canAdd(EClass kind) {
        return section.objects().stream().allMatch(owner -> SceneEdits.canAdd(owner, kind));
    }

    private void add(EClass kind) {
        document.edits()
                .apply(
                        "Add " + Meta.label(kind),
                        () -> section.objects()
                                .forEach(owner -> new SceneEdits(document.model()).addPart(owner, kind)));
    }
}
