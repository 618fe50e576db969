package org.sojourn.model.systemability.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.model.systemability.internal.Studies.REPORT;
import static org.sojourn.model.systemability.internal.Studies.assertClose;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.core.input.InputException;
import org.sojourn.core.result.Result;

class SystemabilitySolverTest {
    private static final String TASKS =
            "arrivals: {kind: constant, rate: 2}\nprocessing: {kind: exponential, rate: 4}\n";

    private static Result solve(String parameters) {
        return Studies.solve("systemability", parameters);
    }

    /** The expected values come from {@code releng/oracles/software.py}. */
    @Test
    void solvesTheReportsExampleWithBothCouplings() {
        String study = REPORT + TASKS + "environment: {kind: gamma, shape: 2, rate: 2}\ntimes: [0, 100]\n";
        Result separate = solve(study);
        assertClose(1.550042639687, separate.number("failures"));
        assertClose(0.7963514603983, separate.number("lost"));
        assertClose(0.9962779886951, separate.number("completion-ratio"));
        Result shared = solve(study + "coupling: shared");
        assertClose(1.550042639687, shared.number("failures"));
        assertClose(0.9965056098845, shared.number("completion-ratio"));
    }

    @Test
    void theFixedCurvesAreThoseOfAConstantEnvironment() {
        Result beta = solve(REPORT + TASKS + "environment: {kind: beta, alpha: 0.3, beta: 0.2}\ntimes: 500");
        Result constant = solve(REPORT + TASKS + "environment: {kind: constant, value: 0.6}\ntimes: 500");
        for (String name : List.of("failures", "lost", "completion-ratio")) {
            assertClose(constant.number(name), beta.number(name + "-fixed"));
        }
    }

    /** Each fault left at release is corrected by t with the chance 1 − E[exp(−κaφt)], after 1/a failures. */
    @ParameterizedTest
    @CsvSource({"0.01, 1e6", "0.5, 1e-9", "0.5, 100", "400, 1000"})
    void hundredsOfFaultsInASingularEnvironment(double shape, double t) {
        Result result = solve("""
                perfect-debugging: 0.8
                failure-rate: {kind: linear, faults: 400, per-fault: 0.0025}
                debugged: 50
                environment: {kind: gamma, shape: %s, rate: %s}
                times: %s
                """.formatted(shape, shape, t));
        assertClose(360 / 0.8 * -Math.expm1(-shape * Math.log1p(0.002 * t / shape)), result.number("failures"));
        assertTrue(result.value("lost").isEmpty());
    }

    @Test
    void aHeavyTailKeepsItsMeanWhenNothingIsCorrected() {
        Result result = solve(
                "perfect-debugging: 0\nfailure-rate: 2\nenvironment: {kind: lognormal, mu: 0, sigma: 4}\ntimes: 1e6");
        assertClose(2e6 * Math.exp(8), result.number("failures"));
    }

    @Test
    void arrivalsNeedAProcessingTime() {
        InputException refusal = assertThrows(
                InputException.class,
                () -> solve(REPORT + "environment: {kind: constant, value: 1}\narrivals: {kind: constant, rate: 2}"));
        assertEquals("processing", refusal.problems().getFirst().parameter());
    }
}
