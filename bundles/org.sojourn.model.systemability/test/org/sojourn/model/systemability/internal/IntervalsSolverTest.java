package org.sojourn.model.systemability.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.model.systemability.internal.Studies.assertClose;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.core.result.Result;

class IntervalsSolverTest {
    private static final String RATES = "failure-rate: {kind: geometric, initial: 0.2, ratio: 0.9}\nfailures: 27\n";

    private static Result solve(String parameters) {
        return Studies.solve("systemability-intervals", parameters);
    }

    /** The expected values come from {@code releng/oracles/software.py}. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1   | {kind: beta, alpha: 3, beta: 2} | 154.7728410109 | 0.4765226391715",
                "1.4 | {kind: gamma, shape: 2, rate: 2} | 38.21954287849 | 0.06534665923836"
            })
    void givesTheMeanAndTheReliability(double shape, String environment, double mtbf, double reliability) {
        Result result = solve(RATES + "shape: " + shape + "\nenvironment: " + environment + "\ntimes: [100, 0]");
        assertClose(mtbf, result.number("mtbf"));
        assertClose(reliability, result.numbers("reliability", "reliability")[0]);
        assertEquals(1, result.numbers("reliability", "reliability")[1]);
    }

    @Test
    void explainsAnInfiniteMean() {
        Result result = solve(RATES + "environment: {kind: gamma, shape: 1, rate: 1}");
        assertEquals(Double.POSITIVE_INFINITY, result.number("mtbf"));
        assertClose(5 / Math.pow(0.9, 26), result.number("mtbf-fixed"));
        assertTrue(result.notes().getFirst().warning());
    }

    @Test
    void noFailureComesOnceTheFaultsHaveRunOut() {
        Result result = solve("""
                failure-rate: {kind: linear, faults: 2, per-fault: 1e-20}
                environment: {kind: beta, alpha: 0.1, beta: 0.3}
                failures: [2, 3]
                times: 4
                """);
        assertArrayEquals(new double[] {1e-20, 0}, result.numbers("reliability", "unreliability"), 1e-30);
        assertEquals(Double.POSITIVE_INFINITY, result.number("mtbf-fixed"));
    }
}
