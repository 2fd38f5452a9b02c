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
import org.flockwright.files.OneLine;
import org.flockwright.model.Element;
import org.flockwright.model.ModelPackage;
import org.flockwright.model.SceneModel;
import org.flockwright.model.Transition;
import org.flockwright.model.edit.Elements;
import org.flockwright.model.edit.Machines;
import org.flockwright.model.value.Meta;
import org.flockwright.runtime.scene.Shape;

/** What the form shows for a selection. The form is built anew only when this changes. */
record FormPlan(List<Section> sections, List<String> choices) {
    /** The lists whose items are edited within the form of what holds them. */
    private static final List<EClass> PARTS = List.of(
            ModelPackage.Literals.BEHAVIOR,
            ModelPackage.Literals.RATE,
            ModelPackage.Literals.STATE_ACTION,
            ModelPackage.Literals.VARIABLE,
            ModelPackage.Literals.TRANSITION);

    /**
     * A heading, and the features under it. That of a list has the list as its only feature.
     *
     * @param objects those that are edited together, one for each selected element
     */
    record Section(String title, Kind kind, List<? extends EObject> objects, List<EStructuralFeature> features) {
        List<EStructuralFeature> rows() {
            return kind == Kind.LIST ? List.of() : features;
        }
    }

    /** Which buttons a heading has. */
    enum Kind {
        PLAIN,
        LIST,
        PART,
        PRIORITY,
        MACHINE
    }

    /** With nothing selected, it is for the world. */
    static FormPlan of(SceneModel model, List<Element> selected) {
        List<? extends EObject> objects = selected.isEmpty() ? List.of(model.getWorld()) : selected;
        List<EStructuralFeature> features = new ArrayList<>(commonFeatures(objects));
        boolean flocks = features.remove(ModelPackage.Literals.FLOCK__MACHINE);
        Map<String, List<EStructuralFeature>> groups =
                features.stream().collect(Collectors.groupingBy(Meta::group, LinkedHashMap::new, Collectors.toList()));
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
        if (flocks) {
            sections.add(new Section("States", Kind.MACHINE, objects, List.of(ModelPackage.Literals.FLOCK__MACHINE)));
        }
        if (objects.size() == 1 && objects.get(0) instanceof Transition transition) {
            List<Transition> rivals = Machines.sourceOf(transition).getTransitions();
            sections.add(new Section(
                    "Priority " + (rivals.indexOf(transition) + 1) + " of " + rivals.size(),
                    Kind.PRIORITY,
                    objects,
                    List.of()));
        }
        objects.get(0).eClass().getEAllContainments().stream()
                .filter(list -> PARTS.contains(list.getEType()) && isCommon(list, objects))
                .forEach(list -> addParts(objects, list, sections));
        groups.forEach((title, grouped) -> sections.add(new Section(title, Kind.PLAIN, objects, grouped)));
        List<String> choices = sections.stream()
                .flatMap(section -> section.rows().stream()
                        .filter(EReference.class::isInstance)
                        .flatMap(
                                feature -> Elements.targetsOf(section.objects().get(0), (EReference) feature).stream()))
                .map(target -> target.getId() + "/" + target.getName())
                .toList();
        return new FormPlan(sections, choices);
    }

    /** Of several owners, it shows the parts that all have: the first of a kind with the first, and so on. */
    private static void addParts(List<? extends EObject> owners, EReference list, List<Section> sections) {
        boolean named = ModelPackage.Literals.ELEMENT.isSuperTypeOf(list.getEReferenceType());
        if (named && owners.size() > 1) {
            return;
        }
        sections.add(new Section(Meta.label(list), Kind.LIST, owners, List.of(list)));
        Map<EClass, Integer> seen = new HashMap<>();
        for (Object item : Elements.list(owners.get(0), list)) {
            EClass kind = ((EObject) item).eClass();
            int place = seen.merge(kind, 1, Integer::sum);
            List<EObject> alike = owners.stream()
                    .flatMap(owner -> Elements.list(owner, list).stream()
                            .filter(kind::isInstance)
                            .skip(place - 1)
                            .limit(1))
                    .map(EObject.class::cast)
                    .toList();
            if (item instanceof Transition transition) {
                sections.add(new Section(
                        place + ". " + OneLine.of(Elements.nameOf(transition)), Kind.PART, alike, List.of()));
            } else if (alike.size() == owners.size()) {
                sections.add(new Section(Meta.label(kind), Kind.PART, alike, commonFeatures(alike)));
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
                .filter(feature -> isShown(feature, objects) && isCommon(feature, objects))
                .toList();
    }

    private static boolean isCommon(EStructuralFeature feature, List<? extends EObject> objects) {
        return objects.stream()
                .allMatch(object ->
                        object.eClass().getEAllStructuralFeatures().contains(feature) && Meta.applies(object, feature));
    }

    /** Places are edited by dragging, and hiding and locking in the Outline. */
    private static boolean isShown(EStructuralFeature feature, List<? extends EObject> objects) {
        if (feature.getEContainingClass() == ModelPackage.Literals.ELEMENT) {
            return feature == ModelPackage.Literals.ELEMENT__IMPORTED
                    || feature == ModelPackage.Literals.ELEMENT__NAME
                            && objects.size() == 1
                            && Elements.hasName((Element) objects.get(0));
        }
        return !feature.isMany()
                && !Meta.isDrawn(feature)
                && (objects.size() == 1 || !Meta.isExpression(feature))
                && !(feature instanceof EReference reference && reference.isContainment());
    }
}
