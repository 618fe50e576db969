package org.sojourn.core;

/** The input is sound, but it exceeds a limit or no method reaches an answer that can be trusted (exit code 3). */
public final class LimitException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Takes two whole sentences: what was hit, and what the user can do. */
    public LimitException(String cause, String remedy) {
        super(cause + " " + remedy);
    }
}
