package org.flockwright.model.validation;

import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.flockwright.files.Counts;
import org.flockwright.model.ModelPackage;
import org.flockwright.model.SceneModel;
import org.flockwright.model.edit.Elements;
import org.flockwright.model.value.Points;

/** A scene's obstacles are few and simple enough to be worked with. */
public final class SizeRule implements Rule {
    public static final int MOST_OBSTACLES = 100_000;

    @Override
    public void check(SceneModel scene, Consumer<Problem> report) {
        if (scene.getObstacles().size() > MOST_OBSTACLES) {
            report.accept(tooMany(scene, scene.getObstacles().size(), "obstacle", MOST_OBSTACLES));
        }
        long vertices = Elements.within(scene)
                .flatMap(SizeRule::valuesOf)
                .filter(Points.class::isInstance)
                .mapToLong(points -> ((Points) points).size())
                .sum();
        if (vertices > Points.MOST_POINTS) {
            report.accept(tooMany(scene, vertices, "point", Points.MOST_POINTS));
        }
    }

    private static Stream<?> valuesOf(EObject object) {
        return object.eClass().getEAllAttributes().stream()
                .filter(attribute -> attribute.getEType() == ModelPackage.Literals.POINTS)
                .flatMap(attribute -> attribute.isMany()
                        ? Elements.list(object, attribute).stream()
                        : Stream.ofNullable(object.eGet(attribute)));
    }

    private static Problem tooMany(SceneModel scene, long count, String noun, int most) {
        return Problem.error(
                scene.getWorld(), "it has " + Counts.of(count, noun), "keep to the limit of " + Counts.of(most, noun));
    }
}
