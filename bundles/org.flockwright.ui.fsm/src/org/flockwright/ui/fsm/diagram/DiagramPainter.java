package org.flockwright.ui.fsm.diagram;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.flockwright.model.Element;
import org.flockwright.model.State;
import org.flockwright.model.edit.Machines;
import org.flockwright.model.validation.Problem;
import org.flockwright.render.Palette;
import org.flockwright.render.Rgb;
import org.flockwright.ui.Themes;

/** Draws a diagram, in the same way for the screen and for files. */
public record DiagramPainter(Surface surface, Palette palette, Highlights highlights) {
    private static final double CORNER = 7;
    private static final double HEAD = 10;
    private static final double DOT = 15;
    private static final int HOLDS = 0x2F9E44;
    private static final int WARNING = 0xD99A1E;
    private static final int FLASH = 0xFF6B1A;
    private static final int WHITE = 0xFFFFFF;

    public void paint(Diagram diagram) {
        diagram.boxes().forEach(this::paintGlow);
        diagram.arrows().forEach(this::paintLine);
        diagram.boxes().forEach(this::paintBox);
        Machines.startOf(diagram.machine()).flatMap(diagram::boxOf).ifPresent(this::paintStart);
        diagram.arrows().forEach(this::paintLabel);
    }

    /** Draws a line with a head at its end. */
    public void paintArrow(Curve curve, Surface.Stroke stroke) {
        Place tip = curve.end();
        Place back = curve.at(curve.length() - HEAD).minus(tip).unit().times(HEAD + stroke.width());
        Place wing = back.across().times(0.42);
        surface.line(
                Stream.concat(
                                curve.points().stream().limit(curve.progressAt(tip.plus(back))),
                                Stream.of(tip.plus(back.times(0.8))))
                        .toList(),
                stroke);
        surface.polygon(List.of(tip, tip.plus(back).plus(wing), tip.plus(back).minus(wing)), stroke.rgb());
    }

    private int quiet() {
        return mix(palette.text(), palette.ground(), 0.38);
    }

    private void paintGlow(Box box) {
        double share = highlights.pulse().map(pulse -> pulse.share(box.node())).orElse(0.0);
        for (int ring = 1; ring <= 5 && share > 0; ring++) {
            surface.fill(box.grownBy(2.2 * ring), CORNER + 2.2 * ring, box.rgb(), 0.05 + 0.11 * share);
        }
    }

    private void paintBox(Box box) {
        Rectangle2D area = box.bounds();
        int heads = highlights.pulse().map(pulse -> pulse.headCount(box.node())).orElse(0);
        int header = heads > 0 ? box.rgb() : mix(palette.ground(), box.rgb(), 0.25);
        surface.fill(area, CORNER, palette.ground(), 1);
        surface.fill(new Rectangle2D.Double(area.getX(), area.getY(), area.getWidth(), Box.HEADER), CORNER, header, 1);
        if (area.getHeight() > Box.HEADER) {
            surface.fill(
                    new Rectangle2D.Double(area.getX(), area.getY() + CORNER, area.getWidth(), Box.HEADER - CORNER),
                    0,
                    header,
                    1);
        }
        boolean selected = highlights.selected().contains(box.node());
        surface.outline(
                area,
                CORNER,
                new Surface.Stroke(
                        selected ? Palette.SELECTION : box.rgb(),
                        selected ? 2.5 : 1.3,
                        !(box.node() instanceof State)));
        int ink = heads == 0 ? palette.text() : inkOn(header);
        double middle = area.getY() + Box.HEADER / 2.0;
        surface.text(box.title(), new Place(area.getX() + Box.PADDING, middle), Surface.Anchor.START, ink, true);
        if (heads > 0 && highlights.pulse().orElseThrow().isPerAgent()) {
            surface.text(
                    heads < 10_000 ? Integer.toString(heads) : heads / 1000 + "k",
                    new Place(area.getMaxX() - Box.PADDING, middle),
                    Surface.Anchor.END,
                    ink,
                    false);
        }
        paintRows(
                box.rows(),
                area.getX() + Box.PADDING,
                area.getMaxX() - Box.PADDING,
                area.getY() + Box.HEADER + Box.PADDING / 2.0,
                false);
        if (highlights.breakpoints().test(box.node())) {
            paintDot(new Place(area.getX(), area.getY()), Themes.ERROR, "");
        }
        paintMark(box.node(), area);
    }

