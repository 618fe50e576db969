package org.sojourn.model.resort;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.model.resort.Studies.assertClose;
import static org.sojourn.model.resort.Studies.solve;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.result.Result;
import org.sojourn.model.resort.internal.system.WithoutSimulation;

/** The systems with times that are not exponential which need no simulation. */
class OtherDistributionsTest {
    private static final String PUMP =
            "model: system\ntimes: [30, 150]\nunits:\n  p: {failure-time: {kind: weibull, shape: 2, scale: 100}, ";
    private static final double MEAN = 50 * Math.sqrt(Math.PI);

    @Test
    void withoutRepairTheStructureFunctionServes() {
        Result result = solve(PUMP + "repair-rate: 0}\nstructure: atleast(2, p[3])");
        // R = 3r² − 2r³, and rⁿ is the Weibull survival of the scale over √n.
        assertClose(MEAN * (3 / Math.sqrt(2) - 2 / Math.sqrt(3)), result.number("mttf"), "mttf");
        double r = Math.exp(-2.25);
        assertClose(r * r * (3 - 2 * r), result.numbers("curves", "reliability")[1], "reliability");
        assertTrue(result.value("mttf-lower").isEmpty());
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.004, 37, 63.9, 200.5})
    void aFixedLifeEndsSharply(double life) {
        Result result = solve(
                "model: system\ntimes: 1\nstructure: a * b\nunits: {a: {mtbf: 50, repair-rate: 0}, b: {repair-rate: 0, failure-time: {kind: constant, value: "
                        + life + "}}}");
        assertClose(-50 * Math.expm1(-life / 50), result.number("mttf"), "mttf");
    }

    @Test
    void theLongRunOfIndependentUnitsDependsOnTheirMeansAlone() {
        Result result = WithoutSimulation.solve(PUMP
                + "repair-time: {kind: uniform, min: 1, max: 5}}\nstructure: p + p\ncrews: 2\nfail-while-down: true");
        double down = 3 / (MEAN + 3);
        assertClose(down * down, result.number("steady-unavailability"), "steady");
        assertClose(2 * down / (MEAN + 3), result.number("failure-frequency"), "frequency");
    }

    @Test
    void soDoesThatOfASeriesWhichStopsForRepairs() {
        Result result = WithoutSimulation.solve(PUMP + "repair-time: {kind: constant, value: 3}}\nstructure: p * p");
        assertClose(6 / (MEAN + 6), result.number("steady-unavailability"), "steady");
        assertClose(MEAN / Math.sqrt(2), result.number("mttf"), "mttf");
    }

    @Test
    void anExponentialDistributionMakesAChain() {
        Result result = solve(
                "model: system\nstructure: a + a\nunits: {a: {failure-time: {kind: exponential, mean: 9 h}, mttr: 1 h}}");
        assertEquals(3, result.number("states"));
    }
}
