package org.sojourn.launcher.internal;

/** The machine lacks something. The message says what, and how to supply it. */
final class CannotStart extends Exception {
    private static final long serialVersionUID = 1L;

    CannotStart(String message) {
        super(message);
    }
}
