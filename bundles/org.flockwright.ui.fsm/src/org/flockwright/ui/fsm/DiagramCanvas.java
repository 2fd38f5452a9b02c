package org.flockwright.ui.fsm;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.flockwright.files.OneLine;
import org.flockwright.model.Element;
import org.flockwright.model.Flock;
import org.flockwright.model.StateMachine;
import org.flockwright.model.Transition;
import org.flockwright.model.edit.EditStack;
import org.flockwright.model.edit.Elements;
import org.flockwright.model.edit.MachineEdits;
import org.flockwright.model.edit.Machines;
import org.flockwright.model.validation.Problem;
import org.flockwright.render.Palette;
import org.flockwright.ui.Themes;
import org.flockwright.ui.canvas.Overlay;
import org.flockwright.ui.document.SceneDocument;
import org.flockwright.ui.fsm.diagram.Arrangement;
import org.flockwright.ui.fsm.diagram.Diagram;
import org.flockwright.ui.fsm.diagram.DiagramPainter;
import org.flockwright.ui.fsm.diagram.Highlights;
import org.flockwright.ui.fsm.diagram.Place;
import org.flockwright.ui.fsm.diagram.Pulse;
import org.flockwright.ui.play.Status;
import org.flockwright.ui.tools.ElementHost;

/** Shows one state machine of a document, and what a flock is doing in it. */
public final class DiagramCanvas extends Canvas implements ElementHost {
    /** Figures that change faster than this cannot be read. */
    private static final int REPAINT_MILLIS = 50;

    private static final int FOOTER = 24;

    private final SceneDocument document;
    private final Fonts fonts = new Fonts(this);
    private final InPlaceEditor editor = new InPlaceEditor(this);
    private final DiagramMouse mouse;
    private Optional<StateMachine> machine = Optional.empty();
    private Optional<Flock> flock = Optional.empty();
    private Diagram diagram;
    private Lens lens;

    /** Whether the designer has left the view as it was fitted. */
    private boolean fitted = true;

    private boolean repaintDue;

