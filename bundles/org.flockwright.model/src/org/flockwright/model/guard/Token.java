package org.flockwright.model.guard;

/**
 * One piece of a guard's text.
 *
 * @param text a name without its quotation marks, or a symbol in its usual spelling
 * @param names what a name must stand for; null for other tokens
 */
record Token(Type type, String text, Kind names, int start, int end) {
    enum Type {
        NUMBER,
        WORD,
        NAME,
        UNCLOSED_NAME,
        SYMBOL,
        END
    }

    boolean is(String symbol) {
        return type == Type.SYMBOL && text.equals(symbol);
    }

    boolean endsAValue() {
        return type != Type.SYMBOL || is(")");
    }
}
