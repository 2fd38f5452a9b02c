package org.flockwright.ui.simulation;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.flockwright.render.Palette;
import org.flockwright.ui.Messages;
import org.flockwright.ui.Themes;
import org.flockwright.ui.canvas.Overlay;
import org.flockwright.ui.play.Player;
import org.flockwright.ui.play.Status;
import org.flockwright.ui.play.Timeline;

/** The run so far as a bar to scrub, with a tick at each edit, and the flocks' states under it. */
public final class TimelineBar extends Canvas {
    private static final int HEIGHT = 28;
    private static final String HINT =
            "Drag to go back in time, or use the arrow keys. Play goes on from there. The ticks are edits.";

    private static final int MARGIN = 12;
    private static final int BANDS_TOP = HEIGHT - 4;

    private final Player player;
    private boolean scrubbing;

    TimelineBar(Composite parent, Player player) {
        super(parent, SWT.DOUBLE_BUFFERED);
        this.player = player;
        setToolTipText(HINT);
        addListener(SWT.MouseMove, this::explain);
        addListener(SWT.Paint, event -> player.status().moment().ifPresent(moment -> paint(event.gc, moment)));
        addListener(SWT.MouseDown, event -> {
            setFocus();
            scrubbing = event.button == 1;
            scrubTo(event.x);
        });
        addListener(SWT.MouseMove, event -> scrubTo(event.x));
        addListener(SWT.MouseUp, event -> scrubbing = false);
        addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ARROW_LEFT || event.keyCode == SWT.ARROW_RIGHT) {
                player.status()
                        .frame()
                        .ifPresent(frame -> player.seek(frame.step() + (event.keyCode == SWT.ARROW_LEFT ? -1 : 1)));
            }
        });
        player.listeners().follow(this, this::refresh);
    }

    @Override
    public Point computeSize(int widthHint, int heightHint, boolean changed) {
        return new Point(Math.max(0, widthHint), wantedHeight());
    }

    private int wantedHeight() {
        return HEIGHT
                + player.status()
                        .moment()
                        .map(moment -> new StateBands(moment).height())
                        .orElse(0);
    }

    private void refresh() {
        if (getSize().y != wantedHeight()) {
            requestLayout();
        }
        redraw();
    }

    private void explain(Event pointer) {
        String tip = player.status()
                .moment()
                .flatMap(moment ->
                        new StateBands(moment).describe(pointer.y - BANDS_TOP, stepAt(pointer.x, moment.span())))
                .map(Messages::plain)
                .orElse(HINT);
        if (!tip.equals(getToolTipText())) {
            setToolTipText(tip);
        }
    }

    private long stepAt(int x, Timeline.Span span) {
        return span.first() + Math.round((x - MARGIN) / (double) trackLength() * (span.last() - span.first()));
    }

    private void scrubTo(int x) {
        player.status()
                .moment()
                .filter(moment -> scrubbing)
                .map(Status.Moment::span)
                .ifPresent(span -> player.seek(stepAt(x, span)));
    }

    private int trackLength() {
        return Math.max(1, getClientArea().width - 2 * MARGIN);
    }

    private int xOf(long step, Timeline.Span span) {
        return MARGIN
                + (int) Math.round(
                        trackLength() * (double) (step - span.first()) / Math.max(1, span.last() - span.first()));
    }

    private void paint(GC gc, Status.Moment moment) {
        int y = HEIGHT / 2;
        new StateBands(moment).paint(gc, BANDS_TOP, step -> xOf(step, moment.span()));
        int now = xOf(moment.frame().step(), moment.span());
        gc.setAntialias(SWT.ON);
        gc.setBackground(Overlay.color(Palette.SELECTION));
        moment.span().edits().stream()
                .mapToInt(step -> xOf(step, moment.span()))
                .distinct()
                .forEach(x -> gc.fillRectangle(x - 1, y - 7, 2, 14));
        gc.setBackground(Overlay.color(Themes.paletteOf(getParent()).border()));
        gc.fillRoundRectangle(MARGIN, y - 2, trackLength(), 4, 4, 4);
        gc.setBackground(Overlay.color(Themes.ACCENT));
        gc.fillRoundRectangle(MARGIN, y - 2, now - MARGIN, 4, 4, 4);
        gc.fillOval(now - 7, y - 7, 14, 14);
    }
}
