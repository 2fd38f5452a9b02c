package org.flockwright.ui.simulation;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.flockwright.files.Decimals;
import org.flockwright.render.GridSpacing;
import org.flockwright.render.Palette;
import org.flockwright.runtime.Measures;
import org.flockwright.runtime.scene.Flock;
import org.flockwright.ui.Themes;
import org.flockwright.ui.canvas.Overlay;
import org.flockwright.ui.document.DocumentView;
import org.flockwright.ui.document.SceneDocument;
import org.flockwright.ui.play.Player;
import org.flockwright.ui.play.Status;

/** Plots the speed, alignment and spacing of each flock over time, in the flock's colour. */
public final class PlotsView extends DocumentView {
    /** One plot. Its axes run from 0 to a round value, and from the start of the run to its end. */
    private record Plot(String title, ToDoubleFunction<Measures> value) {}

    private static final List<Plot> PLOTS = List.of(
            new Plot("Speed, m/s", Measures::speed),
            new Plot("Alignment", Measures::alignment),
            new Plot("Spacing, m", Measures::spacing));
    private static final int MARGIN = 8;

    public PlotsView() {
        super("Open a scene with a flock, to see its speed, alignment and spacing as it runs.");
    }

    @Override
    protected void build(Composite parent, SceneDocument document) {
        parent.setLayout(new FillLayout());
        Canvas canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
        canvas.setToolTipText(
                "Alignment is 1 when neighbours head the same way. Spacing is the distance to the nearest flockmate.");
        Player player = document.player();
        canvas.addListener(
                SWT.Paint,
                event -> player.status()
                        .moment()
                        .ifPresent(
                                moment -> paint(event.gc, canvas.getClientArea(), Themes.paletteOf(parent), moment)));
        player.listeners()
                .follow(
                        canvas,
                        () -> player.status().moment().ifPresent(moment -> {
                            // While it plays, the plots change only a few times a second.
                            if (!player.status().playing() || canvas.getData() != moment.samples()) {
                                canvas.setData(moment.samples());
                                canvas.redraw();
                            }
                        }));
    }

    private static void paint(GC gc, Rectangle area, Palette palette, Status.Moment moment) {
        gc.setAntialias(SWT.ON);
        if (moment.frame().scene().flocks().isEmpty()) {
            Overlay.notice(
                    gc,
                    area.width,
                    area.height,
                    palette,
                    "Add a flock with the Flock tool (F), to see its speed, alignment and spacing as it runs.");
            return;
        }
        int height = (area.height - MARGIN) / PLOTS.size();
        int left = 2 * MARGIN + gc.stringExtent("Speed, m/s ").x;
        for (int index = 0; index < PLOTS.size() && !moment.samples().isEmpty(); index++) {
            paintPlot(
                    gc,
                    new Rectangle(left, MARGIN + index * height, area.width - left - MARGIN, height - MARGIN),
                    palette,
                    moment,
                    PLOTS.get(index));
        }
    }

    private static void paintPlot(GC gc, Rectangle box, Palette palette, Status.Moment moment, Plot plot) {
        List<Status.Sample> samples = moment.samples();
        double top = GridSpacing.atLeast(Math.max(
                1,
                0.999
                        * samples.stream()
                                .flatMap(sample -> sample.measures().values().stream())
                                .mapToDouble(plot.value())
                                .max()
                                .orElse(0)));
        double end = Math.max(1, samples.get(samples.size() - 1).time());
        Status.Sample current = samples.stream()
                .filter(sample -> sample.step() <= moment.frame().step())
                .reduce(samples.get(0), (earlier, later) -> later);
        gc.setBackground(Overlay.color(palette.outside()));
        gc.fillRectangle(box);
        gc.setLineWidth(1);
        gc.setForeground(Overlay.color(palette.border()));
        int now = box.x + (int) (box.width * current.time() / end);
        gc.drawLine(now, box.y, now, box.y + box.height);
        gc.drawString(Decimals.format(top), box.x + 3, box.y, true);
        gc.setLineWidth(2);
        for (Flock flock : moment.frame().scene().flocks()) {
            gc.setForeground(Overlay.color(palette.visible(flock.appearance().rgb())));
            gc.drawPolyline(samples.stream()
                    .filter(sample -> sample.measures().containsKey(flock.id()))
                    .flatMapToInt(sample -> IntStream.of(
                            box.x + (int) (box.width * sample.time() / end),
                            box.y
                                    + (int) (box.height
                                            * (1
                                                    - Math.max(
                                                                    0,
                                                                    plot.value()
                                                                            .applyAsDouble(sample.measures()
                                                                                    .get(flock.id())))
                                                            / top))))
                    .toArray());
        }
        paintLegend(gc, box, palette, moment.frame().scene().flocks(), current, plot);
    }

    /** The title, and under it the current values of as many flocks as fit. */
    private static void paintLegend(
            GC gc, Rectangle box, Palette palette, List<Flock> flocks, Status.Sample current, Plot plot) {
        gc.setForeground(Overlay.color(palette.text()));
        gc.drawString(plot.title(), MARGIN, box.y, true);
        int lineHeight = gc.getFontMetrics().getHeight();
        int x = MARGIN;
        int y = box.y + lineHeight;
        for (Flock flock : flocks.stream()
                .filter(measured -> current.measures().containsKey(measured.id()))
                .toList()) {
            String value = String.format(
                    Locale.ROOT,
                    "%.2f ",
                    Decimals.round(plot.value().applyAsDouble(current.measures().get(flock.id())), 2));
            if (x + gc.stringExtent(value).x > box.x) {
                x = MARGIN;
                y += lineHeight;
            }
            if (y + lineHeight <= box.y + box.height + MARGIN) {
                gc.setForeground(
                        Overlay.color(palette.readable(flock.appearance().rgb())));
                gc.drawString(value, x, y, true);
                x += gc.stringExtent(value).x;
            }
        }
    }
}
