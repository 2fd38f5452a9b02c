package org.flockwright.app;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.part.EditorPart;
import org.flockwright.examples.Example;
import org.flockwright.examples.SceneSource;
import org.flockwright.ui.Messages;
import org.flockwright.ui.Remembered;
import org.flockwright.ui.document.Documents;
import org.flockwright.ui.document.RecentFiles;

/** Says how to begin, and offers the examples as pictures. */
public final class WelcomePage extends EditorPart {
    private static final String ID = "org.flockwright.app.welcome";
    private static final String SKIPPED = "skipped";
    private static final int MOST_RECENT = 4;
    private static final int CARD_WIDTH = 160;

    private ResourceManager resources;
    private Control first;

    static void show(IWorkbenchPage page) {
        try {
            page.openEditor(new WelcomeInput(), ID);
        } catch (PartInitException e) {
            throw new IllegalStateException("The welcome page is part of the product", e);
        }
    }

    static boolean isWantedAtStart() {
        return !Remembered.section("welcome").getBoolean(SKIPPED);
    }

    @Override
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
    }

    @Override
    public void createPartControl(Composite parent) {
        resources = new LocalResourceManager(JFaceResources.getResources(), parent);
        ScrolledComposite scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        Composite page = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(20, 16).spacing(0, 10).applyTo(page);
        addHeading(page, "Flockwright", 9);
        addText(
                page,
                "Bring in a level, place a flock with the Flock tool (F), tune it while it runs, and export it to Godot, Unity or Java.");
        Composite starts = addRow(page);
        first = addCommand(starts, "Import a Level...", "org.flockwright.import");
        addCommand(starts, "New Scene", "org.flockwright.new");
        addCommand(starts, "Open...", "org.flockwright.open");
        addRecent(page);
        addHeading(page, "Examples", 3);
        Composite cards = addRow(page);
        Stream.of(Example.values()).forEach(example -> addCard(cards, example));
        Button atStart = new Button(page, SWT.CHECK);
        atStart.setText("Show this page at the start");
        atStart.setSelection(isWantedAtStart());
        atStart.addListener(
                SWT.Selection, event -> Remembered.section("welcome").put(SKIPPED, !atStart.getSelection()));

        scroller.setContent(page);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        scroller.addListener(
                SWT.Resize,
                event -> scroller.setMinHeight(page.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y));
    }

    private void addHeading(Composite parent, String text, int larger) {
        Label heading = addText(parent, text);
        heading.setFont(resources.create(
                FontDescriptor.createFrom(heading.getFont()).setStyle(SWT.BOLD).increaseHeight(larger)));
    }

    private static Label addText(Composite parent, String text) {
        Label label = new Label(parent, SWT.WRAP);
        label.setText(text);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(CARD_WIDTH, SWT.DEFAULT)
                .applyTo(label);
        return label;
    }

    private static Composite addRow(Composite parent) {
        Composite row = new Composite(parent, SWT.NONE);
        RowLayoutFactory.fillDefaults().spacing(10).applyTo(row);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(CARD_WIDTH, SWT.DEFAULT)
                .applyTo(row);
        return row;
    }

    private Button addCommand(Composite parent, String text, String command) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(text);
        button.addListener(SWT.Selection, event -> {
            try {
                getSite().getService(IHandlerService.class).executeCommand(command, event);
            } catch (CommandException e) {
                throw new IllegalStateException("The command " + command + " is part of the product", e);
            }
        });
        return button;
    }

    private void addRecent(Composite parent) {
        List<Path> files = RecentFiles.all().stream()
                .filter(Files::exists)
                .limit(MOST_RECENT)
                .toList();
        if (!files.isEmpty()) {
            addHeading(parent, "Recent", 3);
            Composite row = addRow(parent);
            for (Path file : files) {
                Button button = new Button(row, SWT.PUSH);
                button.setText(Messages.plain(SceneSource.ofFile(file).name()));
                button.setToolTipText(Messages.plain(file.toString()));
                button.addListener(
                        SWT.Selection, event -> Documents.open(getSite().getPage(), SceneSource.ofFile(file)));
            }
        }
    }

    private void addCard(Composite parent, Example example) {
        Composite card = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(card);

        Button picture = new Button(card, SWT.PUSH);
        picture.setImage(resources.create(
                ResourceLocator.imageDescriptorFromBundle(WelcomePage.class, "pictures/" + example.id() + ".png")
                        .orElseThrow()));
        picture.setToolTipText("Open the example " + example.id());
        picture.addListener(SWT.Selection, event -> Documents.open(getSite().getPage(), SceneSource.of(example)));
        GridDataFactory.fillDefaults().applyTo(picture);
        addHeading(card, example.id(), 0);
        addText(card, example.summary());
    }

    @Override
    public void setFocus() {
        first.setFocus();
    }

    @Override
    public boolean isDirty() {
        return false;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        // There is nothing to save.
    }

    @Override
    public void doSaveAs() {
        // There is nothing to save.
    }
}
