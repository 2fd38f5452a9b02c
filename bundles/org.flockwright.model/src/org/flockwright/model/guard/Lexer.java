package org.flockwright.model.guard;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts any text into tokens. It finds the names also in a guard with mistakes, for completing and renaming. */
final class Lexer {
    private static final Pattern NUMBER = Pattern.compile("([0-9]+\\.?[0-9]*|\\.[0-9]+)(\\h*%)?");
    private static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*");
    private static final Pattern SYMBOL = Pattern.compile("(?s)<=|>=|==|!=|<>|&&|\\|\\||.");
    private static final Pattern SPACE = Pattern.compile("[\\h\\v]*");

    /** In brackets, a name needs no quotation marks for its spaces. */
    private static final Pattern BARE_NAME = Pattern.compile("([^,()\"]*[^,()\"\\h\\v])?");

    private static final Set<String> KEYWORDS = Set.of("and", "or", "not");
    private static final Map<String, String> SYNONYMS = Map.of(
            "==", "=", "<>", "!=", "≠", "!=", "≤", "<=", "≥", ">=", "&&", "and", "||", "or", "!", "not", "−", "-");

    private final String text;
    private final List<Token> tokens = new ArrayList<>();
    private int at;

    private Lexer(String text) {
        this.text = text;
    }

    /** The last token is the end. */
    static List<Token> tokensOf(String text) {
        Lexer lexer = new Lexer(text);
        for (lexer.take(SPACE); lexer.at < text.length(); lexer.take(SPACE)) {
            lexer.next();
        }
        lexer.add(Token.Type.END, "", null, text.length());
        return lexer.tokens;
    }

    /** Writes a name so that it is read back as it is. */
    static String spell(String name, Kind kind) {
        boolean bare = kind == Kind.VARIABLE
                ? WORD.matcher(name).matches()
                        && Operation.ofWord(name).isEmpty()
                        && !KEYWORDS.contains(name.toLowerCase(Locale.ROOT))
                : name.matches("[\\p{L}\\p{N}_]([\\p{L}\\p{M}\\p{N}_ -]*[\\p{L}\\p{M}\\p{N}_])?");
        return bare ? name : quote(name);
    }

    static String quote(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }

    private void next() {
        int start = at;
        if (text.charAt(at) == '"') {
            quoted(Kind.VARIABLE);
        } else if (take(NUMBER)) {
            add(Token.Type.NUMBER, text.substring(start, at), null, start);
        } else if (take(WORD)) {
            word(text.substring(start, at), start);
        } else {
            take(SYMBOL);
            String symbol = text.substring(start, at);
            add(Token.Type.SYMBOL, SYNONYMS.getOrDefault(symbol, symbol), null, start);
        }
    }

    private void word(String word, int start) {
        Optional<Operation> known = Operation.ofWord(word);
        if (KEYWORDS.contains(word.toLowerCase(Locale.ROOT))) {
            add(Token.Type.SYMBOL, word.toLowerCase(Locale.ROOT), null, start);
        } else if (known.isEmpty()) {
            add(Token.Type.NAME, word, Kind.VARIABLE, start);
        } else {
            add(Token.Type.WORD, word, null, start);
            List<Kind> names =
                    known.get().parameters.stream().filter(Kind::isName).toList();
            for (int index = 0; index < names.size() && symbol(index == 0 ? "(" : ","); index++) {
                name(names.get(index));
            }
        }
    }

    private boolean symbol(String symbol) {
        take(SPACE);
        boolean found = text.startsWith(symbol, at);
        if (found) {
            add(Token.Type.SYMBOL, symbol, null, at++);
        }
        return found;
    }

    private void name(Kind kind) {
        take(SPACE);
        int start = at;
        if (text.startsWith("\"", at)) {
            quoted(kind);
        } else {
            take(BARE_NAME);
            add(Token.Type.NAME, text.substring(start, at), kind, start);
        }
    }

    /** Two quotation marks within a name stand for one. */
    private void quoted(Kind kind) {
        int start = at;
        int close = text.indexOf('"', start + 1);
        while (close >= 0 && text.startsWith("\"\"", close)) {
            close = text.indexOf('"', close + 2);
        }
        at = close < 0 ? text.length() : close + 1;
        add(
                close < 0 ? Token.Type.UNCLOSED_NAME : Token.Type.NAME,
                text.substring(start + 1, close < 0 ? at : close).replace("\"\"", "\""),
                kind,
                start);
    }

    private boolean take(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(at, text.length());
        boolean found = matcher.lookingAt();
        at = found ? matcher.end() : at;
        return found;
    }

    private void add(Token.Type type, String value, Kind names, int start) {
        tokens.add(new Token(type, value, names, start, at));
    }
}
