package org.flockwright.ui.tools;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.flockwright.compiler.Blueprint;
import org.flockwright.model.edit.Placement;
import org.flockwright.render.GridSpacing;
import org.flockwright.render.Point3;
import org.flockwright.render.TopCamera;
import org.flockwright.ui.Listeners;
import org.flockwright.ui.canvas.CameraMouse;
import org.flockwright.ui.canvas.SceneCanvas;
import org.flockwright.ui.document.SceneDocument;
import org.flockwright.ui.document.ViewOption;
import org.flockwright.ui.play.AgentId;

/** A plan that is edited with tools. It shows the scene as it is in the editor now, at whatever step. */
public final class ToolCanvas extends SceneCanvas {
    private static final int DRAG_START_POINTS = 4;
    private static final int REACH_POINTS = 7;

    private final List<Tool> tools = new ArrayList<>();
    private final Listeners toolChanges = new Listeners();
    private final Listeners pointerMoves = new Listeners();

    private Tool tool;
    private Pointer pointer;
    /** Where the button went down, until that has turned out to be a click or a drag. */
    private Pointer pressed;

    private Optional<AgentId> pressedAgent = Optional.empty();
    private Drag drag;
    private boolean secondClick;
    private boolean spaceHeld;

    public ToolCanvas(Composite parent, SceneDocument document) {
        super(parent, document);
        CameraMouse.attach(this, button -> button == 2 || button == 1 && spaceHeld);
        addListener(SWT.MouseDown, this::press);
        addListener(SWT.MouseMove, this::move);
        addListener(SWT.MouseUp, this::release);
        addListener(SWT.KeyDown, this::keyDown);
        addListener(SWT.KeyUp, event -> holdSpace(spaceHeld && event.keyCode != SWT.SPACE));
        addListener(SWT.FocusOut, event -> holdSpace(false));
        addListener(
                SWT.Traverse,
                event -> event.doit =
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);

        document.changes().follow(this, this::redraw);
        document.selection().changes().follow(this, this::redraw);
        document.selection().reveals().follow(this, this::revealSelection);
    }

    /** The first is the one that Escape comes back to. */
    public void setTools(List<Tool> all) {
        tools.addAll(all);
        addOverlay(overlay -> {
            tool.paint(overlay);
            Optional.ofNullable(drag).ifPresent(current -> current.paint(overlay));
        });
        setTool(all.get(0));
    }

    public List<Tool> tools() {
        return tools;
    }

    public Tool tool() {
        return tool;
    }

    public void setTool(Tool next) {
        if (tool != null) {
            cancelDrag();
            tool.cancel();
        }
        tool = next;
        holdSpace(false);
        redraw();
        toolChanges.fire();
    }

    public Listeners toolChanges() {
        return toolChanges;
    }

    /** Where the pointer last was over the canvas. */
    public Optional<Pointer> pointer() {
        return Optional.ofNullable(pointer);
    }

    /** The agent that was under the pointer when the button went down. It has moved on since. */
    public Optional<AgentId> pressedAgent() {
        return pressedAgent;
    }

    public Listeners pointerMoves() {
        return pointerMoves;
    }

    public TopCamera topCamera() {
        return (TopCamera) camera();
    }

    /** A pointer at a point of the view. Holding Ctrl turns snapping the other way. */
    public Pointer pointerAt(int x, int y, int stateMask) {
        TopCamera camera = topCamera();
        boolean snapping = document().options().isOn(ViewOption.SNAP) != ((stateMask & SWT.MOD1) != 0);
        double grid = snapping
                ? GridSpacing.of(camera)
                : Math.max(1e-4, Math.pow(10, Math.floor(-Math.log10(camera.pointsPerMetre()))));
        return new Pointer(
                new Point(x, y),
                camera.groundX(x, viewport()),
                camera.groundZ(y, viewport()),
                grid,
                snapping,
                REACH_POINTS / camera.pointsPerMetre(),
                (stateMask & SWT.SHIFT) != 0);
    }

    @Override
    protected Optional<Blueprint> blueprint() {
        return document().build().blueprint();
    }

    /** A plan that moved by itself could not be drawn on. */
    @Override
    protected Optional<Point3> followed() {
        return Optional.empty();
    }

    private void press(Event event) {
        if (event.button == 1 && !spaceHeld) {
            pressed = pointerAt(event.x, event.y, event.stateMask);
            pressedAgent = agentAt(event.x, event.y);
            secondClick = event.count == 2;
        }
    }

    private void move(Event event) {
        pointer = pointerAt(event.x, event.y, event.stateMask);
        if (pressed != null
                && Math.hypot(event.x - pressed.screen().x, event.y - pressed.screen().y) >= DRAG_START_POINTS) {
            drag = tool.startDrag(pressed).orElse(null);
            pressed = drag == null ? pressed : null;
        }
        if (drag != null) {
            drag.moveTo(pointer);
        }
        redraw();
        pointerMoves.fire();
    }

    private void release(Event event) {
        if (event.button != 1) {
            return;
        }
        Drag ended = drag;
        Pointer clicked = pressed;
        drag = null;
        pressed = null;
        if (ended != null) {
            ended.finish(pointerAt(event.x, event.y, event.stateMask));
        } else if (clicked != null && secondClick) {
            tool.doubleClick(clicked);
        } else if (clicked != null) {
            tool.click(clicked);
        }
        redraw();
    }

    private void keyDown(Event event) {
        if (event.keyCode == SWT.ESC) {
            escape();
        } else if (event.keyCode == SWT.SPACE) {
            holdSpace(drag == null);
        } else if (drag == null
                && !tool.key(event.keyCode, (event.stateMask & SWT.SHIFT) != 0)
                && (event.stateMask & (SWT.MOD1 | SWT.ALT)) == 0) {
            tools.stream()
                    .filter(candidate -> Character.toLowerCase(candidate.card().key()) == event.keyCode)
                    .findFirst()
                    .ifPresent(this::setTool);
        }
        redraw();
    }

    /** Each press lets go of one thing: the drag, the unfinished shape, the tool, and then the selection. */
    private void escape() {
        if (cancelDrag() || tool.cancel()) {
            return;
        }
        if (tool != tools.get(0)) {
            setTool(tools.get(0));
        } else {
            document().selection().set(List.of());
            document().player().watch(Optional.empty());
        }
    }

    private boolean cancelDrag() {
        Optional<Drag> cancelled = Optional.ofNullable(drag);
        drag = null;
        pressed = null;
        cancelled.ifPresent(Drag::cancel);
        return cancelled.isPresent();
    }

    private void holdSpace(boolean held) {
        spaceHeld = held;
        setCursor(getDisplay()
                .getSystemCursor(held ? SWT.CURSOR_HAND : tool.card().cursor()));
    }

    private void revealSelection() {
        Placement.boundsOf(Placement.standingFor(document().selection().elements()))
                .ifPresent(this::reveal);
    }

    /** Centres on an area, and zooms only if it would not fit or be too small to see. */
    private void reveal(Rectangle2D area) {
        double now = topCamera().pointsPerMetre();
        double size = Math.max(
                area.getWidth() / viewport().width(),
                area.getHeight() / viewport().height());
        double zoom = size == 0 ? now : Math.max(0.1 / size, Math.min(now, 0.9 / size));
        setCamera(new TopCamera(area.getCenterX(), area.getCenterY(), now)
                .zoomed(zoom / now, viewport().width() / 2.0, viewport().height() / 2.0, viewport()));
    }
}
