package org.flockwright.cli;

import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.flockwright.files.OneLine;
import org.flockwright.files.Spelling;
import org.flockwright.model.Element;
import org.flockwright.model.ModelPackage;
import org.flockwright.model.SceneModel;
import org.flockwright.model.edit.Elements;
import org.flockwright.model.guard.Renaming;
import org.flockwright.model.validation.Validation;
import org.flockwright.model.value.Meta;
import org.flockwright.model.value.ValueText;

/** Carries out {@code NAME.ATTRIBUTE=VALUE}, where a part of the element, such as a behaviour, may follow the name. */
final class Assignment {
    private static final Pattern FORM = Pattern.compile("(?s)(.+?)\\.(\\w+)=(.*)");

    private Assignment() {}

    static boolean hasForm(String text) {
        return FORM.matcher(text).matches();
    }

    /** Throws {@link IllegalArgumentException} with a message for the user if the scene has no such place. */
    static void apply(String text, SceneModel scene) {
        MatchResult parts = FORM.matcher(text).results().findFirst().orElseThrow();
        EObject owner = find(scene, parts.group(1));
        List<EStructuralFeature> features = owner.eClass().getEAllStructuralFeatures().stream()
                .filter(feature ->
                        !feature.isMany() && !(feature instanceof EReference reference && reference.isContainment()))
                .toList();
        EStructuralFeature feature = choose(
                features, ENamedElement::getName, parts.group(2), Elements.describe(owner) + " has no attribute ");
        if (feature instanceof EAttribute attribute) {
            Object value = ValueText.parse(attribute, parts.group(3));
            Validation.problemWith(owner, attribute, value).ifPresent(problem -> {
                throw new IllegalArgumentException(problem.message());
            });
            Renaming.around(scene, () -> owner.eSet(attribute, value));
        } else {
            owner.eSet(
                    feature,
                    parts.group(3).isEmpty()
                            ? null
                            : Elements.find(
                                    Elements.targetsOf(owner, (EReference) feature),
                                    (EClass) feature.getEType(),
                                    parts.group(3)));
        }
    }

    private static EObject find(SceneModel scene, String path) {
        List<Element> elements = Elements.of(scene);
        boolean known =
                elements.stream().anyMatch(element -> path.equals(element.getName()) || path.equals(element.getId()));
        int dot = path.lastIndexOf('.');
        if (!known && path.equalsIgnoreCase("world")) {
            return scene.getWorld();
        } else if (!known && dot > 0) {
            EObject whole = find(scene, path.substring(0, dot));
            return choose(
                    whole.eContents(),
                    part -> Meta.tag(part.eClass()),
                    path.substring(dot + 1),
                    Elements.describe(whole) + " has no part ");
        }
        return Elements.find(elements, ModelPackage.Literals.ELEMENT, path);
    }

    private static <T> T choose(List<T> choices, Function<T, String> name, String typed, String complaint) {
        return choices.stream()
                .filter(choice -> name.apply(choice).equalsIgnoreCase(typed))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(complaint + OneLine.quoted(typed) + "; "
                        + Spelling.advice(typed, choices.stream().map(name).toList())));
    }
}
