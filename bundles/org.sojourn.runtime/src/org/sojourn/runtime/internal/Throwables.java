package org.sojourn.runtime.internal;

/** Foreign failures in a few words. */
public final class Throwables {
    private Throwables() {}

    /** The type and message of the innermost cause, which is what a plug-in's author needs. */
    public static String describe(Throwable thrown) {
        Throwable root = thrown;
        for (int depth = 0; root.getCause() != null && depth < 20; depth++) {
            root = root.getCause();
        }
        return root.getClass().getSimpleName() + (root.getMessage() == null ? "" : ": " + root.getMessage());
    }
}
