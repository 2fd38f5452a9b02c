package org.flockwright.model.validation;

import org.eclipse.emf.ecore.EObject;
import org.flockwright.model.edit.Elements;

/**
 * Something wrong with one object of a scene.
 *
 * @param cause what is wrong, as it reads after the object's name and a colon
 * @param mend what to do about it
 */
public record Problem(Severity severity, EObject subject, String cause, String mend) {
    /** A scene with an error cannot run; one with a warning runs, but likely not as meant. */
    public enum Severity {
        ERROR,
        WARNING
    }

    public static Problem error(EObject subject, String cause, String mend) {
        return new Problem(Severity.ERROR, subject, cause, mend);
    }

    public static Problem warning(EObject subject, String cause, String mend) {
        return new Problem(Severity.WARNING, subject, cause, mend);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** One line with the object, the cause and the mend. */
    public String message() {
        return Elements.describe(subject) + ": " + cause + "; " + mend;
    }
}
