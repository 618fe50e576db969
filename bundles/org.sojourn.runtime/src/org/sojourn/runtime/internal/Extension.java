package org.sojourn.runtime.internal;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import org.sojourn.core.Solver;

/**
 * A declared solver, importer or exporter, not yet loaded.
 *
 * @param attributes gives the value of an attribute of its declaration, or an empty text
 * @param plugin the bundle that declares it, with its version where that is known
 */
public record Extension(String point, UnaryOperator<String> attributes, String plugin, Callable<Object> factory) {
    public static final String SOLVERS = "org.sojourn.solvers";
    public static final String IMPORTERS = "org.sojourn.importers";
    public static final String EXPORTERS = "org.sojourn.exporters";
    public static final List<String> POINTS = List.of(SOLVERS, IMPORTERS, EXPORTERS);

    /** A solver that is loaded already. */
    public static Extension of(Solver solver) {
        String id = solver.descriptor().id();
        return new Extension(
                SOLVERS, name -> name.equals("id") ? id : "", solver.getClass().getName(), () -> solver);
    }

    public String id() {
        return attributes.apply("id");
    }

    /** What users call it. */
    public String kind() {
        return point.equals(SOLVERS) ? "model" : "format";
    }

    /** A new instance of its class, which throws whatever the plug-in throws. */
    public <T> T create(Class<T> type) throws Exception {
        Object instance = factory.call();
        if (!type.isInstance(instance)) {
            throw new IllegalStateException("its class does not implement " + type.getName());
        }
        return type.cast(instance);
    }
}
