package org.sojourn.runtime;

import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import org.sojourn.core.LimitException;
import org.sojourn.core.input.InputException;
import org.sojourn.runtime.internal.Throwables;

/** A solver or a format broke down through no fault of the input (exit code 1). The message names its plug-in and the cause. */
public final class SolverFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Runs a plug-in's code, so that each failure is one that hosts know. The part is named as in "model 'chain'". */
    static <T> T guard(String part, String plugin, String doing, Callable<T> work) {
        try {
            return Objects.requireNonNull(work.call(), "it returned null");
        } catch (InputException | LimitException | CancellationException e) {
            throw e;
        } catch (OutOfMemoryError e) {
            throw Runner.outOfMemory();
        } catch (Exception | Error e) {
            throw new SolverFault(part, plugin, doing, e);
        }
    }

    SolverFault(String part, String plugin, String doing, Throwable cause) {
        super(
                "The " + part + " of the plug-in " + plugin + " failed while " + doing + ": "
                        + Throwables.describe(cause),
                cause);
    }
}
