package org.flockwright.model.guard;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flockwright.files.OneLine;
import org.flockwright.model.edit.Elements;
import org.flockwright.model.value.Meta;

/**
 * A way to go on with a guard that is being typed.
 *
 * @param text the whole guard once it is chosen
 * @param caret where typing goes on in that text
 */
public record Completion(String label, String explanation, String text, int caret) {
    private record Offer(String name, String label, String explanation, String inserted) {}

    static List<Completion> at(String text, int caret, Names names) {
        List<Token> tokens = Lexer.tokensOf(text);
        int index = IntStream.range(0, tokens.size())
                .filter(place -> tokens.get(place).end() > caret
                        || tokens.get(place).end() == caret && isWordy(tokens.get(place)))
                .findFirst()
                .orElse(tokens.size() - 1);
        Token token = tokens.get(index);
        boolean within = token.start() <= caret && isWordy(token);
        if (token.type() == Token.Type.NUMBER && token.start() < caret
                || caret > 0 && !within && !" (,<>=+-*/".contains(text.substring(caret - 1, caret))) {
            return List.of();
        }
        String before = text.substring(0, within ? token.start() : caret);
        String after = text.substring(within ? token.end() : caret);
        String typed = text.substring(before.length(), caret).replace("\"", "");
        Stream<Offer> offers = within && token.names() != null && token.names() != Kind.VARIABLE
                ? elements(names, token.names())
                : index > 0 && tokens.get(index - 1).endsAValue()
                        ? Stream.of("and", "or").map(word -> new Offer(word, word, "", word + " "))
                        : values(names, after);
        return offers.filter(offer -> offer.name().regionMatches(true, 0, typed, 0, typed.length()))
                .map(offer -> new Completion(
                        offer.label(),
                        offer.explanation(),
                        before + offer.inserted() + after,
                        before.length() + offer.inserted().length()))
                .toList();
    }

    private static boolean isWordy(Token token) {
        return token.names() != null
                || token.type() == Token.Type.WORD
                || token.is("and")
                || token.is("or")
                || token.is("not");
    }

    private static Stream<Offer> elements(Names names, Kind kind) {
        return names.all(kind).stream()
                .map(element -> new Offer(
                        Elements.nameOf(element),
                        OneLine.of(Elements.nameOf(element)),
                        Meta.label(element.eClass()),
                        names.spell(element, kind)));
    }

    private static Stream<Offer> values(Names names, String after) {
        Stream<Offer> words = Operation.words()
                .map(word -> new Offer(
                        word.spelling,
                        word.usage(),
                        word.explanation,
                        word.spelling + (word.parameters.isEmpty() || after.startsWith("(") ? "" : "(")));
        return Stream.concat(
                elements(names, Kind.VARIABLE),
                Stream.concat(words, Stream.of(new Offer("not", "not", "The opposite of a condition", "not "))));
    }
}
