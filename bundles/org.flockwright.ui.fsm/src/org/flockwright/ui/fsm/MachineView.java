package org.flockwright.ui.fsm;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.flockwright.model.AnyState;
import org.flockwright.model.ModelFactory;
import org.flockwright.model.Node;
import org.flockwright.model.edit.Machines;
import org.flockwright.ui.Icons;
import org.flockwright.ui.ToolItems;
import org.flockwright.ui.document.DocumentView;
import org.flockwright.ui.document.SceneDocument;
import org.flockwright.ui.fsm.diagram.AutoLayout;
import org.flockwright.ui.tools.ElementControl;

/** The diagram editor: draws the state machines of the scene in front, and lights up as they run. */
public final class MachineView extends DocumentView {
    private static final String HINT =
            "Double-click to add a state. Drag from the rim of a state to add a transition. Right-click a state to force it or to break on it.";
    private static final int NEW_BOX_GAP = 20;

    private DiagramCanvas canvas;

    public MachineView() {
        super("Open a scene, select a flock, and press New under States in Properties.");
    }

    @Override
    protected void build(Composite parent, SceneDocument document) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        Composite row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).margins(4, 2).applyTo(row);
        GridDataFactory.fillDefaults().applyTo(row);
        canvas = new DiagramCanvas(parent, document);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
        new MachineChooser(row, canvas).follow();
        DiagramMenus menus = new DiagramMenus(canvas);
        ToolBar bar = new ToolBar(row, SWT.FLAT);
        button(bar, "state", "Add a state", () -> addBox(Optional.empty()));
        button(
                bar,
                "anyState",
                "Add Any state, for what all states have in common",
                () -> addBox(Optional.of(ModelFactory.eINSTANCE.createAnyState())));
        button(
                bar,
                "previousState",
                "Add Previous state, for transitions that lead back",
                () -> addBox(Optional.of(ModelFactory.eINSTANCE.createPreviousState())));
        new ToolItem(bar, SWT.SEPARATOR).setEnabled(false);
        button(bar, "layout", "Lay out the diagram", this::layOut);
        button(bar, "fit", "Show the whole diagram", canvas::fit);
        new ToolItem(bar, SWT.SEPARATOR).setEnabled(false);
        menuButton(bar, "message", "Send a message to the running flock", menus::fillMessages);
        menuButton(bar, "export", "Save the diagram as a picture", menus::fillExports);
        ElementControl.attach(canvas, getSite(), menus::fillContext);
        getViewSite().getActionBars().getStatusLineManager().setMessage(HINT);
    }

    @Override
    public void setFocus() {
        if (canvas != null && !canvas.isDisposed()) {
            canvas.setFocus();
        }
    }

    private static void button(ToolBar bar, String icon, String tip, Runnable action) {
        ToolItems.push(bar, Icons.image(MachineView.class, icon), tip, action);
    }

    private static void menuButton(ToolBar bar, String icon, String tip, IMenuListener fill) {
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(fill);
        bar.addListener(SWT.Dispose, event -> menu.dispose());
        button(bar, icon, tip, () -> menu.createContextMenu(bar).setVisible(true));
    }

    /** Puts a special box, or else a state, under the others. One Any state is enough. */
    private void addBox(Optional<Node> special) {
        canvas.diagram().ifPresent(diagram -> {
            List<AnyState> common = Machines.nodesOf(diagram.machine(), AnyState.class);
            if (special.filter(AnyState.class::isInstance).isPresent() && !common.isEmpty()) {
                canvas.document().selection().set(common);
                return;
            }
            int x = (int) diagram.bounds().getCenterX();
            int y = (int) diagram.bounds().getMaxY() + NEW_BOX_GAP;
            canvas.fit();
            canvas.create(
                    "Add State",
                    edits -> special.isPresent()
                            ? edits.addNode(diagram.machine(), special.get(), x, y)
                            : edits.addState(diagram.machine(), x, y));
        });
    }

    private void layOut() {
        canvas.machine()
                .ifPresent(machine -> canvas.edit(
                        "Lay Out",
                        AutoLayout.of(machine, canvas.fonts(), canvas.getSize().x / Math.max(1.0, canvas.getSize().y))
                                ::store));
        canvas.fit();
    }
}
