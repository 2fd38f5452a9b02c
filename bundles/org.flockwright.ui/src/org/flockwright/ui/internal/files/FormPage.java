package org.flockwright.ui.internal.files;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.flockwright.files.BadInputException;
import org.flockwright.files.Decimals;
import org.flockwright.model.value.Meta;

/** A wizard page of labelled fields, which checks itself as they change. */
abstract class FormPage extends WizardPage {
    /** Work for the wizard's progress bar. */
    @FunctionalInterface
    interface Work<T> {
        T run(IProgressMonitor monitor) throws BadInputException;
    }

    private Composite form;

    FormPage(String title, String description) {
        super(title, title, null);
        setDescription(description);
    }

    abstract void createFields(Composite parent);

    /**
     * Says whether the page is filled in.
     *
     * @throws IllegalArgumentException with a message for the user, if a value is wrong
     */
    abstract boolean isFilledIn();

    @Override
    public final void createControl(Composite parent) {
        form = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .margins(12, 12)
                .spacing(8, 8)
                .applyTo(form);
        createFields(form);
        setControl(form);
        check();
    }

    final void check() {
        try {
            setPageComplete(isFilledIn());
            setErrorMessage(null);
        } catch (IllegalArgumentException e) {
            setPageComplete(false);
            setErrorMessage(e.getMessage());
        }
    }

    final Label label(String text) {
        Label label = new Label(form, SWT.NONE);
        label.setText(text);
        return label;
    }

    /** A path, with a button that asks a dialog for it. */
    final Text pathField(String name, String value, Function<String, String> browse) {
        label(name);
        Text field = textField(value);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .align(SWT.FILL, SWT.CENTER)
                .hint(340, SWT.DEFAULT)
                .applyTo(field);
        Button button = new Button(form, SWT.PUSH);
        button.setText("&Browse...");
        button.addListener(
                SWT.Selection,
                event -> Optional.ofNullable(browse.apply(field.getText())).ifPresent(field::setText));
        return field;
    }

    final Text numberField(String name, double value, String unit) {
        label(name);
        Composite row = new Composite(form, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(row);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(row);
        Text field = new Text(row, SWT.BORDER);
        field.setText(Decimals.format(value));
        field.addListener(SWT.Modify, event -> check());
        GridDataFactory.swtDefaults().hint(70, SWT.DEFAULT).applyTo(field);
        new Label(row, SWT.NONE).setText(unit);
        return field;
    }

    private Text textField(String value) {
        Text field = new Text(form, SWT.BORDER);
        field.setText(value);
        field.addListener(SWT.Modify, event -> check());
        return field;
    }

    /** The path in a field. It may be in quotation marks, as a file manager copies it, or start with a tilde. */
    static Path pathIn(Text field) {
        String text = field.getText().strip().replaceFirst("^\"(.*)\"$", "$1");
        return text.startsWith("~/") ? Path.of(System.getProperty("user.home"), text.substring(2)) : Path.of(text);
    }

    static double numberIn(Text field, String name, Meta.Range range) {
        double value = Decimals.parse(field.getText());
        if (!range.contains(value)) {
            throw new IllegalArgumentException(name + " must be from " + Decimals.format(range.least()) + " to "
                    + Decimals.format(range.most()) + ".");
        }
        return value;
    }

    /** Runs work off the UI thread. The result is empty if it was cancelled, or failed, which the page then shows. */
    final <T> Optional<T> runInBackground(Work<T> work) {
        AtomicReference<T> result = new AtomicReference<>();
        try {
            getContainer().run(true, true, monitor -> {
                try {
                    result.set(work.run(monitor));
                } catch (BadInputException e) {
                    throw new InvocationTargetException(e);
                }
            });
        } catch (InvocationTargetException e) {
            setErrorMessage(
                    e.getCause() instanceof BadInputException
                            ? e.getCause().getMessage()
                            : e.getCause().toString());
        } catch (InterruptedException cancelled) {
            setMessage("Cancelled. Nothing was changed.");
        }
        return Optional.ofNullable(result.get());
    }
}
