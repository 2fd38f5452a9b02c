package org.flockwright.model.validation;

import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EAttribute;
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
        long vertices = 0;
        for (Iterator<EObject> all = scene.eAllContents(); all.hasNext(); ) {
            vertices += pointsIn(all.next());
        }
        if (vertices > Points.MOST_POINTS) {
            report.accept(tooMany(scene, vertices, "point", Points.MOST_POINTS));
        }
    }

    private static long pointsIn(EObject object) {
        long count = 0;
        for (EAttribute attribute : object.eClass().getEAllAttributes()) {
            if (attribute.getEType() == ModelPackage.Literals.POINTS && object.eIsSet(attribute)) {
                for (Object points :
                        attribute.isMany() ? Elements.list(object, attribute) : List.of(object.eGet(attribute))) {
                    count += ((Points) points).size();
                }
            }
        }
        return count;
    }

    private static Problem tooMany(SceneModel scene, long count, String noun, int most) {
        return Problem.error(
                scene.getWorld(), "it has " + Counts.of(count, noun), "keep to the limit of " + Counts.of(most, noun));
    }
}
