package org.flockwright.ui.fsm.diagram;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.flockwright.model.Element;
import org.flockwright.model.Node;
import org.flockwright.model.validation.Problem;

/**
 * What the editor shows on a diagram besides the machine itself.
 *
 * @param problems of each box and arrow, with those of its parts
 */
public record Highlights(
        Collection<? extends Element> selected,
        Map<Element, List<Problem>> problems,
        Predicate<Node> breakpoints,
        Optional<Pulse> pulse) {
    public static final Highlights NONE = new Highlights(List.of(), Map.of(), node -> false, Optional.empty());

    /** Files each problem under the nearest element that holds its subject. */
    public static Map<Element, List<Problem>> byElement(List<Problem> problems) {
        Map<Element, List<Problem>> filed = new HashMap<>();
        problems.forEach(problem -> Stream.iterate(problem.subject(), Objects::nonNull, EObject::eContainer)
                .filter(Element.class::isInstance)
                .findFirst()
                .ifPresent(element -> filed.computeIfAbsent((Element) element, unused -> new ArrayList<>())
                        .add(problem)));
        return filed;
    }

    public List<Problem> problemsOf(Element element) {
        return problems.getOrDefault(element, List.of());
    }
}
