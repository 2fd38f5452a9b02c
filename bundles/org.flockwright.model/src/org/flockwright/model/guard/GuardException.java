package org.flockwright.model.guard;

/** A mistake in a guard: where it is, what is wrong, and what to do. */
public final class GuardException extends Exception {
    private final int start;
    private final int end;
    private final String mend;

    GuardException(String text, int start, int end, String cause, String mend) {
        super("column " + (text.codePointCount(0, start) + 1) + ": " + cause);
        this.start = start;
        this.end = end;
        this.mend = mend;
    }

    /** Where the wrong text starts, counted from 0. */
    public int start() {
        return start;
    }

    public int end() {
        return end;
    }

    public String mend() {
        return mend;
    }
}
