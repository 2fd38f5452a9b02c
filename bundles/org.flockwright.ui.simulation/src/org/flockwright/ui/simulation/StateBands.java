package org.flockwright.ui.simulation;

import java.util.List;
import java.util.Optional;
import java.util.function.LongToIntFunction;
import java.util.stream.Collectors;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.flockwright.runtime.scene.Flock;
import org.flockwright.ui.canvas.Overlay;
import org.flockwright.ui.play.Status;

/** Draws under the timeline which states each flock was in, with a lane for each flock and a share of it for each state. */
record StateBands(Status.Moment moment) {
    private static final int LANE = 12;
    private static final int GAP = 2;
    private static final int MOST_LANES = 4;

    private List<Flock> flocks() {
        return moment.frame().scene().flocks().stream()
                .filter(flock -> flock.machine().isPresent())
                .limit(MOST_LANES)
                .toList();
    }

    int height() {
        return flocks().size() * (LANE + GAP);
    }

    void paint(GC gc, int top, LongToIntFunction xOfStep) {
        List<Status.Sample> samples = moment.samples().stream()
                .filter(sample -> sample.step() >= moment.span().first())
                .toList();
        List<Flock> flocks = flocks();
        for (int index = 0; index < samples.size(); index++) {
            int left = xOfStep.applyAsInt(samples.get(index).step());
            int right = xOfStep.applyAsInt(
                    index + 1 < samples.size()
                            ? samples.get(index + 1).step()
                            : moment.span().last());
            for (int lane = 0; lane < flocks.size() && right > left; lane++) {
                paintSlice(
                        gc,
                        bandsOf(samples.get(index), flocks.get(lane)),
                        new Rectangle(left, top + lane * (LANE + GAP), right - left, LANE));
            }
        }
    }

    /** Names the states at a step, in the lane at a height under the top. */
    Optional<String> describe(int y, long step) {
        return flocks().stream()
                .filter(flock -> y >= 0)
                .skip(Math.max(0, y) / (LANE + GAP))
                .findFirst()
                .flatMap(flock -> moment.samples().stream()
                        .filter(sample -> sample.step() <= step)
                        .reduce((earlier, later) -> later)
                        .map(sample -> bandsOf(sample, flock).stream()
                                .map(band -> band.state().name()
                                        + (band.share() < 1 ? " " + Math.round(100 * band.share()) + "%" : ""))
                                .collect(Collectors.joining(", ", flock.name() + ": ", ""))));
    }

    private static List<Status.Band> bandsOf(Status.Sample sample, Flock flock) {
        return sample.bands().getOrDefault(flock.id(), List.of());
    }

    private static void paintSlice(GC gc, List<Status.Band> bands, Rectangle area) {
        double passed = 0;
        for (Status.Band band : bands) {
            int from = (int) Math.round(passed * area.height);
            passed += band.share();
            gc.setBackground(Overlay.color(band.state().rgb()));
            gc.fillRectangle(area.x, area.y + from, area.width, (int) Math.round(passed * area.height) - from);
        }
    }
}
