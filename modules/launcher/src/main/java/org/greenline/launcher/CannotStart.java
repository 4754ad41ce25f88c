package org.greenline.launcher;

/** A reason not to start, as one line that tells the operator what to change. */
final class CannotStart extends RuntimeException {
    private static final long serialVersionUID = 1L;

    CannotStart(String line) {
        super(line);
    }
}
