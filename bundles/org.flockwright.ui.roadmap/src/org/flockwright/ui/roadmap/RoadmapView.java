package org.flockwright.ui.roadmap;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.ToolBar;
import org.flockwright.ui.Icons;
import org.flockwright.ui.Messages;
import org.flockwright.ui.ToolItems;
import org.flockwright.ui.document.DocumentView;
import org.flockwright.ui.document.Progress;
import org.flockwright.ui.document.SceneDocument;
import org.flockwright.ui.document.ViewOption;

/** Switches the layers of roadmaps, compares their kinds, converts them, and shows long builds with a way to cancel. */
public final class RoadmapView extends DocumentView {
    private static final int POLL_MILLIS = 150;

    public RoadmapView() {
        super("Open a scene and draw a route with the Route tool (T), to compare its roadmaps here.");
    }

    @Override
    protected void build(Composite parent, SceneDocument document) {
        GridLayoutFactory.fillDefaults().margins(4, 2).spacing(4, 2).applyTo(parent);
        ToolBar bar = new ToolBar(parent, SWT.FLAT | SWT.RIGHT | SWT.WRAP);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        Label note = new Label(parent, SWT.WRAP);
        GridDataFactory.fillDefaults().hint(100, SWT.DEFAULT).applyTo(note);
        note.setText(
                "The Route tool (T) draws routes. Select one to see the layers of its roadmap, or to compare the kinds.");
        RoadmapActions actions = new RoadmapActions(document, parent, text -> {
            note.setText(Messages.plain(text));
            parent.layout();
        });
        addProgress(
                parent,
                List.of(document.build().progress(), RoadmapStudy.of(document).progress(), actions.progress()));
        Table table = addTable(parent);
        button(bar, "outline", "Layers", "Choose what the plan shows of roadmaps", () -> offerLayers(bar, document));
        button(
                bar,
                "roadmap",
                "Compare",
                "Compare the kinds of roadmap for the selected route",
                () -> actions.compare(rows -> {
                    table.removeAll();
                    rows.forEach(row -> new TableItem(table, SWT.NONE).setText(row.toArray(String[]::new)));
                }));
        button(
                bar,
                "waypoint",
                "To Waypoints",
                "Turn the generated roadmap into waypoints that you can edit",
                actions::turnIntoWaypoints);
        button(bar, "route", "To Route", "Turn the selected wall or control line into a route", actions::turnIntoRoute);
    }

    private static void button(ToolBar bar, String icon, String text, String tip, Runnable action) {
        ToolItems.push(bar, Icons.image(RoadmapView.class, icon), tip, action).setText(text);
    }

    private static Table addTable(Composite parent) {
        Composite frame = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(frame);
        TableColumnLayout columns = new TableColumnLayout();
        frame.setLayout(columns);
        Table table = new Table(frame, SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        for (String name : Comparison.COLUMNS) {
            TableColumn column = new TableColumn(table, SWT.NONE);
            column.setText(name);
            columns.setColumnData(column, new ColumnWeightData(1));
        }
        return table;
    }

    private static void offerLayers(ToolBar bar, SceneDocument document) {
        RoadmapStudy study = RoadmapStudy.of(document);
        Optional.ofNullable(bar.getMenu()).ifPresent(Menu::dispose);
        Menu menu = new Menu(bar);
        Stream.of(RoadmapLayer.values())
                .forEach(layer -> check(menu, layer.label, study.shows(layer), () -> study.toggle(layer)));
        check(
                menu,
                ViewOption.MODES.label(),
                document.options().isOn(ViewOption.MODES),
                () -> document.options().toggle(ViewOption.MODES));
        bar.setMenu(menu);
        menu.setVisible(true);
    }

    private static void check(Menu menu, String label, boolean on, Runnable toggle) {
        MenuItem item = new MenuItem(menu, SWT.CHECK);
        item.setText(label);
        item.setSelection(on);
        item.addListener(SWT.Selection, event -> toggle.run());
    }

    /** The row is there only while something takes long. */
    private static void addProgress(Composite parent, List<Progress> works) {
        Composite row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).applyTo(row);
        GridData place = GridDataFactory.fillDefaults().exclude(true).create();
        row.setLayoutData(place);
        row.setVisible(false);
        Label stage = new Label(row, SWT.NONE);
        ProgressBar bar = new ProgressBar(row, SWT.SMOOTH);
        Stream.of(stage, bar)
                .forEach(control -> GridDataFactory.fillDefaults()
                        .align(SWT.FILL, SWT.CENTER)
                        .grab(true, false)
                        .hint(60, SWT.DEFAULT)
                        .applyTo(control));
        Button cancel = new Button(row, SWT.PUSH);
        cancel.setText("Cancel");
        cancel.addListener(SWT.Selection, event -> works.forEach(Progress::cancel));
        // A stage may take long without a word, so the row looks for itself.
        Runnable poll = new Runnable() {
            @Override
            public void run() {
                if (row.isDisposed()) {
                    return;
                }
                Optional<Progress.Step> step =
                        works.stream().flatMap(work -> work.step().stream()).findFirst();
                step.ifPresent(current -> {
                    stage.setText(current.stage());
                    bar.setSelection((int) (100 * current.share()));
                });
                if (place.exclude == step.isPresent()) {
                    place.exclude = step.isEmpty();
                    row.setVisible(step.isPresent());
                    parent.layout();
                }
                row.getDisplay().timerExec(works.stream().anyMatch(Progress::isBusy) ? POLL_MILLIS : -1, this);
            }
        };
        works.forEach(work -> work.changes().follow(row, poll));
        poll.run();
    }
}