    DiagramCanvas(Composite parent, SceneDocument document) {
        super(parent, SWT.NO_BACKGROUND | SWT.DOUBLE_BUFFERED);
        this.document = document;
        mouse = new DiagramMouse(this);
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.Resize, event -> lens = fitted ? null : lens);
        Runnable unsubscribe = document.changes().add(() -> diagram = null);
        addListener(SWT.Dispose, event -> unsubscribe.run());
        Stream.of(
                        document.changes(),
                        document.selection().changes(),
                        document.build().results())
                .forEach(events -> events.follow(this, this::redraw));
        document.selection().reveals().follow(this, this::fit);
        document.player().listeners().follow(this, this::repaintSoon);
    }

    public SceneDocument document() {
        return document;
    }

    @Override
    public Optional<StateMachine> machine() {
        return machine.filter(shown -> shown.eContainer() == document.model());
    }

    @Override
    public boolean editInPlace(Element element) {
        return editor.open(element);
    }

    public Optional<Diagram> diagram() {
        diagram = diagram != null
                ? diagram
                : machine().map(shown -> Diagram.of(shown, fonts)).orElse(null);
        return Optional.ofNullable(diagram);
    }

    /** Where a place of the diagram is on this canvas. */
    public Point toView(Place place) {
        return lens().toView(place);
    }

    public Highlights highlights() {
        Status status = document.player().status();
        Optional<Pulse> pulse = status.moment()
                .flatMap(moment -> flock.map(shown -> moment.minds().get(shown.getId()))
                        .filter(mind -> mind.flock().flock().machine().equals(machine.map(Element::getId)))
                        .map(mind -> new Pulse(mind, moment.frame(), status.speed())));
        return new Highlights(
                document.selection().elements(),
                Highlights.byElement(document.problems()),
                node -> document.player().breaksOn(node.getId()),
                pulse);
    }

    /** The flock whose run is shown. */
    Optional<Flock> flock() {
        return flock;
    }

    void show(Optional<StateMachine> shown, Optional<Flock> user) {
        flock = user;
        if (!shown.equals(machine)) {
            machine = shown;
            diagram = null;
            fit();
        }
        redraw();
    }

    Fonts fonts() {
        return fonts;
    }

    Lens lens() {
        Rectangle area = getClientArea();
        lens = lens != null
                ? lens
                : Lens.fitting(
                        diagram().map(Diagram::bounds).orElse(new Rectangle2D.Double(0, 0, 1, 1)),
                        area.width,
                        area.height - FOOTER);
        return lens;
    }

    void setLens(Lens moved) {
        lens = moved;
        fitted = false;
        redraw();
    }

    void fit() {
        lens = null;
        fitted = true;
        redraw();
    }

    /** Starts an edit. A diagram that had no places gets those that it is shown with. */
    EditStack.Gesture begin(String label) {
        Optional<Arrangement> shown = diagram()
                .filter(drawn -> Arrangement.storedIn(drawn.machine()).isMissing())
                .map(Diagram::arrangement);
        EditStack.Gesture gesture = document.edits().begin(label);
        shown.ifPresent(arrangement -> gesture.change(arrangement::store));
        return gesture;
    }

    void edit(String label, Runnable change) {
        EditStack.Gesture gesture = begin(label);
        gesture.change(change);
        gesture.commit();
        // The view holds still while all is in sight.
        Rectangle2D shown = lens().shownIn(new Rectangle(0, 0, getClientArea().width, getClientArea().height - FOOTER));
        if (fitted && diagram().filter(drawn -> !shown.contains(drawn.bounds())).isPresent()) {
            fit();
        }
    }

    /** Adds something as one step of the history, selects it, and lets the designer type its name or guard. */
    void create(String label, Function<MachineEdits, Element> addition) {
        edit(label, () -> document.selection().set(List.of(addition.apply(new MachineEdits(document.model())))));
        setFocus();
        editInPlace(document.selection().elements().get(0));
    }

    private void repaintSoon() {
        if (!repaintDue) {
            repaintDue = true;
            getDisplay().timerExec(REPAINT_MILLIS, () -> {
                repaintDue = false;
                if (!isDisposed()) {
                    redraw();
                }
            });
        }
    }

    private void paint(GC gc) {
        Palette palette = Themes.paletteOf(getParent());
        Highlights highlights = highlights();
        gc.setBackground(Overlay.color(palette.outside()));
        gc.fillRectangle(getClientArea());
        try (SwtSurface surface = new SwtSurface(gc, fonts, lens())) {
            DiagramPainter painter = new DiagramPainter(surface, palette, highlights);
            diagram().ifPresent(painter::paint);
            mouse.paint(painter);
        }
        gc.setFont(fonts.font(false));
        gc.setForeground(Overlay.color(palette.text()));
        gc.setBackground(getParent().getBackground());
        gc.fillRectangle(0, getClientArea().height - FOOTER, getClientArea().width, FOOTER);
        gc.drawString(footer(highlights), 8, getClientArea().height - FOOTER + 3, true);
    }

    private String footer(Highlights highlights) {
        Optional<String> trouble = machine().stream()
                .flatMap(shown -> highlights.problemsOf(shown).stream())
                .findFirst()
                .map(Problem::message);
        Optional<String> stop = highlights
                .pulse()
                .filter(pulse -> !document.player().status().playing())
                .flatMap(pulse -> machine().stream()
                        .flatMap(shown -> Machines.statesOf(shown).stream())
                        .filter(highlights.breakpoints())
                        .filter(pulse::hasJustEntered)
                        .findFirst())
                .map(state -> "Paused on entering " + OneLine.of(Elements.nameOf(state)) + "; F5 goes on.    ");
        boolean begun = machine().stream().flatMap(Elements::within).anyMatch(Transition.class::isInstance);
        return trouble.orElse(stop.orElse("")
                + (begun || machine().isEmpty()
                        ? highlights.pulse().map(Pulse::summary).orElse("")
                        : "Drag from the rim of a state to empty ground, to add the next."));
    }
}
