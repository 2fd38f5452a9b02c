package org.flockwright.ui.internal.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.flockwright.model.Element;
import org.flockwright.model.ModelPackage;
import org.flockwright.model.Transition;
import org.flockwright.model.edit.EditStack;
import org.flockwright.model.edit.MachineEdits;
import org.flockwright.model.guard.Renaming;
import org.flockwright.model.validation.Problem;
import org.flockwright.model.validation.Validation;
import org.flockwright.model.value.Meta;
import org.flockwright.ui.document.SceneDocument;

/** One feature of one or more objects, which are edited together. */
record Property(SceneDocument document, List<? extends EObject> objects, EStructuralFeature feature) {
    /** Whether all the objects have the same value. */
    boolean isUniform() {
        return objects.stream().allMatch(object -> Objects.equals(object.eGet(feature), value()));
    }

    /** The first object's value. */
    Object value() {
        return objects.get(0).eGet(feature);
    }

    EditStack.Gesture begin() {
        return document.edits().begin("Change " + Meta.label(feature));
    }

    /** Sets the value as one step of the history, or says why not. */
    Optional<String> set(Object value) {
        EditStack.Gesture gesture = begin();
        Optional<String> refusal = set(gesture, value);
        gesture.commit();
        return refusal;
    }

    /**
     * Sets the value unless that gives the scene a new error, which is then the reason.
     */
    Optional<String> set(EditStack.Gesture gesture, Object value) {
        if (feature == ModelPackage.Literals.ELEMENT__NAME) {
            gesture.change(() -> Renaming.rename((Element) objects.get(0), (String) value));
            return Optional.empty();
        }
        List<Problem> caused = new ArrayList<>();
        gesture.change(() -> {
            List<Problem> before = Validation.problemsOf(document.model());
            List<Object> old =
                    objects.stream().map(object -> object.eGet(feature)).toList();
            objects.forEach(object -> object.eSet(feature, value));
            Validation.problemsOf(document.model()).stream()
                    .filter(problem -> problem.isError() && !before.contains(problem))
                    .forEach(caused::add);
            for (int index = 0; index < objects.size() && !caused.isEmpty(); index++) {
                objects.get(index).eSet(feature, old.get(index));
            }
            objects.stream()
                    .filter(Transition.class::isInstance)
                    .map(Transition.class::cast)
                    .forEach(MachineEdits::openIfDecided);
        });
        return caused.stream()
                .findFirst()
                .map(problem -> "Not changed: " + problem.cause().replace(feature.getName() + " is ", "it cannot be ")
                        + "; " + problem.mend() + ".");
    }
}
