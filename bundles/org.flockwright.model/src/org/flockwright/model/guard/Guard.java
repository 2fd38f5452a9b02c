package org.flockwright.model.guard;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.flockwright.model.Element;
import org.flockwright.model.ModelPackage;
import org.flockwright.model.Transition;
import org.flockwright.model.edit.Elements;
import org.flockwright.model.edit.Machines;
import org.flockwright.model.value.Meta;
import org.flockwright.model.value.ValueText;

/** One place in a state machine that holds text in the guard language: a guard, a condition or a value. */
public record Guard(EObject owner, EAttribute attribute) {
    /** Those of an object and of all within it that have any text. */
    public static List<Guard> allIn(EObject root) {
        return Elements.within(root)
                .flatMap(object -> object.eClass().getEAllAttributes().stream()
                        .filter(Meta::isExpression)
                        .map(attribute -> new Guard(object, attribute)))
                .filter(guard -> !guard.text().isBlank())
                .toList();
    }

    public static Guard of(Transition transition) {
        return new Guard(transition, ModelPackage.Literals.TRANSITION__GUARD);
    }

    public String text() {
        return ValueText.format(owner.eGet(attribute));
    }

    /** Stores a text also if it has a mistake, which may be the name of something that is still to be added. */
    public void set(String text) {
        if (!text.equals(text())) {
            owner.eSet(attribute, text.isBlank() && Meta.isCondition(attribute) ? null : text.strip());
        }
    }

    /** Reads a text as if it stood here. A blank condition is none. */
    public Optional<Expression> parse(String text) throws GuardException {
        boolean truth = Meta.isCondition(attribute);
        return truth && text.isBlank()
                ? Optional.empty()
                : Optional.of(new Parser(text, names()).parse(truth ? Kind.TRUTH : Kind.NUMBER));
    }

    /** Empty if it is blank, or has a mistake. */
    public Optional<Expression> expression() {
        try {
            return parse(text());
        } catch (GuardException e) {
            return Optional.empty();
        }
    }

    public Optional<GuardException> mistakeIn(String text) {
        try {
            parse(text);
            return Optional.empty();
        } catch (GuardException e) {
            return Optional.of(e);
        }
    }

    /** The elements that it names, also if it has a mistake elsewhere. */
    public List<Element> subjects() {
        return Lexer.tokensOf(text()).stream()
                .flatMap(token -> names().resolve(token).stream())
                .toList();
    }

    /** What could be typed at a place in a text. */
    public List<Completion> completions(String text, int caret) {
        return Completion.at(text, caret, names());
    }

    Names names() {
        return new Names(Machines.around(owner).orElseThrow());
    }
}
