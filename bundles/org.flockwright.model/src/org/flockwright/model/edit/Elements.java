package org.flockwright.model.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.flockwright.files.OneLine;
import org.flockwright.files.Spelling;
import org.flockwright.model.Element;
import org.flockwright.model.Link;
import org.flockwright.model.Node;
import org.flockwright.model.SceneModel;
import org.flockwright.model.State;
import org.flockwright.model.Transition;
import org.flockwright.model.value.Meta;

/** Finds, names and numbers the elements of a scene. */
public final class Elements {
    private Elements() {}

    /** All elements, in the order of the file. */
    public static List<Element> of(SceneModel scene) {
        List<Element> elements = new ArrayList<>();
        scene.eAllContents().forEachRemaining(object -> {
            if (object instanceof Element element) {
                elements.add(element);
            }
        });
        return elements;
    }

    /** Empty for what has been deleted. The root container would not do, since the undo history may hold the scene. */
    public static Optional<SceneModel> sceneOf(EObject object) {
        return Stream.iterate(object, Objects::nonNull, EObject::eContainer)
                .filter(SceneModel.class::isInstance)
                .map(SceneModel.class::cast)
                .findFirst();
    }

    /** An object, and all that it holds. */
    public static Stream<EObject> within(EObject root) {
        return Stream.concat(Stream.of(root), root.eContents().stream().flatMap(Elements::within));
    }

    /** Whether an object may refer to another. The parts of a machine are only for that machine. */
    public static boolean isInScope(EObject target, EObject from) {
        return !Machines.isPart(target) || Machines.around(target).equals(Machines.around(from));
    }

    /** What a reference of an object can point at. */
    public static List<Element> targetsOf(EObject from, EReference reference) {
        return sceneOf(from).stream()
                .flatMap(scene -> of(scene).stream())
                .filter(target -> reference.getEType().isInstance(target) && isInScope(target, from))
                .toList();
    }

    /**
     * The element of a kind that has this id, or else this name.
     *
     * @throws IllegalArgumentException with a message for the user, if there is not exactly one
     */
    public static Element find(List<Element> elements, EClass kind, String idOrName) {
        List<Element> candidates = elements.stream().filter(kind::isInstance).toList();
        Optional<Element> byId = candidates.stream()
                .filter(element -> idOrName.equals(element.getId()))
                .findFirst();
        List<Element> named = candidates.stream()
                .filter(element -> idOrName.equals(element.getName()))
                .toList();
        if (byId.isPresent() || named.size() == 1) {
            return byId.orElseGet(() -> named.get(0));
        }
        if (named.size() > 1) {
            throw new IllegalArgumentException(
                    named.size() + " elements are called " + OneLine.quoted(idOrName) + "; use one of the ids "
                            + Spelling.list(named.stream()
                                    .map(Element::getId)
                                    .filter(Objects::nonNull)
                                    .toList()));
        }
        List<String> known = candidates.stream()
                .flatMap(element -> Stream.of(element.getName(), element.getId()))
                .filter(Objects::nonNull)
                .toList();
        throw new IllegalArgumentException("there is no " + Meta.noun(kind) + " " + OneLine.quoted(idOrName) + "; "
                + Spelling.advice(idOrName, known));
    }

    /** Gives the elements that lack one an id such as {@code obstacle-3}, the same each time. */
    public static void fillMissingIds(SceneModel scene) {
        List<Element> elements = of(scene);
        Set<String> taken = elements.stream().map(Element::getId).collect(Collectors.toCollection(HashSet::new));
        Map<String, Integer> counters = new HashMap<>();
        for (Element element : elements) {
            String tag = Meta.tag(element.eClass());
            while (element.getId() == null || element.getId().isEmpty()) {
                String id = tag + "-" + counters.merge(tag, 1, Integer::sum);
                element.setId(taken.add(id) ? id : null);
            }
        }
    }

    /** Whether an element is on the plan: neither it nor what holds it is hidden. */
    public static boolean isShown(Element element) {
        return !element.isHidden() && (!(element.eContainer() instanceof Element holder) || isShown(holder));
    }

    /** Whether an element may be picked and moved on the plan. */
    public static boolean isPickable(Element element) {
        return !element.isHidden()
                && !element.isLocked()
                && (!(element.eContainer() instanceof Element holder) || isPickable(holder));
    }

    /** The element's name, or its id if it has none. A transition goes by its ends. */
    public static String nameOf(Element element) {
        if (element instanceof Transition transition && transition.eContainer() instanceof Element from) {
            return nameOf(from) + " → " + (transition.getTo() == null ? "?" : nameOf(transition.getTo()));
        } else if (element instanceof Link link && link.getFrom() != null && link.getTo() != null) {
            return nameOf(link.getFrom()) + " – " + nameOf(link.getTo());
        } else if (element instanceof Node && !(element instanceof State)) {
            return Meta.label(element.eClass());
        }
        return element.getName() == null || element.getName().isBlank()
                ? Objects.toString(element.getId(), "")
                : element.getName();
    }

    /** Names any object for a message, as in {@code separation of flock "Doves"}. */
    public static String describe(EObject object) {
        String kind = Meta.noun(object.eClass());
        if (object instanceof Element element) {
            return element instanceof Node && !hasName(element)
                    ? OneLine.quoted(nameOf(element))
                    : kind + " " + OneLine.quoted(nameOf(element));
        }
        EObject container = object.eContainer();
        return container == null || container instanceof SceneModel || object instanceof SceneModel
                ? "the " + kind
                : kind + " of " + describe(container);
    }

    /** The live list of a feature with many values. */
    @SuppressWarnings("unchecked")
    public static List<Object> list(EObject owner, EStructuralFeature feature) {
        return (List<Object>) owner.eGet(feature);
    }

    /** Whether a designer gives it a name. Transitions, links and the special boxes of a diagram go by what they are. */
    public static boolean hasName(Element element) {
        return element instanceof State
                || !(element instanceof Node || element instanceof Transition || element instanceof Link);
    }
}
