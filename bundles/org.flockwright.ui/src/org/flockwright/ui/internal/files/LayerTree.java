package org.flockwright.ui.internal.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jface.util.Util;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.dialogs.ContainerCheckedTreeViewer;
import org.flockwright.files.OneLine;
import org.flockwright.importer.format.Level;

/** The layers of a level within their groups, each with a box to tick. */
final class LayerTree {
    /** With more rows than this, only the groups of the ticked layers start open. */
    private static final int MOST_SHOWN_OPEN = 16;

    /** A layer, or else a group. */
    private static final class Row {
        private final Row parent;
        private final String label;
        private final List<Row> children = new ArrayList<>();

        Row(Row parent, String label) {
            this.parent = parent;
            this.label = label;
            Optional.ofNullable(parent).ifPresent(group -> group.children.add(this));
        }
    }

    private final ContainerCheckedTreeViewer viewer;
    private final Map<Level.Layer, Row> rows = new LinkedHashMap<>();

    LayerTree(Composite parent, Runnable ticked) {
        viewer = new ContainerCheckedTreeViewer(parent, SWT.BORDER);
        viewer.setContentProvider(new Rows());
        viewer.setLabelProvider(LabelProvider.createTextProvider(row -> OneLine.of(((Row) row).label)));
        viewer.addCheckStateListener(event -> ticked.run());
        // GTK's own Space ticks a row only while the focus is on its box.
        viewer.getTree().addListener(SWT.KeyDown, event -> {
            Object row = viewer.getStructuredSelection().getFirstElement();
            if (event.character == SWT.SPACE && row != null && Util.isGtk()) {
                event.doit = false;
                viewer.setChecked(row, !viewer.getChecked(row));
                ticked.run();
            }
        });
    }

    Control control() {
        return viewer.getControl();
    }

    void show(List<Level.Layer> layers, List<Level.Layer> ticked) {
        Row root = new Row(null, "");
        Map<String, Row> groups = new HashMap<>();
        rows.clear();
        for (Level.Layer layer : layers) {
            Row group = root;
            int start = 0;
            for (int slash = layer.name().indexOf('/');
                    slash >= 0;
                    slash = layer.name().indexOf('/', start)) {
                Row outer = group;
                String label = layer.name().substring(start, slash);
                group = groups.computeIfAbsent(layer.name().substring(0, slash), path -> new Row(outer, label));
                start = slash + 1;
            }
            rows.put(
                    layer,
                    new Row(
                            group,
                            layer.name().substring(start) + "   (" + layer.kind()
                                    + (layer.hidden() ? ", hidden)" : ")")));
        }
        viewer.setInput(root);
        if (layers.size() + groups.size() <= MOST_SHOWN_OPEN) {
            viewer.expandAll();
        }
        ticked.forEach(layer -> viewer.expandToLevel(rows.get(layer), 0));
        viewer.setCheckedElements(ticked.stream().map(rows::get).toArray());
        ticked.stream().findFirst().map(rows::get).ifPresent(viewer::reveal);
    }

    List<Level.Layer> ticked() {
        Set<Object> checked = Set.of(viewer.getCheckedElements());
        return rows.keySet().stream()
                .filter(layer -> checked.contains(rows.get(layer)))
                .toList();
    }

    private static final class Rows implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object root) {
            return getChildren(root);
        }

        @Override
        public Object[] getChildren(Object row) {
            return ((Row) row).children.toArray();
        }

        @Override
        public Object getParent(Object row) {
            return ((Row) row).parent;
        }

        @Override
        public boolean hasChildren(Object row) {
            return !((Row) row).children.isEmpty();
        }
    }
}
