package org.flockwright.ui.tools;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.flockwright.ui.Icons;
import org.flockwright.ui.ToolItems;
import org.flockwright.ui.document.SceneDocument;
import org.flockwright.ui.document.ViewOption;

/** Lays out a tool canvas with its tools down the left, and the settings of the tool and the view along the top. */
public final class ToolFrame {
    private final ToolCanvas canvas;
    private final Composite palette;
    private final Composite toolOptions;
    private final Map<Tool, ToolItem> buttons = new HashMap<>();

    public ToolFrame(Composite parent, SceneDocument document) {
        Composite frame = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(0, 0).applyTo(frame);
        palette = new Composite(frame, SWT.NONE);
        RowLayoutFactory.fillDefaults().type(SWT.VERTICAL).wrap(true).spacing(2).applyTo(palette);
        GridData room = GridDataFactory.fillDefaults().span(1, 2).create();
        palette.setLayoutData(room);
        // In a low editor, the groups of tools go on in a second column.
        frame.addListener(SWT.Resize, event -> {
            room.heightHint = frame.getClientArea().height;
            frame.layout(true);
        });
        toolOptions = new Composite(frame, SWT.NONE);

        ToolBar viewOptions = new ToolBar(frame, SWT.FLAT);
        Combo sizer = new Combo(frame, SWT.READ_ONLY);
        // The row is always tall enough for a drop-down, so that the plan does not jump when the tool changes.
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(0, sizer.computeSize(SWT.DEFAULT, SWT.DEFAULT).y + 4)
                .applyTo(toolOptions);
        sizer.dispose();
        canvas = new ToolCanvas(frame, document);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(canvas);
        Stream.of(ViewOption.values())
                .filter(option -> option != ViewOption.FOLLOW && option != ViewOption.MODES)
                .forEach(option -> ToolItems.option(viewOptions, document.options(), option));
        ToolItems.push(viewOptions, Icons.image(Icons.class, "fit"), "Fit the world in the view (Ctrl+0)", canvas::fit);
    }

    public ToolCanvas canvas() {
        return canvas;
    }

    /** Takes the tools in groups, which get a line between them. */
    public void setTools(List<List<Tool>> groups) {
        for (List<Tool> group : groups) {
            ToolBar bar = new ToolBar(palette, SWT.FLAT | SWT.VERTICAL);
            group.forEach(tool -> addButton(bar, tool));
            new ToolItem(bar, SWT.SEPARATOR).setEnabled(false);
        }
        canvas.toolChanges().add(this::showTool);
        canvas.setTools(groups.stream().flatMap(List::stream).toList());
    }

    /** Adds a drop-down to a tool's row of settings. The keys go back to the canvas after each choice. */
    public static void choice(Composite row, ToolCanvas canvas, List<String> labels, int chosen, IntConsumer choose) {
        Combo combo = new Combo(row, SWT.READ_ONLY);
        labels.forEach(combo::add);
        combo.select(chosen);
        combo.addListener(SWT.Selection, event -> {
            choose.accept(combo.getSelectionIndex());
            canvas.setFocus();
        });
        GridDataFactory.swtDefaults().grab(false, true).applyTo(combo);
    }

    private void addButton(ToolBar bar, Tool tool) {
        Tool.Card card = tool.card();
        buttons.put(
                tool,
                ToolItems.add(
                        bar,
                        SWT.CHECK,
                        Icons.image(tool.getClass(), card.icon()),
                        card.name() + " (" + card.key() + ")",
                        () -> {
                            canvas.setTool(tool);
                            canvas.setFocus();
                        }));
    }

    private void showTool() {
        buttons.forEach((tool, button) -> button.setSelection(tool == canvas.tool()));
        Stream.of(toolOptions.getChildren()).forEach(Control::dispose);
        Label name = new Label(toolOptions, SWT.NONE);
        name.setText(canvas.tool().card().name());
        GridDataFactory.swtDefaults().grab(false, true).applyTo(name);
        canvas.tool().fillOptions(toolOptions);
        GridLayoutFactory.fillDefaults()
                .numColumns(toolOptions.getChildren().length)
                .margins(8, 0)
                .spacing(8, 0)
                .applyTo(toolOptions);
        toolOptions.layout(true);
    }
}
