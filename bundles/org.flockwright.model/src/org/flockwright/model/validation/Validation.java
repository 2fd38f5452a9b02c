package org.flockwright.model.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.flockwright.model.SceneModel;

/** Checks a scene against all rules that need no geometry. */
public final class Validation {
    private static final List<Rule> RULES = List.of(
            new ValueRule(),
            new ReferenceRule(),
            new NameRule(),
            new ShapeRule(),
            new SizeRule(),
            new ZoneRule(),
            new FlockRule(),
            new FieldRule(),
            new MachineRule(),
            new GuardRule(),
            new TransitionRule(),
            new RoadmapRule());

    private Validation() {}

    public static List<Problem> problemsOf(SceneModel scene) {
        List<Problem> problems = new ArrayList<>();
        RULES.forEach(rule -> rule.check(scene, problems::add));
        return problems;
    }

    /** What would be wrong with giving an attribute a value, judged by that value alone. */
    public static Optional<Problem> problemWith(EObject object, EAttribute attribute, Object value) {
        return ValueRule.check(object, attribute, value);
    }
}
