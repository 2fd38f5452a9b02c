package org.flockwright.ui.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.flockwright.files.Counts;
import org.flockwright.files.OneLine;
import org.flockwright.model.ModelPackage;
import org.flockwright.model.value.Meta;
import org.flockwright.render.Palette;
import org.flockwright.render.Point3;
import org.flockwright.render.Projection;
import org.flockwright.runtime.FlockFrame;
import org.flockwright.runtime.Inspection;
import org.flockwright.ui.play.AgentId;
import org.flockwright.ui.play.Status;
import org.flockwright.ui.tools.ToolCanvas;

/** Shows why the selected agent moves as it does: its trail, its neighbours, and each force with its value. */
public final class AgentOverlay implements Consumer<Overlay> {
    private static final int[] FORCE_COLORS = {0xE5484D, 0x2F9E44, 0x9C5FE0, 0xE8790C, 0x0CA5B0, 0xD6409F, 0x8A9A1B};
    private static final double LONGEST_ARROW_POINTS = 70;
    private static final int MOST_NEIGHBOR_LINES = 300;
    private static final int MARGIN = 8;
    private static final int ROOMY_POINTS = 640;

    private final SceneCanvas canvas;

    public AgentOverlay(SceneCanvas canvas) {
        this.canvas = canvas;
    }

    @Override
    public void accept(Overlay overlay) {
        canvas.shownMoment().flatMap(Status.Moment::watched).ifPresent(watched -> {
            overlay.pen(Palette.SELECTION, 2);
            overlay.gc()
                    .drawPolyline(watched.trail().stream()
                            .flatMap(point -> overlay.toScreen(point).stream())
                            .flatMapToInt(point -> IntStream.of(point.x, point.y))
                            .toArray());
            overlay.toScreen(watched.position()).ifPresent(at -> {
                RingPainter.paint(overlay, watched.inspection(), at);
                paintNeighbors(overlay, watched, at);
                paintForces(overlay, watched, at);
                overlay.pen(Palette.SELECTION, 2);
                overlay.gc().drawOval(at.x - 7, at.y - 7, 14, 14);
            });
            // A small view would be half covered by them, and the plan has them too.
            if (canvas instanceof ToolCanvas || overlay.viewport().width() > ROOMY_POINTS) {
                paintValues(overlay, watched);
            }
        });
    }

    private static void paintNeighbors(Overlay overlay, Status.Watched watched, Point at) {
        Inspection inspection = watched.inspection();
        double reach = inspection.rings().stream()
                .mapToDouble(ring -> ring.bounds().width())
                .reduce(inspection.range() * 1.01, Math::max);
        overlay.pen(overlay.palette().text(), 1);
        overlay.gc().setAlpha(110);
        watched.inspection().neighbors().stream()
                .limit(MOST_NEIGHBOR_LINES)
                .map(number -> AgentId.positionOf(watched.flock(), number))
                .forEach(position -> overlay.toScreen(position).ifPresent(other -> {
                    overlay.gc().drawOval(other.x - 4, other.y - 4, 8, 8);
                    // One that is seen across a wrapping edge gets no line across the world.
                    if (position.minus(watched.position()).length() <= reach) {
                        overlay.gc().drawLine(at.x, at.y, other.x, other.y);
                    }
                }));
        overlay.gc().setAlpha(255);
    }

    private static void paintForces(Overlay overlay, Status.Watched watched, Point at) {
        List<Inspection.Force> forces = watched.inspection().forces();
        Projection projection = overlay.camera().project(overlay.viewport());
        double strongest = Math.max(
                1, forces.stream().mapToDouble(Inspection.Force::length).max().orElse(0));
        for (int index = 0; index < forces.size(); index++) {
            Inspection.Force force = forces.get(index);
            Point3 arrow = projection
                    .directionToView(new Point3(force.x(), force.y(), force.z()))
                    .times(LONGEST_ARROW_POINTS / strongest);
            if (Math.hypot(arrow.x(), arrow.y()) > 3) {
                overlay.pen(colorOf(index), 2);
                overlay.arrow(at, new Point(at.x + (int) arrow.x(), at.y + (int) arrow.y()));
            }
        }
    }

    /** The values stand in a corner in the colours of their arrows, where they hold still enough to be read. */
    private static void paintValues(Overlay overlay, Status.Watched watched) {
        FlockFrame flock = watched.flock();
        int agent = watched.agent().number();
        List<String> lines = new ArrayList<>(List.of(
                OneLine.of(flock.flock().name()) + " #" + agent
                        + flock.state(agent)
                                .map(state -> ", " + OneLine.of(state.name()))
                                .orElse(""),
                String.format(
                        Locale.ROOT,
                        "%.1f m/s, %s",
                        new Point3(flock.velocityX(agent), flock.velocityY(agent), flock.velocityZ(agent)).length(),
                        Counts.of(watched.inspection().neighbors().size(), "neighbour"))));
        List<Inspection.Representative> far = watched.inspection().representatives();
        if (!far.isEmpty()) {
            lines.add("and "
                    + far.stream().mapToInt(Inspection.Representative::agents).sum() + " in "
                    + Counts.of(far.size(), "cell"));
        }
        int heading = lines.size();
        for (Inspection.Force force : watched.inspection().forces()) {
            lines.add(String.format(
                    Locale.ROOT,
                    "%.2f  %s",
                    force.length(),
                    Meta.label(ModelPackage.eINSTANCE.getEClassifier(
                            force.behavior().getClass().getSimpleName()))));
        }
        GC gc = overlay.gc();
        int lineHeight = gc.getFontMetrics().getHeight();
        int width = Math.max(
                gc.stringExtent("00.0 m/s, 00 neighbours").x,
                lines.stream().mapToInt(line -> gc.stringExtent(line).x).max().orElse(0));
        int left = overlay.viewport().width() - width - 2 * MARGIN;
        int top = overlay.viewport().height() - lines.size() * lineHeight - 2 * MARGIN;
        overlay.plate(
                new Rectangle(left - MARGIN, top - MARGIN / 2, width + 2 * MARGIN, lines.size() * lineHeight + MARGIN));
        for (int line = 0; line < lines.size(); line++) {
            overlay.pen(line < heading ? overlay.palette().text() : colorOf(line - heading), 1);
            gc.drawString(lines.get(line), left, top + line * lineHeight, true);
        }
    }

    private static int colorOf(int force) {
        return FORCE_COLORS[force % FORCE_COLORS.length];
    }
}
