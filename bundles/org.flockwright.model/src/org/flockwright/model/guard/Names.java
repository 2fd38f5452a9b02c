package org.flockwright.model.guard;

import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.flockwright.model.Element;
import org.flockwright.model.ModelFactory;
import org.flockwright.model.SceneModel;
import org.flockwright.model.StateMachine;
import org.flockwright.model.edit.Elements;
import org.flockwright.model.edit.Machines;

/** The names that the guards of one machine can use. An id serves where a name is not unique. */
record Names(StateMachine machine) {
    List<Element> all(Kind kind) {
        SceneModel scene =
                machine.eContainer() instanceof SceneModel own ? own : ModelFactory.eINSTANCE.createSceneModel();
        return switch (kind) {
            case VARIABLE -> List.copyOf(machine.getVariables());
            case STATE -> List.copyOf(Machines.statesOf(machine));
            case FLOCK -> List.copyOf(scene.getFlocks());
            case ZONE -> List.copyOf(scene.getZones());
            case MARKER -> List.copyOf(scene.getMarkers());
            case TARGET ->
                Stream.of(Kind.MARKER, Kind.FLOCK, Kind.ZONE)
                        .flatMap(part -> all(part).stream())
                        .toList();
            case NUMBER, TRUTH -> List.of();
        };
    }

    /** All that have a name. */
    List<Element> matching(String word, Kind kind) {
        return all(kind).stream()
                .filter(element -> isSame(word, Elements.nameOf(element)))
                .toList();
    }

    /** Only in quotation marks does an id come before a name, so that there is a way to write every element. */
    Optional<Element> resolve(Token token) {
        if (token.type() != Token.Type.NAME) {
            return Optional.empty();
        }
        return resolve(
                token.text(),
                token.names(),
                token.end() - token.start() > token.text().length());
    }

    private Optional<Element> resolve(String word, Kind kind, boolean quoted) {
        List<Element> named = matching(word, kind);
        Optional<Element> byName = named.size() == 1 ? Optional.of(named.get(0)) : Optional.empty();
        Optional<Element> byId = all(kind).stream()
                .filter(element -> word.equals(element.getId()))
                .findFirst();
        return quoted ? byId.or(() -> byName) : byName.or(() -> byId);
    }

    String spell(Element element, Kind kind) {
        String name = Elements.nameOf(element);
        String spelled = Lexer.spell(name, kind);
        return resolve(name, kind, !spelled.equals(name)).equals(Optional.of(element))
                ? spelled
                : Lexer.quote(element.getId());
    }

    /** Some systems type an accent or a Korean syllable as several characters. */
    private static boolean isSame(String one, String other) {
        return Normalizer.normalize(one, Normalizer.Form.NFC).equals(Normalizer.normalize(other, Normalizer.Form.NFC));
    }
}
