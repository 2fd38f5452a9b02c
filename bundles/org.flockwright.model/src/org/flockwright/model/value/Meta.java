package org.flockwright.model.value;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.flockwright.model.ModelPackage;

/** What the Ecore file says about its classes and features for people: labels, units, ranges and explanations. */
public final class Meta {
    /** The allowed values of a number, both ends included. */
    public record Range(double least, double most) {
        public boolean contains(double value) {
            return value >= least && value <= most;
        }
    }

    private static final String SOURCE = "flockwright";

    private Meta() {}

    /** A plain name that starts with a capital, such as "Turn rate". */
    public static String label(ENamedElement element) {
        return detail(element, "label").orElseGet(() -> {
            String words =
                    element.getName().replaceAll("(?<=.)(?=\\p{Lu})", " ").toLowerCase(Locale.ROOT);
            return Character.toUpperCase(words.charAt(0)) + words.substring(1);
        });
    }

    /** The label as it stands within a sentence. */
    public static String noun(ENamedElement element) {
        return label(element).toLowerCase(Locale.ROOT);
    }

    /** The name of a class's elements in a file, or of the items of a list of values. */
    public static String tag(ENamedElement element) {
        String name = element.getName();
        return detail(element, "tag").orElse(Character.toLowerCase(name.charAt(0)) + name.substring(1));
    }

    public static String explanation(ENamedElement element) {
        return Objects.requireNonNullElse(EcoreUtil.getDocumentation(element), "");
    }

    public static Optional<String> unit(EStructuralFeature feature) {
        return detail(feature, "unit");
    }

    public static Optional<Range> range(EStructuralFeature feature) {
        return detail(feature, "range").map(Meta::toRange);
    }

    /** The heading to show a feature under; empty for the main ones. */
    public static String group(EStructuralFeature feature) {
        return detail(feature, "group").orElse("");
    }

    /** The values that are usual, if a slider suits the attribute. */
    public static Optional<Range> sliderRange(EStructuralFeature feature) {
        return detail(feature, "slider").map(Meta::toRange);
    }

    /** Whether a feature has any effect, given the object's other values. */
    public static boolean applies(EObject object, EStructuralFeature feature) {
        return detail(feature, "when")
                .map(condition -> condition.split("="))
                .map(parts -> {
                    EClass kind = object.eClass();
                    return parts.length == 1
                            ? Stream.of(parts[0].split("\\|"))
                                    .map(kind::getEStructuralFeature)
                                    .anyMatch(object::eIsSet)
                            : List.of(parts[1].split("\\|"))
                                    .contains(ValueText.format(object.eGet(kind.getEStructuralFeature(parts[0]))));
                })
                .orElse(true);
    }

    /** Whether the value is the path of a file. It is absolute in memory, and relative to the scene in a file. */
    public static boolean isFile(EStructuralFeature feature) {
        return detail(feature, "file").isPresent();
    }

    public static boolean isColor(EStructuralFeature feature) {
        return detail(feature, "color").isPresent();
    }

    /** Whether the value is text in the guard language. */
    public static boolean isExpression(EStructuralFeature feature) {
        return detail(feature, "expression").isPresent();
    }

    /** Whether it is such text that must be true or false, and not a number. */
    public static boolean isCondition(EStructuralFeature feature) {
        return detail(feature, "expression").equals(Optional.of("truth"));
    }

    /** Whether it is edited by dragging, and not in a form. */
    public static boolean isDrawn(EStructuralFeature feature) {
        return detail(feature, "drawn").isPresent()
                || feature.getEType() == ModelPackage.Literals.POINTS
                        && detail(feature, "typed").isEmpty();
    }

    /** The classes that can be created where a reference wants its type. */
    public static List<EClass> kindsOf(EClass type) {
        return ModelPackage.eINSTANCE.getEClassifiers().stream()
                .filter(EClass.class::isInstance)
                .map(EClass.class::cast)
                .filter(kind -> !kind.isAbstract() && type.isSuperTypeOf(kind))
                .toList();
    }

    private static Range toRange(String text) {
        int space = text.indexOf(' ');
        return new Range(Double.parseDouble(text.substring(0, space)), Double.parseDouble(text.substring(space + 1)));
    }

    private static Optional<String> detail(ENamedElement element, String key) {
        return Optional.ofNullable(EcoreUtil.getAnnotation(element, SOURCE, key));
    }
}
