package org.flockwright.model.validation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.flockwright.files.OneLine;
import org.flockwright.model.Element;
import org.flockwright.model.Field;
import org.flockwright.model.SceneModel;
import org.flockwright.model.State;
import org.flockwright.model.StateMachine;
import org.flockwright.model.Target;
import org.flockwright.model.Variable;
import org.flockwright.model.edit.Elements;
import org.flockwright.model.value.Meta;

/** Ids are unique, and so are the names that games and commands find things by. */
final class NameRule implements Rule {
    @Override
    public void check(SceneModel scene, Consumer<Problem> report) {
        Map<String, Element> byId = new HashMap<>();
        Set<List<Object>> names = new HashSet<>();
        for (Element element : Elements.of(scene)) {
            Element first = byId.putIfAbsent(element.getId(), element);
            if (element.getId() == null) {
                report.accept(Problem.error(element, "it has no id", "give it one"));
            } else if (first != null) {
                report.accept(Problem.error(
                        element,
                        "its id " + OneLine.quoted(element.getId()) + " is also that of " + Elements.describe(first),
                        "give one of them another id"));
            }
            if ((element instanceof Target
                            || element instanceof Field
                            || element instanceof StateMachine
                            || element instanceof State
                            || element instanceof Variable)
                    && !names.add(List.of(element.eContainer(), element.eClass(), Elements.nameOf(element)))) {
                report.accept(Problem.warning(
                        element,
                        "another " + Meta.noun(element.eClass()) + " has the same name",
                        "rename one, so that the game can tell them apart"));
            }
        }
    }
}
