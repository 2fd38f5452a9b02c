package org.flockwright.model.validation;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.flockwright.files.Decimals;
import org.flockwright.files.OneLine;
import org.flockwright.model.ModelPackage;
import org.flockwright.model.SceneModel;
import org.flockwright.model.value.Heights;
import org.flockwright.model.value.Meta;
import org.flockwright.model.value.ValueText;

/** Every number lies in the range that the Ecore model gives it, and every colour is one. */
final class ValueRule implements Rule {
    /** What the annotations of an attribute ask of its values. */
    private record Demands(boolean color, Optional<Meta.Range> range) {
        static Demands of(EAttribute attribute) {
            return new Demands(Meta.isColor(attribute), Meta.range(attribute));
        }
    }

    @Override
    public void check(SceneModel scene, Consumer<Problem> report) {
        // A large level has thousands of obstacles, and reading the annotations anew for each would hold up a drag.
        Map<EAttribute, Demands> demands = new HashMap<>();
        scene.eAllContents().forEachRemaining(object -> {
            for (EAttribute attribute : object.eClass().getEAllAttributes()) {
                check(object, attribute, object.eGet(attribute), demands.computeIfAbsent(attribute, Demands::of))
                        .ifPresent(report);
            }
        });
    }

    static Optional<Problem> check(EObject object, EAttribute attribute, Object value) {
        return check(object, attribute, value, Demands.of(attribute));
    }

    private static Optional<Problem> check(EObject object, EAttribute attribute, Object value, Demands demands) {
        if (demands.color() && !ValueText.format(value).matches("#[0-9a-fA-F]{6}")) {
            return Optional.of(Problem.error(
                    object,
                    attribute.getName() + " is " + OneLine.quoted(ValueText.format(value)),
                    "write it like #2f8fdd"));
        }
        if (value instanceof Heights heights
                && !heights.values().stream()
                        .allMatch(Meta.range(ModelPackage.Literals.MARKER__Y).orElseThrow()::contains)) {
            return Optional.of(Problem.error(
                    object, attribute.getName() + " is " + heights, "keep each between the ground and 100 km"));
        }
        if (!(value instanceof Number number)) {
            return Optional.empty();
        }
        return demands.range()
                .filter(range -> !range.contains(number.doubleValue()))
                .map(range -> Problem.error(
                        object,
                        attribute.getName() + " is " + ValueText.format(value),
                        "use a value from " + Decimals.format(range.least()) + " to " + Decimals.format(range.most())
                                + Meta.unit(attribute).map(unit -> " " + unit).orElse("")));
    }
}
