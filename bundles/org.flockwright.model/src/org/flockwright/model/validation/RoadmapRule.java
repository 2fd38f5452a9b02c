package org.flockwright.model.validation;

import java.util.DoubleSummaryStatistics;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flockwright.files.Decimals;
import org.flockwright.model.CharacterShape;
import org.flockwright.model.Flock;
import org.flockwright.model.Roadmap;
import org.flockwright.model.SceneModel;
import org.flockwright.model.TravelRoute;
import org.flockwright.model.edit.Elements;
import org.flockwright.model.value.Points;

/** A roadmap's character is convex, and no narrower than the agents that travel its routes. */
final class RoadmapRule implements Rule {
    private static final int MOST_CORNERS = 256;

    @Override
    public void check(SceneModel scene, Consumer<Problem> report) {
        for (Roadmap roadmap : scene.getRoadmaps()) {
            if (roadmap.getCharacter() == CharacterShape.POLYGON && !isConvex(roadmap.getOutline())) {
                report.accept(Problem.error(
                        roadmap,
                        "its outline is not a convex polygon",
                        "give it 3 to " + MOST_CORNERS + " corners that all turn the same way"));
            }
        }
        for (Flock flock : scene.getFlocks()) {
            Stream.concat(Stream.of(flock), Stream.ofNullable(flock.getMachine()))
                    .flatMap(Elements::within)
                    .forEach(part -> {
                        if (part instanceof TravelRoute travel
                                && travel.getRoute() != null
                                && travel.getRoute().eContainer() instanceof Roadmap roadmap
                                && roadmap.getCharacter() == CharacterShape.DISC
                                && roadmap.getRadius() < flock.getRadius()) {
                            report.accept(Problem.warning(
                                    roadmap,
                                    "it leads " + Elements.describe(flock) + " through gaps that may be too narrow",
                                    "raise its radius to " + Decimals.format(flock.getRadius()) + " m"));
                        }
                    });
        }
    }

    private static boolean isConvex(Points outline) {
        int size = outline == null || outline.size() > MOST_CORNERS ? 0 : outline.size();
        DoubleSummaryStatistics sides = IntStream.range(0, size * size)
                .mapToDouble(pair -> {
                    int from = pair / size;
                    int to = (from + 1) % size;
                    return (outline.x(to) - outline.x(from)) * (outline.z(pair % size) - outline.z(from))
                            - (outline.z(to) - outline.z(from)) * (outline.x(pair % size) - outline.x(from));
                })
                .summaryStatistics();
        return size >= 3 && Double.isFinite(sides.getSum()) && sides.getMin() < -1e-9 != sides.getMax() > 1e-9;
    }
}
