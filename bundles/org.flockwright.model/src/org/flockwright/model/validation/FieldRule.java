package org.flockwright.model.validation;

import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.flockwright.files.Counts;
import org.flockwright.model.ControlLine;
import org.flockwright.model.Field;
import org.flockwright.model.SceneModel;
import org.flockwright.model.Space;
import org.flockwright.model.World;
import org.flockwright.model.edit.Elements;
import org.flockwright.model.value.Points;

/** A field's grid has a size that can be built, and its lines have a direction. */
final class FieldRule implements Rule {
    private static final int MOST_CELLS = 4_000_000;

    @Override
    public void check(SceneModel scene, Consumer<Problem> report) {
        World world = scene.getWorld();
        for (Field field : scene.getFields()) {
            if (world != null && field.getCellSize() > 0 && cellsOf(field, world) > MOST_CELLS) {
                report.accept(Problem.error(
                        field, "its grid has more than " + Counts.of(MOST_CELLS, "cell"), "raise its cell size"));
            }
            boolean followed = Stream.concat(scene.getFlocks().stream(), scene.getMachines().stream())
                    .flatMap(Elements::within)
                    .flatMap(behavior -> behavior.eCrossReferences().stream())
                    .anyMatch(used -> EcoreUtil.isAncestor(field, used));
            if (!followed && !scene.getFlocks().isEmpty() && !field.getLines().isEmpty()) {
                report.accept(Problem.warning(field, "no flock follows it", "give a flock the behaviour Follow field"));
            }
            for (ControlLine line : field.getLines()) {
                if (line.getPoints() != null && line.getPoints().size() > 1 && !hasLength(line, field)) {
                    report.accept(Problem.warning(
                            line, "it has no length, and so no direction", "drag one end away, or delete it"));
                }
            }
        }
    }

    private static double cellsOf(Field field, World world) {
        double size = field.getCellSize();
        return Math.ceil(world.getWidth() / size)
                * Math.ceil(world.getDepth() / size)
                * (field.getSpace() == Space.SPATIAL ? Math.ceil(world.getHeight() / size) : 1);
    }

    private static boolean hasLength(ControlLine line, Field field) {
        Points points = line.getPoints();
        return IntStream.range(1, points.size())
                        .anyMatch(point -> points.x(point) != points.x(0) || points.z(point) != points.z(0))
                || field.getSpace() == Space.SPATIAL
                        && Set.copyOf(line.getHeights().values()).size() > 1;
    }
}
