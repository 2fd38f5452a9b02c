package org.flockwright.model.validation;

import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.flockwright.model.SceneModel;
import org.flockwright.model.Transition;
import org.flockwright.model.edit.Elements;
import org.flockwright.model.value.Meta;

/** Every part that an object needs is there, and what it refers to is in the scene. */
final class ReferenceRule implements Rule {
    @Override
    public void check(SceneModel scene, Consumer<Problem> report) {
        checkObject(scene, scene, report);
        scene.eAllContents().forEachRemaining(object -> checkObject(scene, object, report));
    }

    private static void checkObject(SceneModel scene, EObject object, Consumer<Problem> report) {
        for (EReference reference : object.eClass().getEAllReferences()) {
            if (reference.isRequired() && !object.eIsSet(reference)) {
                report.accept(Problem.error(
                        object,
                        "it has no " + (object instanceof Transition ? "state to lead to" : Meta.noun(reference)),
                        "give it one, or delete it"));
            } else if (!reference.isContainment() && object.eGet(reference) instanceof EObject target) {
                if (!EcoreUtil.isAncestor(scene, target)) {
                    report.accept(Problem.error(
                            object, "its " + Meta.noun(reference) + " is not in the scene", "choose another"));
                } else if (!Elements.isInScope(target, object)) {
                    report.accept(Problem.error(
                            object,
                            Elements.describe(target) + " belongs to another state machine",
                            "choose one of its own"));
                }
            }
        }
    }
}
