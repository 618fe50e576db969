package org.sojourn.runtime;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Draws;

/**
 * Joint draws of another study's values: those of a fit, or of a study that is uncertain itself.
 *
 * @param method what they are drawn from
 * @param values from the uniform numbers of each factor to values by name
 */
record DrawSource(
        String method, List<Factor> factors, Function<Function<Factor, double[]>, Map<String, Datum>> values) {
    /** One independent cause of uncertainty. Studies that rest on the same one get the same numbers for it. */
    record Factor(String identity, int dimensions) {}

    static DrawSource of(Draws draws, String identity, GuardedSolver solver) {
        Factor factor = new Factor(identity, draws.dimensions());
        return new DrawSource(
                draws.method(),
                List.of(factor),
                point -> solver.guard(
                        "drawing from its fit", () -> draws.values().apply(point.apply(factor))));
    }
}
