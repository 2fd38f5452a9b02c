package org.flockwright.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.flockwright.benchmarks.RepresentativeBenchmark.Result;

/** Draws the results of {@link RepresentativeBenchmark} as an SVG, with a panel for each figure. */
final class RepresentativePlot {
    private static final List<String> COLORS = List.of("#555b66", "#d9590b", "#2b7fd4", "#2f9e44");
    private static final int WIDTH = 230;
    private static final int HEIGHT = 190;
    private static final int TOP = 36;
    private static final int GAP = 64;

    private final StringBuilder svg = new StringBuilder();
    private final List<List<Result>> rows;

    private RepresentativePlot(List<List<Result>> rows) {
        this.rows = rows;
    }

    static String of(List<List<Result>> rows) {
        RepresentativePlot plot = new RepresentativePlot(rows);
        plot.add(
                "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' font-family='sans-serif' font-size='12'>",
                3 * (WIDTH + GAP) + 24, TOP + HEIGHT + 66);
        plot.add("<rect width='100%%' height='100%%' fill='white'/>");
        plot.addPanel(0, "Steps a second", Result::stepsPerSecond);
        plot.addPanel(1, "Median error, degrees", Result::medianError);
        plot.addPanel(2, "95th-percentile error, degrees", Result::highError);
        for (int rings = 0; rings < COLORS.size(); rings++) {
            plot.add(
                    "<text x='%d' y='%d' fill='%s' font-weight='bold'>%s</text>",
                    GAP + 70 * rings, TOP + HEIGHT + 54, COLORS.get(rings), rings == 0 ? "exact" : "o = " + rings);
        }
        plot.add("</svg>");
        return plot.svg.toString();
    }

    private void addPanel(int panel, String title, ToDoubleFunction<Result> figure) {
        int left = GAP + panel * (WIDTH + GAP);
        double highest =
                rows.stream().flatMap(List::stream).mapToDouble(figure).max().orElseThrow();
        double tick = Math.pow(10, Math.floor(Math.log10(highest / 2)));
        tick *= highest / tick > 10 ? 5 : highest / tick > 5 ? 2 : 1;
        int ticks = (int) Math.ceil(highest / tick);
        add("<text x='%d' y='20' font-weight='bold'>%s</text>", left, title);
        for (int line = 0; line <= ticks; line++) {
            int y = TOP + HEIGHT - HEIGHT * line / ticks;
            add(
                    "<path d='M%d %dh%d' stroke='#ddd'/><text x='%d' y='%d' text-anchor='end'>%,.0f</text>",
                    left, y, WIDTH, left - 6, y + 4, line * tick);
        }
        StringBuilder[] lines =
                Stream.generate(StringBuilder::new).limit(COLORS.size()).toArray(StringBuilder[]::new);
        for (int row = 0; row < rows.size(); row++) {
            int x = left + WIDTH * row / (rows.size() - 1);
            add(
                    "<text x='%d' y='%d' text-anchor='middle'>%s%d</text>",
                    x, TOP + HEIGHT + 18, row == 0 ? "k = " : "", RepresentativeBenchmark.COUNTS[row]);
            for (int rings = 0; rings < lines.length; rings++) {
                lines[rings].append(x + ","
                        + Math.round(TOP
                                + HEIGHT
                                        * (1
                                                - figure.applyAsDouble(
                                                                rows.get(row).get(rings))
                                                        / (ticks * tick)))
                        + " ");
            }
        }
        for (int rings = 0; rings < lines.length; rings++) {
            add(
                    "<polyline points='%s' fill='none' stroke='%s' stroke-width='2'/>",
                    lines[rings].toString().strip(), COLORS.get(rings));
        }
    }

    private void add(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values)).append('\n');
    }
}
