package org.flockwright.model.guard;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.flockwright.model.Element;
import org.flockwright.model.edit.Elements;

/** Keeps guards meaning the same things when names change. */
public final class Renaming {
    private record Use(Token token, Element element) {}

    private Renaming() {}

    public static void rename(Element element, String name) {
        around(Elements.sceneOf(element).<EObject>map(scene -> scene).orElse(element), () -> element.setName(name));
    }

    /** Makes a change, and then respells the names in the guards under a root that no longer say what they said. */
    public static void around(EObject root, Runnable change) {
        around(root, change, Map.of());
    }

    /** The same for a change that puts some elements in the place of others, which it notes in the map. */
    public static void around(EObject root, Runnable change, Map<Element, Element> replacements) {
        Map<Guard, List<Use>> usesOfGuard = new LinkedHashMap<>();
        Map<Guard, String> texts = new HashMap<>();
        Map<Element, String> oldNames = new HashMap<>();
        for (Guard guard : Guard.allIn(root)) {
            texts.put(guard, guard.text());
            usesOfGuard.put(
                    guard,
                    Lexer.tokensOf(guard.text()).stream()
                            .flatMap(token ->
                                    guard.names().resolve(token).map(element -> new Use(token, element)).stream())
                            .toList());
            usesOfGuard.get(guard).forEach(use -> oldNames.put(use.element(), Elements.nameOf(use.element())));
        }
        change.run();
        usesOfGuard.keySet().removeIf(guard -> !guard.text().equals(texts.get(guard)));
        usesOfGuard.forEach((guard, uses) -> {
            StringBuilder text = new StringBuilder(guard.text());
            for (int index = uses.size() - 1; index >= 0; index--) {
                Token token = uses.get(index).token();
                Element meant = uses.get(index).element();
                Element element = replacements.getOrDefault(meant, meant);
                boolean stale = !Elements.nameOf(element).equals(oldNames.get(meant))
                        || !guard.names().resolve(token).equals(Optional.of(element));
                if (stale && guard.names().all(token.names()).contains(element)) {
                    text.replace(token.start(), token.end(), guard.names().spell(element, token.names()));
                }
            }
            if (!text.toString().equals(guard.text())) {
                guard.owner().eSet(guard.attribute(), text.toString());
            }
        });
    }
}
