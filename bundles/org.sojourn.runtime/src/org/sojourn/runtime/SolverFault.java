package org.sojourn.runtime;

/** A solver broke down through no fault of the input (exit code 1). The message names its plug-in and the cause. */
public final class SolverFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    SolverFault(String model, String plugin, String doing, Throwable cause) {
        super(
                "The model '" + model + "' of the plug-in " + plugin + " failed while " + doing + ": "
                        + describe(cause),
                cause);
    }

    private static String describe(Throwable thrown) {
        Throwable root = thrown;
        for (int depth = 0; root.getCause() != null && depth < 20; depth++) {
            root = root.getCause();
        }
        return root.getClass().getSimpleName() + (root.getMessage() == null ? "" : ": " + root.getMessage());
    }
}
