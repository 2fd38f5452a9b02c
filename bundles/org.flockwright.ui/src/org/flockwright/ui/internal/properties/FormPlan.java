package org.flockwright.ui.internal.properties;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.flockwright.files.Counts;
import org.flockwright.model.Behavior;
import org.flockwright.model.Element;
import org.flockwright.model.Flock;
import org.flockwright.model.ModelPackage;
import org.flockwright.model.SceneModel;
import org.flockwright.model.Shape;
import org.flockwright.model.value.Meta;

/** What the form shows for a selection. The form is built anew only when this changes. */
record FormPlan(List<Section> sections, List<String> choices) {
    /**
     * A heading, and the features under it.
     *
     * @param objects those that are edited together, one for each selected element
     */
    record Section(String title, Kind kind, List<? extends EObject> objects, List<EStructuralFeature> features) {}

    /** Which buttons a heading has. */
    enum Kind {
        PLAIN,
        BEHAVIOR_LIST,
        BEHAVIOR
    }

    /** With nothing selected, it is for the world. */
    static FormPlan of(SceneModel model, List<Element> selected) {
        List<? extends EObject> objects = selected.isEmpty() ? List.of(model.getWorld()) : selected;
        Map<String, List<EStructuralFeature>> groups = commonFeatures(objects).stream()
                .collect(Collectors.groupingBy(Meta::group, LinkedHashMap::new, Collectors.toList()));
        List<Section> sections = new ArrayList<>();
        sections.add(new Section(
                titleOf(objects), Kind.PLAIN, objects, Objects.requireNonNullElse(groups.remove(""), List.of())));
        List<EObject> shapes = objects.stream()
                .flatMap(object -> object.eContents().stream())
                .filter(Shape.class::isInstance)
                .toList();
        if (shapes.size() == objects.size() && !commonFeatures(shapes).isEmpty()) {
            sections.add(new Section(titleOf(shapes), Kind.PLAIN, shapes, commonFeatures(shapes)));
        }
        if (objects.stream().allMatch(Flock.class::isInstance)) {
            addBehaviors(objects.stream().map(Flock.class::cast).toList(), sections);
        }
        groups.forEach((title, features) -> sections.add(new Section(title, Kind.PLAIN, objects, features)));
        List<String> choices = sections.stream()
                .flatMap(section -> section.features().stream())
                .filter(EReference.class::isInstance)
                .flatMap(feature -> PropertyRow.targetsOf(model, (EReference) feature).stream())
                .map(target -> target.getId() + "/" + target.getName())
                .toList();
        return new FormPlan(sections, choices);
    }

    /** Of several flocks, it shows the behaviours that all have: the first of a kind with the first, and so on. */
    private static void addBehaviors(List<Flock> flocks, List<Section> sections) {
        sections.add(new Section("Behaviours", Kind.BEHAVIOR_LIST, flocks, List.of()));
        Map<EClass, Integer> seen = new HashMap<>();
        for (Behavior behavior : flocks.get(0).getBehaviors()) {
            int earlier = seen.merge(behavior.eClass(), 1, Integer::sum) - 1;
            List<Behavior> alike = flocks.stream()
                    .flatMap(flock -> flock.getBehaviors().stream()
                            .filter(behavior.eClass()::isInstance)
                            .skip(earlier)
                            .limit(1))
                    .toList();
            if (alike.size() == flocks.size()) {
                sections.add(new Section(Meta.label(behavior.eClass()), Kind.BEHAVIOR, alike, commonFeatures(alike)));
            }
        }
    }

    private static String titleOf(List<? extends EObject> objects) {
        EClass kind = objects.get(0).eClass();
        return objects.size() == 1
                ? Meta.label(kind)
                : Counts.of(objects.size(), objects.stream().allMatch(kind::isInstance) ? Meta.noun(kind) : "element");
    }

    private static List<EStructuralFeature> commonFeatures(List<? extends EObject> objects) {
        return objects.get(0).eClass().getEAllStructuralFeatures().stream()
                .filter(feature -> isShown(feature, objects.size())
                        && objects.stream()
                                .allMatch(object -> object.eClass()
                                                .getEAllStructuralFeatures()
                                                .contains(feature)
                                        && Meta.applies(object, feature)))
                .toList();
    }

    /** Points are edited on the plan, and hiding and locking in the Outline. */
    private static boolean isShown(EStructuralFeature feature, int objects) {
        if (feature.getEContainingClass() == ModelPackage.Literals.ELEMENT) {
            return feature == ModelPackage.Literals.ELEMENT__NAME && objects == 1;
        }
        return !feature.isMany()
                && feature.getEType() != ModelPackage.Literals.POINTS
                && !(feature instanceof EReference reference && reference.isContainment());
    }
}
