package org.flockwright.model.edit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.flockwright.files.BadInputException;
import org.flockwright.model.Element;
import org.flockwright.model.ModelFactory;
import org.flockwright.model.SceneModel;
import org.flockwright.model.State;
import org.flockwright.model.StateMachine;
import org.flockwright.model.Transition;
import org.flockwright.model.Variable;
import org.flockwright.model.file.SceneFile;
import org.flockwright.model.guard.Guard;
import org.flockwright.model.guard.Renaming;
import org.flockwright.model.value.Meta;

/**
 * Copied elements as the text of a scene, so that they can be pasted in another window too. What they refer to comes
 * along, and is pasted only where the receiving scene lacks it.
 */
public final class Clipping {
    private static final Path NOWHERE = Path.of("clipboard");
    /** Starts the id of an element that only came along. */
    private static final String BROUGHT = "brought:";

    private Clipping() {}

    public static String copy(Collection<? extends Element> chosen) {
        Set<EObject> needed = new LinkedHashSet<>();
        chosen.stream()
                .filter(element -> !(element instanceof Transition))
                .sorted(Comparator.comparing(Machines::isPart))
                .forEach(element -> collect(element, needed, chosen));
        EcoreUtil.Copier copier = new EcoreUtil.Copier();
        SceneModel clipping = ModelFactory.eINSTANCE.createSceneModel();
        clipping.setWorld(ModelFactory.eINSTANCE.createWorld());
        Set<EObject> wanted = new HashSet<>(chosen);
        chosen.forEach(element -> Elements.within(element).forEach(wanted::add));
        for (EObject top : needed.stream().map(Clipping::topOf).distinct().toList()) {
            Elements.list(clipping, top.eContainmentFeature()).add(copier.copy(top));
        }
        copier.copyReferences();
        Renaming.around(
                clipping,
                () -> copier.forEach((original, copy) -> {
                    if (copy instanceof Element element && !wanted.contains(original)) {
                        element.setId(BROUGHT + element.getId());
                    }
                }));
        // Of a field or a machine that only holds something that is needed, the other parts stay behind.
        new SceneEdits(clipping)
                .deleteLeavingGuards(copier.keySet().stream()
                        .filter(original -> original instanceof Element
                                && original != topOf(original)
                                && !needed.contains(original))
                        .map(copier::get)
                        .toList());
        return SceneFile.toText(clipping, NOWHERE);
    }

    /** Adds the clipped elements to a scene, and returns the new ones that had been chosen. */
    public static List<Element> paste(String text, SceneModel scene) throws BadInputException {
        return paste(text, scene, Optional.empty());
    }

    /** The same, but states and variables that were copied without their machine go into the given one. */
    public static List<Element> paste(String text, SceneModel scene, Optional<StateMachine> machine)
            throws BadInputException {
        SceneModel clipping = SceneFile.parse(NOWHERE, text);
        List<Element> clipped = Elements.of(clipping);
        // A copy is the designer's own, and must outlive the next import.
        clipped.forEach(element -> element.setImported(false));
        List<Element> chosen = clipped.stream()
                .filter(element ->
                        !isBrought(element) && !(element.eContainer() instanceof Element parent && !isBrought(parent)))
                .toList();
        List<Element> present = Elements.of(scene);
        SceneEdits edits = new SceneEdits(scene);
        Map<Element, Element> twins = new HashMap<>();
        List<Element> added = new ArrayList<>();

        Renaming.around(
                clipping,
                () -> {
                    for (Element element : partsOf(clipping)) {
                        Optional<Element> twin = isBrought(element) ? twinOf(element, present) : Optional.empty();
                        if (machine.isPresent()
                                && element instanceof StateMachine
                                && partsOf(element).stream().anyMatch(chosen::contains)) {
                            twin = Optional.of(machine.get());
                        }
                        twin.ifPresentOrElse(
                                own -> mergeInto(own, element, clipped, twins, edits), () -> added.add(element));
                    }
                    edits.addAll(scene, added);
                },
                twins);
        return chosen;
    }

    /** Has the clipping use the scene's own element. Of the parts that came along, it takes those that it lacks and needs. */
    private static void mergeInto(
            Element twin, Element brought, List<Element> clipped, Map<Element, Element> twins, SceneEdits edits) {
        twins.put(brought, twin);
        EcoreUtil.UsageCrossReferencer.find(brought, clipped).forEach(use -> use.set(twin));
        List<Element> lacking = new ArrayList<>();
        boolean hasChosenParts = !partsOf(brought).stream().allMatch(Clipping::isBrought);
        for (Element part : partsOf(brought)) {
            Collection<EStructuralFeature.Setting> uses = EcoreUtil.UsageCrossReferencer.find(part, clipped);
            Optional<Element> partTwin = isBrought(part) ? twinOf(part, partsOf(twin)) : Optional.empty();
            partTwin.ifPresent(own -> twins.put(part, own));
            partTwin.ifPresent(own -> uses.forEach(use -> use.set(own)));
            boolean used = uses.stream().anyMatch(use -> use.getEObject() != brought) || part instanceof Variable;
            if (partTwin.isEmpty()
                    && (!isBrought(part) || used && (!(twin instanceof StateMachine) || hasChosenParts))) {
                lacking.add(part);
            }
        }
        edits.addAll(twin, lacking);
    }

    private static List<Element> partsOf(EObject whole) {
        return whole.eContents().stream()
                .filter(Element.class::isInstance)
                .map(Element.class::cast)
                .toList();
    }

    /** A transition needs nothing: it comes along only with both of its ends, or with its whole machine. */
    private static void collect(EObject object, Set<EObject> needed, Collection<? extends Element> chosen) {
        boolean loose = object instanceof Transition transition
                && !chosen.contains(transition.getTo())
                && !needed.contains(topOf(object));
        if (!loose && needed.add(object)) {
            Stream<Element> named = object.eClass().getEAllAttributes().stream()
                    .filter(Meta::isExpression)
                    .flatMap(attribute -> new Guard(object, attribute).subjects().stream())
                    .filter(subject -> !(subject instanceof State));
            Stream.of(object.eContents().stream(), object.eCrossReferences().stream(), named)
                    .<EObject>flatMap(parts -> parts)
                    .forEach(part -> collect(part, needed, chosen));
        }
    }

    private static EObject topOf(EObject object) {
        return object.eContainer() instanceof SceneModel ? object : topOf(object.eContainer());
    }

    private static boolean isBrought(Element element) {
        return element.getId().startsWith(BROUGHT);
    }

    /** Ids such as zone-1 recur from scene to scene, so it is the name that tells the same thing. */
    private static Optional<Element> twinOf(Element brought, List<Element> present) {
        return present.stream()
                .filter(element ->
                        element.eClass() == brought.eClass() && Objects.equals(element.getName(), brought.getName()))
                .max(Comparator.comparing(element -> brought.getId().equals(BROUGHT + element.getId())));
    }
}
