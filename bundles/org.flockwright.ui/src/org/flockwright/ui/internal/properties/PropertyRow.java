package org.flockwright.ui.internal.properties;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.preference.ColorSelector;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.flockwright.files.OneLine;
import org.flockwright.model.Element;
import org.flockwright.model.edit.Elements;
import org.flockwright.model.edit.Machines;
import org.flockwright.model.guard.Guard;
import org.flockwright.model.value.Meta;
import org.flockwright.model.value.ValueText;
import org.flockwright.ui.Messages;
import org.flockwright.ui.Themes;
import org.flockwright.ui.canvas.Overlay;
import org.flockwright.ui.document.RecentFiles;
import org.flockwright.ui.tools.GuardField;

/** One line of the form: a label, the control that suits the feature, and room for the reason when a value is refused. */
final class PropertyRow {
    static final int COLUMNS = 4;

    private static final String SEVERAL = "several";
    private static final int NUMBER_WIDTH = 52;

    private final Composite form;
    private final Property property;
    private final Runnable resized;
    private final List<Runnable> refreshers = new ArrayList<>();
    private final Label reason;

    /** Takes what to call when the row grows or shrinks. */
    PropertyRow(Composite form, Property property, Runnable resized) {
        this.form = form;
        this.property = property;
        this.resized = resized;
        int first = form.getChildren().length;
        new Label(form, SWT.NONE).setText(Meta.label(property.feature()));
        addControls();
        String tip = Messages.plain(Meta.explanation(property.feature()));
        Stream.of(form.getChildren()).skip(first).forEach(control -> control.setToolTipText(tip));
        reason = new Label(form, SWT.WRAP);
        Themes.exempt(reason);
        reason.setForeground(Overlay.color(Themes.ERROR));
        reason.setVisible(false);
        GridDataFactory.fillDefaults()
                .span(COLUMNS, 1)
                .hint(100, SWT.DEFAULT)
                .exclude(true)
                .applyTo(reason);
        refresh();
    }

    void refresh() {
        refreshers.forEach(Runnable::run);
    }

    private void addControls() {
        EStructuralFeature feature = property.feature();
        if (feature instanceof EReference reference) {
            List<Object> values =
                    new ArrayList<>(Elements.targetsOf(property.objects().get(0), reference));
            if (!reference.isRequired()) {
                values.add(0, null);
            }
            addChoice(values, target -> target == null ? "None" : OneLine.of(Elements.nameOf((Element) target)));
        } else if (feature.getEType() instanceof EEnum choices) {
            addChoice(
                    choices.getELiterals().stream()
                            .<Object>map(EEnumLiteral::getInstance)
                            .toList(),
                    value -> Meta.label(choices.getEEnumLiteralByLiteral(value.toString())));
        } else if (property.value() instanceof Boolean) {
            addChoice(List.of(false, true), value -> (Boolean) value ? "Yes" : "No");
        } else if (Meta.isExpression(feature)) {
            addGuard(new Guard(property.objects().get(0), (EAttribute) feature));
        } else if (Meta.isColor(feature)) {
            addColor();
        } else if (Meta.isFile(feature)) {
            addFile();
        } else {
            Optional<Meta.Range> range = Meta.sliderRange(feature);
            range.ifPresent(this::addSlider);
            fill(range.isPresent() ? 1 : Meta.unit(feature).isPresent() ? 2 : 3)
                    .grab(range.isEmpty(), false)
                    .applyTo(addText());
            if (range.isPresent() || Meta.unit(feature).isPresent()) {
                new Label(form, SWT.NONE).setText(Meta.unit(feature).orElse(""));
            }
        }
    }

    private static GridDataFactory fill(int columns) {
        return GridDataFactory.fillDefaults()
                .span(columns, 1)
                .align(SWT.FILL, SWT.CENTER)
                .hint(NUMBER_WIDTH, SWT.DEFAULT);
    }

    private void addGuard(Guard guard) {
        GuardField field = new GuardField(form, guard, this::report, typed -> {
            if (Machines.around(guard.owner()).isPresent()) {
                property.document().edits().apply("Change " + Meta.label(guard.attribute()), () -> guard.set(typed));
            }
        });
        fill(3).grab(true, false).applyTo(field.control());
        field.control().addListener(SWT.Modify, event -> resized.run());
        refreshers.add(field::refresh);
    }

