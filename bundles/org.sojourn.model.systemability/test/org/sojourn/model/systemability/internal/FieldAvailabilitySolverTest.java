package org.sojourn.model.systemability.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sojourn.model.systemability.internal.Studies.REPORT;
import static org.sojourn.model.systemability.internal.Studies.assertClose;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.result.Result;

class FieldAvailabilitySolverTest {
    private static Result solve(String parameters) {
        return Studies.solve("systemability-availability", parameters);
    }

    /** The expected values come from {@code releng/oracles/software.py}. */
    @Test
    void solvesTheReportsExample() {
        Result result = solve(REPORT + """
                repair-rate: {kind: geometric, initial: 0.5, ratio: 0.94}
                environment: {kind: gamma, shape: 2, rate: 2}
                times: [100, 0]
                """);
        assertClose(0.8864079450005, result.number("availability"));
        assertClose(0.8917102354688, result.number("average-availability"));
        assertEquals(1, result.numbers("curves", "availability")[1]);
    }

    /** κ = U² for a uniform U, and in the long run E[μ/(κ + μ)] = √μ·atan(1/√μ). */
    @ParameterizedTest
    @ValueSource(doubles = {1e-3, 1, 1e4})
    void constantRatesInASingularEnvironmentSettleAtTheirClosedForm(double mu) {
        Result result = solve("perfect-debugging: 1\nfailure-rate: 1\nrepair-rate: " + mu
                + "\nenvironment: {kind: beta, alpha: 0.5, beta: 1}\ntimes: 1e6");
        double availability = Math.sqrt(mu) * Math.atan(1 / Math.sqrt(mu));
        assertClose(availability, result.number("availability"));
        assertClose(1 - availability, result.number("unavailability"));
        assertClose(1 / (1 + 3 * mu), result.number("unavailability-fixed"));
    }
}
