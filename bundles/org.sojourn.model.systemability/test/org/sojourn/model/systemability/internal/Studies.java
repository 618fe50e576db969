package org.sojourn.model.systemability.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.sojourn.core.result.Result;
import org.sojourn.runtime.Catalog;
import org.sojourn.runtime.Runner;

/** Runs studies of this bundle's models for the tests. */
final class Studies {
    static final String REPORT = """
            perfect-debugging: 0.9
            failure-rate: {kind: geometric, initial: 0.2, ratio: 0.9}
            debugged: 26
            """;

    private Studies() {}

    static Result solve(String model, String parameters) {
        Catalog catalog = Catalog.of(new SystemabilitySolver(), new IntervalsSolver(), new FieldAvailabilitySolver());
        return new Runner(catalog).solve("model: " + model + "\n" + parameters);
    }

    static void assertClose(double expected, double actual) {
        assertEquals(expected, actual, 1e-9 * expected);
    }
}