    private void addSlider(Meta.Range range) {
        ValueSlider slider = new ValueSlider(form, property, range, this::report);
        fill(1).grab(true, false).hint(40, 20).applyTo(slider);
        refreshers.add(slider::redraw);
    }

    private Text addText() {
        Text text = new Text(form, SWT.BORDER);
        Supplier<String> current = () -> property.isUniform() ? ValueText.format(property.value()) : "";
        // What is being typed stays, until the value itself changes.
        refreshers.add(() -> {
            text.setMessage(property.isUniform() ? "" : SEVERAL);
            if (!current.get().equals(text.getData())) {
                show(text, current.get());
            }
        });
        Listener commit = event -> {
            if (!text.getText().equals(text.getData()) && report(setFromText(text.getText()))) {
                show(text, current.get());
            }
        };
        text.addListener(SWT.DefaultSelection, commit);
        text.addListener(SWT.FocusOut, commit);
        text.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ESC) {
                show(text, current.get());
            }
        });
        return text;
    }

    private void show(Text text, String value) {
        text.setData(value);
        text.setText(value);
        report(Optional.empty());
    }

    private Optional<String> setFromText(String typed) {
        try {
            return property.set(
                    typed.isBlank() && property.feature().getDefaultValue() == null
                            ? null
                            : ValueText.parse((EAttribute) property.feature(), typed));
        } catch (IllegalArgumentException e) {
            return Optional.of("Not changed: " + e.getMessage() + ".");
        }
    }

    private void addChoice(List<Object> values, Function<Object, String> label) {
        Combo combo = new Combo(form, SWT.READ_ONLY);
        values.stream().map(label).forEach(combo::add);
        fill(3).applyTo(combo);
        combo.addListener(SWT.Selection, event -> report(property.set(values.get(combo.getSelectionIndex()))));
        // Scrolling the form must not change each value that passes under the pointer.
        combo.addListener(SWT.MouseVerticalWheel, event -> {
            event.doit = false;
            if (form.getParent() instanceof ScrolledComposite scroller) {
                scroller.setOrigin(0, scroller.getOrigin().y - 20 * event.count);
            }
        });
        refreshers.add(() -> {
            int index = property.isUniform() ? values.indexOf(property.value()) : -1;
            if (index < 0) {
                combo.deselectAll();
            } else if (index != combo.getSelectionIndex()) {
                combo.select(index);
            }
        });
    }

    private void addColor() {
        ColorSelector picker = new ColorSelector(form);
        fill(1).applyTo(picker.getButton());
        picker.addListener(event -> {
            RGB rgb = picker.getColorValue();
            report(property.set("#" + HexFormat.of().toHexDigits(rgb.red << 16 | rgb.green << 8 | rgb.blue, 6)));
        });
        refreshers.add(() -> {
            String text = ValueText.format(property.value());
            RGB rgb = Overlay.color(text.matches("#\\p{XDigit}{6}") ? HexFormat.fromHexDigits(text, 1, 7) : 0)
                    .getRGB();
            if (!rgb.equals(picker.getColorValue())) {
                picker.setColorValue(rgb);
            }
        });
        fill(2).applyTo(addText());
    }

    private void addFile() {
        fill(2).grab(true, false).applyTo(addText());
        Button browse = new Button(form, SWT.PUSH);
        browse.setText("...");
        browse.addListener(SWT.Selection, event -> {
            FileDialog dialog = new FileDialog(form.getShell(), SWT.OPEN);
            dialog.setText("Choose a Picture");
            dialog.setFilterExtensions("*.png;*.jpg;*.jpeg;*.gif;*.bmp", "*");
            dialog.setFilterPath(RecentFiles.folder());
            Optional.ofNullable(dialog.open()).ifPresent(file -> report(property.set(file)));
        });
    }

    /** Shows or clears the reason, and returns whether the value was taken. */
    private boolean report(Optional<String> refusal) {
        if (reason != null && !reason.isDisposed() && (refusal.isPresent() || reason.getVisible())) {
            if (refusal.isPresent() && reason.getText().equals(Messages.plain(refusal.get()))) {
                return false;
            }
            reason.setText(Messages.plain(refusal.orElse("")));
            reason.setVisible(refusal.isPresent());
            ((GridData) reason.getLayoutData()).exclude = refusal.isEmpty();
            resized.run();
        }
        return refusal.isEmpty();
    }
}
