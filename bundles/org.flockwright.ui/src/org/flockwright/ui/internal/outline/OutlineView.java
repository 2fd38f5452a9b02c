package org.flockwright.ui.internal.outline;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.TreeColumnLayout;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnLayoutData;
import org.eclipse.jface.viewers.ColumnPixelData;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.TreeViewerColumn;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.flockwright.model.Element;
import org.flockwright.model.ModelPackage;
import org.flockwright.model.edit.Elements;
import org.flockwright.model.edit.Machines;
import org.flockwright.model.value.Meta;
import org.flockwright.ui.Icons;
import org.flockwright.ui.document.DocumentView;
import org.flockwright.ui.document.SceneDocument;
import org.flockwright.ui.internal.edit.ElementEdits;
import org.flockwright.ui.tools.ElementControl;

/** Lists what is in the scene, in step with the selection, with switches to hide and lock. */
public final class OutlineView extends DocumentView {
    private static final int FLAG_WIDTH = 30;
    private static final int MOST_ROWS_OPENED = 12;
    private static final List<EAttribute> FLAGS =
            List.of(ModelPackage.Literals.ELEMENT__HIDDEN, ModelPackage.Literals.ELEMENT__LOCKED);

    private TreeViewer viewer;
    private OutlineTree content;
    private List<List<Object>> shownState;
    private List<Object> shownRoots;
    private boolean following;

    public OutlineView() {
        super("Start with File > Import Level or File > New. The parts of the scene are listed here.");
    }

    @Override
    protected void build(Composite parent, SceneDocument document) {
        TreeColumnLayout columns = new TreeColumnLayout();
        parent.setLayout(columns);
        content = new OutlineTree(document.model());
        viewer = new TreeViewer(parent, SWT.MULTI | SWT.FULL_SELECTION | SWT.V_SCROLL);
        viewer.setUseHashlookup(true);
        viewer.setContentProvider(content);
        addColumn(
                columns,
                new ColumnWeightData(1, 60),
                ColumnLabelProvider.createTextImageProvider(content::labelOf, OutlineView::iconOf));
        FLAGS.forEach(flag -> addColumn(
                columns,
                new ColumnPixelData(FLAG_WIDTH),
                ColumnLabelProvider.createTextImageProvider(node -> "", node -> flagIcon(node, flag))));
        viewer.setInput(document);
        shownState = List.of();
        shownRoots = List.of();
        refresh(document);

        Tree tree = viewer.getTree();
        viewer.addSelectionChangedListener(event -> {
            if (!following) {
                document.selection()
                        .set(event.getStructuredSelection().stream()
                                .flatMap(node -> content.membersOf(node).stream())
                                .toList());
            }
        });
        viewer.addDoubleClickListener(event -> document.selection().reveal());
        tree.addListener(SWT.MouseDown, event -> toggleFlagAt(document, event));
        ElementControl.attach(tree, getSite());
        document.changes().follow(tree, () -> refresh(document));
        document.selection().changes().follow(tree, () -> refresh(document));
    }

    private void addColumn(TreeColumnLayout columns, ColumnLayoutData width, ColumnLabelProvider labels) {
        TreeViewerColumn column = new TreeViewerColumn(viewer, SWT.NONE);
        column.setLabelProvider(labels);
        columns.setColumnData(column.getColumn(), width);
    }

    /** Most changes move something, and leave the tree as it is. */
    private void refresh(SceneDocument document) {
        following = true;
        List<List<Object>> state = Elements.of(document.model()).stream()
                .map(element ->
                        List.<Object>of(element, Elements.nameOf(element), element.isHidden(), element.isLocked()))
                .toList();
        if (!state.equals(shownState)) {
            List<Object> known = shownRoots;
            shownRoots = List.of(content.getElements(document));
            shownState = state;
            viewer.refresh();
            shownRoots.stream()
                    .filter(node ->
                            !known.contains(node) && content.membersOf(node).size() <= MOST_ROWS_OPENED)
                    .forEach(node -> viewer.expandToLevel(node, 1));
        }
        List<Element> selected = document.selection().elements();
        Set<Element> inTree = viewer.getStructuredSelection().stream()
                .flatMap(node -> content.membersOf(node).stream())
                .collect(Collectors.toSet());
        if (!inTree.equals(Set.copyOf(selected))) {
            viewer.setSelection(new StructuredSelection(selected), true);
        }
        following = false;
    }

    private void toggleFlagAt(SceneDocument document, Event click) {
        ViewerCell cell = viewer.getCell(new Point(click.x, click.y));
        if (click.button == 1 && cell != null && cell.getColumnIndex() > 0) {
            ElementEdits.toggle(document, content.membersOf(cell.getElement()), FLAGS.get(cell.getColumnIndex() - 1));
        }
    }

    private static Image iconOf(Object node) {
        return node instanceof EObject object ? Icons.image(Icons.class, Meta.tag(object.eClass())) : null;
    }

    private Image flagIcon(Object node, EAttribute flag) {
        List<Element> members = content.membersOf(node);
        boolean set = members.stream().allMatch(element -> (Boolean) element.eGet(flag));
        return members.isEmpty() || Machines.around(members.get(0)).isPresent()
                ? null
                : Icons.image(Icons.class, flag.getName() + (set ? "" : "-off"));
    }
}
