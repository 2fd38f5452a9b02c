package org.flockwright.model.guard;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.flockwright.files.OneLine;
import org.flockwright.model.Element;

/** Reads a guard by recursive descent, and checks its names and types as it goes. */
final class Parser {
    static final int LONGEST = 500;
    static final int DEEPEST = 20;
    private static final double LARGEST_NUMBER = 1e9;

    /** From the loosest to the tightest. */
    private static final List<List<Operation>> LEVELS = List.of(
            List.of(Operation.OR),
            List.of(Operation.AND),
            List.of(Operation.NOT),
            Stream.of(Operation.values()).filter(Operation::isComparison).toList(),
            List.of(Operation.ADD, Operation.SUBTRACT),
            List.of(Operation.MULTIPLY, Operation.DIVIDE),
            List.of(Operation.NEGATE));

    private final String text;
    private final Names names;
    private final Mistakes mistakes;
    private List<Token> tokens;
    private int at;
    private int nesting;

    Parser(String text, Names names) {
        this.text = text;
        this.names = names;
        mistakes = new Mistakes(text, names);
    }

    Expression parse(Kind wanted) throws GuardException {
        if (text.length() > LONGEST) {
            throw new GuardException(
                    text,
                    LONGEST,
                    text.length(),
                    "it is longer than " + LONGEST + " characters",
                    "split it over several transitions, or keep a part in a variable");
        }
        tokens = Lexer.tokensOf(text);
        Expression whole = level(0);
        if (peek().type() != Token.Type.END) {
            throw mistakes.unexpected(tokens, at, "an operator such as > or and");
        }
        return checked(whole, wanted);
    }

    private Expression level(int level) throws GuardException {
        if (level == LEVELS.size()) {
            return atom();
        }
        if (LEVELS.get(level).get(0).parameters.size() == 1) {
            return prefixed(level);
        }
        Expression left = level(level + 1);
        for (Optional<Operation> found = operator(level); found.isPresent(); found = operator(level)) {
            Token symbol = tokens.get(at++);
            if (found.get().isComparison() && left.operation().isComparison()) {
                throw mistakes.at(
                        symbol, "comparisons cannot be chained", "join two with and, as in time > 2 and time < 5");
            }
            Expression right = level(level + 1);
            left = node(found.get(), List.of(), List.of(left, right), left.start());
        }
        return left;
    }

    private Expression prefixed(int level) throws GuardException {
        Optional<Operation> found = operator(level);
        if (found.isEmpty()) {
            return level(level + 1);
        }
        int start = tokens.get(at++).start();
        Expression operand = nested(level);
        return found.get() == Operation.NEGATE && operand.operation() == Operation.CONSTANT
                ? constant(0 - operand.number(), start)
                : node(found.get(), List.of(), List.of(operand), start);
    }

    private Optional<Operation> operator(int level) {
        return LEVELS.get(level).stream()
                .filter(operation -> peek().is(operation.spelling))
                .findFirst();
    }

    private Expression nested(int level) throws GuardException {
        if (++nesting > DEEPEST) {
            throw mistakes.tooDeep(peek().start(), peek().end());
        }
        Expression inner = level(level);
        nesting--;
        return inner;
    }

    private Expression atom() throws GuardException {
        Token token = peek();
        if (token.is("(")) {
            at++;
            Expression inner = nested(0);
            expect(")", "a closing bracket");
            return new Expression(
                    inner.operation(), inner.number(), inner.subjects(), inner.operands(), token.start(), endOfLast());
        }
        return switch (token.type()) {
            case NUMBER -> number(tokens.get(at++));
            case WORD -> word(tokens.get(at++));
            case NAME, UNCLOSED_NAME -> node(Operation.VARIABLE, List.of(name()), List.of(), token.start());
            case SYMBOL, END -> throw mistakes.unexpected(tokens, at, "a number or a name");
        };
    }

    private Expression number(Token token) throws GuardException {
        double value = new BigDecimal(token.text().replaceAll("[\\h%]", ""))
                .movePointLeft(token.text().endsWith("%") ? 2 : 0)
                .doubleValue();
        if (value > LARGEST_NUMBER) {
            throw mistakes.at(token, "the number is too large", "keep it within a billion");
        }
        return constant(value, token.start());
    }

    private Expression constant(double value, int start) {
        return new Expression(Operation.CONSTANT, value, List.of(), List.of(), start, endOfLast());
    }

    private Expression word(Token token) throws GuardException {
        Operation operation = Operation.ofWord(token.text()).orElseThrow();
        List<Element> subjects = new ArrayList<>();
        List<Expression> operands = new ArrayList<>();
        for (Kind parameter : operation.parameters) {
            punctuate(subjects.isEmpty() && operands.isEmpty() ? "(" : ",", operation);
            if (parameter.isName()) {
                subjects.add(name());
            } else {
                operands.add(nested(0));
            }
        }
        if (!operation.parameters.isEmpty()) {
            punctuate(")", operation);
        } else if (peek().is("(")) {
            throw mistakes.at(peek(), operation.spelling + " takes no brackets", "leave them out");
        }
        if (operation == Operation.NEARBY && operands.get(0).operation() != Operation.CONSTANT) {
            throw new GuardException(
                    text,
                    operands.get(0).start(),
                    operands.get(0).end(),
                    "the distance cannot be worked out",
                    "write a plain number of metres");
        }
        return node(operation, subjects, operands, token.start());
    }

    private Element name() throws GuardException {
        Token token = tokens.get(at++);
        return names.resolve(token).orElseThrow(() -> mistakes.unknown(token));
    }

    private void punctuate(String symbol, Operation operation) throws GuardException {
        if (!peek().is(symbol)) {
            throw mistakes.at(peek(), OneLine.quoted(symbol) + " is missing", "write it as " + operation.usage());
        }
        at++;
    }

    private void expect(String symbol, String description) throws GuardException {
        if (!peek().is(symbol)) {
            throw mistakes.unexpected(tokens, at, description);
        }
        at++;
    }

    private Expression node(Operation operation, List<Element> subjects, List<Expression> operands, int start)
            throws GuardException {
        for (int index = 0; index < operands.size(); index++) {
            checked(operands.get(index), operation.parameters.get(subjects.size() + index));
        }
        Expression node =
                new Expression(operation, 0, List.copyOf(subjects), List.copyOf(operands), start, endOfLast());
        if (node.depth() > DEEPEST) {
            throw mistakes.tooDeep(operands.get(operands.size() - 1).start(), node.end());
        }
        return node;
    }

    private Expression checked(Expression expression, Kind wanted) throws GuardException {
        if (expression.operation().result != wanted) {
            // A stray word or comma is the likelier cause, as in "5 s" or "0,5".
            boolean stray = peek().type() != Token.Type.SYMBOL && peek().type() != Token.Type.END;
            throw stray
                    ? mistakes.unexpected(tokens, at, "an operator such as > or and")
                    : mistakes.wrongType(expression);
        }
        return expression;
    }

    private Token peek() {
        return tokens.get(at);
    }

    private int endOfLast() {
        return tokens.get(at - 1).end();
    }
}
