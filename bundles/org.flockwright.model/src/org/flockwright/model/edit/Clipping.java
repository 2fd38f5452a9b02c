package org.flockwright.model.edit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.flockwright.files.BadInputException;
import org.flockwright.model.ControlLine;
import org.flockwright.model.Element;
import org.flockwright.model.Field;
import org.flockwright.model.ModelFactory;
import org.flockwright.model.SceneModel;
import org.flockwright.model.file.SceneFile;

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
        chosen.forEach(element -> collect(element, needed));
        EcoreUtil.Copier copier = new EcoreUtil.Copier();
        SceneModel clipping = ModelFactory.eINSTANCE.createSceneModel();
        clipping.setWorld(ModelFactory.eINSTANCE.createWorld());
        Set<EObject> tops = new LinkedHashSet<>();
        needed.forEach(object -> tops.add(object instanceof ControlLine ? object.eContainer() : object));
        Set<EObject> wanted = Set.copyOf(chosen);
        for (EObject top : tops) {
            Element copy = (Element) copier.copy(top);
            Elements.list(clipping, top.eContainmentFeature()).add(copy);
            if (!wanted.contains(top)) {
                copy.setId(BROUGHT + copy.getId());
            }
            if (top instanceof Field field && !wanted.contains(top)) {
                markLines(field, wanted, needed, copier);
            }
        }
        copier.copyReferences();
        return SceneFile.toText(clipping, NOWHERE);
    }

    /** Adds the clipped elements to a scene, and returns the new ones that had been chosen. */
    public static List<Element> paste(String text, SceneModel scene) throws BadInputException {
        SceneModel clipping = SceneFile.parse(NOWHERE, text);
        List<Element> clipped = Elements.of(clipping);
        List<Element> chosen = clipped.stream()
                .filter(element ->
                        !isBrought(element) && !(element.eContainer() instanceof Element parent && !isBrought(parent)))
                .toList();
        List<Element> present = Elements.of(scene);
        SceneEdits edits = new SceneEdits(scene);
        List<Element> added = new ArrayList<>();
        for (Element element :
                clipped.stream().filter(top -> top.eContainer() == clipping).toList()) {
            Optional<Element> twin = isBrought(element) ? twinOf(element, present) : Optional.empty();
            if (twin.isPresent()) {
                mergeInto(twin.get(), element, clipping, edits);
            } else {
                added.add(element);
            }
        }
        edits.addAll(scene, added);
        return chosen;
    }

    /** Has the clipping use the scene's own element. Of the parts that came along, it takes those that it lacks and needs. */
    private static void mergeInto(Element twin, Element brought, SceneModel clipping, SceneEdits edits) {
        EcoreUtil.UsageCrossReferencer.find(brought, clipping).forEach(use -> use.set(twin));
        List<Element> lacking = new ArrayList<>();
        for (Element part : partsOf(brought)) {
            Collection<EStructuralFeature.Setting> uses = EcoreUtil.UsageCrossReferencer.find(part, clipping);
            Optional<Element> partTwin = isBrought(part) ? twinOf(part, partsOf(twin)) : Optional.empty();
            partTwin.ifPresent(own -> uses.forEach(use -> use.set(own)));
            if (partTwin.isEmpty() && !(isBrought(part) && uses.isEmpty())) {
                lacking.add(part);
            }
        }
        edits.addAll(twin, lacking);
    }

    private static List<Element> partsOf(Element element) {
        return element.eContents().stream()
                .filter(Element.class::isInstance)
                .map(Element.class::cast)
                .toList();
    }

    private static void collect(EObject object, Set<EObject> needed) {
        if (needed.add(object)) {
            Stream.concat(Stream.of(object), object.eContents().stream())
                    .flatMap(part -> part.eCrossReferences().stream())
                    .forEach(target -> collect(target, needed));
        }
    }

    /** A field that is followed needs all of its lines; one that only holds some that are needed does not. */
    private static void markLines(Field field, Set<EObject> wanted, Set<EObject> needed, EcoreUtil.Copier copier) {
        for (ControlLine line : field.getLines()) {
            Element copy = (Element) copier.get(line);
            if (!wanted.contains(line) && (needed.contains(field) || needed.contains(line))) {
                copy.setId(BROUGHT + copy.getId());
            } else if (!wanted.contains(line)) {
                EcoreUtil.remove(copy);
            }
        }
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