    private void paintStart(Box box) {
        Place tip = new Place(box.bounds().getX(), box.bounds().getY() + Box.HEADER / 2.0);
        Place tail = tip.minus(new Place(Diagram.START_ARROW - 4, 0));
        surface.fill(tail.around(8, 8), 4, palette.text(), 1);
        paintArrow(Curve.through(List.of(tail, tip)), new Surface.Stroke(palette.text(), 1.3, false));
    }

    private double flashOf(Arrow arrow) {
        return highlights.pulse().map(pulse -> pulse.flash(arrow.transition())).orElse(0.0);
    }

    private int colorOf(Arrow arrow) {
        int resting = highlights.selected().contains(arrow.transition())
                ? Palette.SELECTION
                : markColorOf(arrow.transition()).orElse(quiet());
        return mix(resting, FLASH, Math.min(1, 2 * flashOf(arrow)));
    }

    private void paintLine(Arrow arrow) {
        boolean selected = highlights.selected().contains(arrow.transition());
        paintArrow(
                arrow.curve(),
                new Surface.Stroke(
                        colorOf(arrow),
                        (selected ? 2.2 : 1.4) + 3 * flashOf(arrow),
                        markColorOf(arrow.transition()).isPresent()));
        if (!arrow.anchor().isIn(arrow.label())) {
            surface.line(
                    List.of(arrow.anchor(), Place.middleOf(arrow.label())),
                    new Surface.Stroke(palette.border(), 1, true));
        }
    }

    private void paintLabel(Arrow arrow) {
        Rectangle2D area = arrow.label();
        boolean current = highlights
                .pulse()
                .filter(pulse -> pulse.isCurrent(Machines.sourceOf(arrow.transition())))
                .isPresent();
        surface.fill(area, 5, mix(palette.ground(), FLASH, 0.3 * flashOf(arrow)), 1);
        surface.outline(
                area,
                5,
                new Surface.Stroke(colorOf(arrow) == quiet() && !current ? palette.grid() : colorOf(arrow), 1, false));
        paintDot(
                new Place(area.getX() + Tag.BADGE / 2.0, area.getY() + Tag.PADDING + Row.HEIGHT / 2.0),
                colorOf(arrow),
                arrow.tag().priority());
        paintRows(
                arrow.tag().rows(),
                area.getX() + Tag.BADGE,
                area.getMaxX() - 2 * Tag.PADDING,
                area.getY() + Tag.PADDING,
                current);
        paintMark(arrow.transition(), area);
    }

    private void paintRows(List<Row> rows, double left, double right, double top, boolean current) {
        for (int index = 0; index < rows.size(); index++) {
            Row row = rows.get(index);
            double y = top + (index + 0.5) * Row.HEIGHT;
            int ink = switch (row.tone()) {
                case PLAIN -> palette.text();
                case QUIET -> quiet();
                case WRONG -> Themes.ERROR;
            };
            surface.text(row.text(), new Place(left, y), Surface.Anchor.START, ink, false);
            if (!row.value().isEmpty()) {
                surface.text(row.value(), new Place(right, y), Surface.Anchor.END, ink, false);
            }
            highlights
                    .pulse()
                    .flatMap(pulse -> row.gauge().flatMap(gauge -> gauge.read(pulse.reading())))
                    .ifPresent(value -> surface.text(
                            value.text(),
                            new Place(right, y),
                            Surface.Anchor.END,
                            !current ? palette.border() : value.holds() ? HOLDS : Themes.ACCENT,
                            false));
        }
    }

    private Optional<Integer> markColorOf(Element element) {
        List<Problem> problems = highlights.problemsOf(element);
        return problems.isEmpty()
                ? Optional.empty()
                : Optional.of(problems.stream().anyMatch(Problem::isError) ? Themes.ERROR : WARNING);
    }

    private void paintMark(Element element, Rectangle2D area) {
        markColorOf(element).ifPresent(rgb -> paintDot(new Place(area.getMaxX(), area.getY()), rgb, "!"));
    }

    private void paintDot(Place middle, int rgb, String text) {
        surface.fill(middle.around(DOT, DOT), DOT / 2, rgb, 1);
        surface.text(text, middle, Surface.Anchor.MIDDLE, inkOn(rgb), true);
    }

    private static int inkOn(int rgb) {
        return 0.3 * (rgb >> 16) + 0.59 * (rgb >> 8 & 0xFF) + 0.11 * (rgb & 0xFF) > 150 ? Palette.LIGHT.text() : WHITE;
    }

    private static int mix(int from, int to, double share) {
        return Rgb.mix(from, to, (float) share);
    }
}
