package org.flockwright.model.guard;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.flockwright.files.OneLine;
import org.flockwright.files.Spelling;
import org.flockwright.model.Element;
import org.flockwright.model.edit.Elements;

/** Words the mistakes in one guard, each with the likeliest mend. */
record Mistakes(String text, Names names) {
    private static final Set<String> UNITS = Set.of("s", "sec", "seconds", "m", "metres", "meters");

    GuardException at(Token token, String cause, String mend) {
        return new GuardException(text, token.start(), token.end(), cause, mend);
    }

    GuardException tooDeep(int start, int end) {
        return new GuardException(
                text,
                start,
                end,
                "it has more than " + Parser.DEEPEST + " levels of brackets and operators",
                "split it over several transitions, or keep a part in a variable");
    }

    GuardException unexpected(List<Token> tokens, int index, String wanted) {
        Token token = tokens.get(index);
        boolean afterNumber = index > 0 && tokens.get(index - 1).type() == Token.Type.NUMBER;
        String stray = OneLine.quoted(text.substring(token.start(), token.end())) + " does not belong here";
        if (token.type() == Token.Type.END) {
            return at(token, "it ends too soon", "add " + wanted);
        } else if (afterNumber && token.is(",") && tokens.get(index + 1).type() == Token.Type.NUMBER) {
            return at(token, stray, "write numbers with a decimal point, as in 0.5");
        } else if (afterNumber && UNITS.contains(token.text())) {
            return at(token, stray, "leave out the unit, since all numbers are in metres and seconds");
        } else if (index > 0 && tokens.get(index - 1).is("=") && (token.is(">") || token.is("<"))) {
            return at(token, stray, "did you mean " + OneLine.quoted(token.text() + "=") + "?");
        }
        return at(
                token,
                stray,
                token.is(")") && tokens.get(Math.max(0, index - 1)).endsAValue()
                        ? "remove it, or open a bracket before it"
                        : "put " + wanted + " there");
    }

    GuardException wrongType(Expression expression) {
        String part = text.substring(expression.start(), expression.end());
        return expression.isTruth()
                ? new GuardException(
                        text,
                        expression.start(),
                        expression.end(),
                        OneLine.quoted(part) + " is a condition, not a number",
                        "use it alone, after not, or in share(...)")
                : new GuardException(
                        text,
                        expression.start(),
                        expression.end(),
                        OneLine.quoted(part) + " is a number, not a condition",
                        "compare it, as in " + OneLine.of(part)
                                + (expression.operation().isShare() ? " >= 90%" : " > 1"));
    }

    GuardException unknown(Token token) {
        Kind kind = token.names();
        List<Element> matching = names.matching(token.text(), kind);
        String name = OneLine.quoted(token.text());
        if (token.type() == Token.Type.UNCLOSED_NAME) {
            return at(token, "the quotation mark is not closed", "add one after the name");
        } else if (matching.size() > 1) {
            return at(
                    token,
                    matching.size() + " things are called " + name,
                    "rename one, or use one of the ids "
                            + Spelling.list(
                                    matching.stream().map(Element::getId).toList()));
        }
        Stream<String> own = names.all(kind).stream().map(Elements::nameOf);
        if (kind != Kind.VARIABLE) {
            return at(
                    token,
                    token.text().isEmpty()
                            ? "the " + kind.noun + " is missing"
                            : "there is no " + kind.noun + " " + name,
                    Spelling.advice(token.text(), own.toList()));
        }
        List<String> known =
                Stream.concat(own, Operation.words().map(word -> word.spelling)).toList();
        Optional<String> meant = names.matching(token.text(), Kind.TARGET).isEmpty()
                ? Spelling.closest(token.text(), known).map(OneLine::quoted)
                : Optional.of("distance(" + Lexer.spell(OneLine.of(token.text()), Kind.TARGET) + ")");
        return at(
                token,
                "there is no variable or word " + name,
                meant.map(word -> "did you mean " + word + "?")
                        .orElse("add it to the machine's variables, or use a word such as time or distance"));
    }
}
