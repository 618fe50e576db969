package org.sojourn.runtime;

import org.sojourn.runtime.internal.Throwables;

/** A solver broke down through no fault of the input (exit code 1). The message names its plug-in and the cause. */
public final class SolverFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    SolverFault(String model, String plugin, String doing, Throwable cause) {
        super(
                "The model '" + model + "' of the plug-in " + plugin + " failed while " + doing + ": "
                        + Throwables.describe(cause),
                cause);
    }
}
