package org.sojourn.runtime.internal;

import java.util.concurrent.Callable;

/**
 * A declared solver, not yet loaded.
 *
 * @param plugin the bundle that declares it, with its version where that is known
 */
public record Extension(String id, String plugin, Callable<Object> factory) {
    /** The extension point. */
    public static final String POINT = "org.sojourn.solvers";
}
