package org.sojourn.model.resort;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.model.resort.Studies.assertClose;
import static org.sojourn.model.resort.Studies.assertMentions;
import static org.sojourn.model.resort.Studies.problems;
import static org.sojourn.model.resort.Studies.solve;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.core.result.Result;

/** Units in a chain's rates, its equivalent rates, and its service level. */
class ChainQuantitiesTest {
    private static String study(String more, String rate) {
        return "model: chain\nup: ok\ntransitions: [[ok, down, '" + rate + "']]\n"
                + (more == null ? "" : more.replace(";", "\n"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                " | 1/8760 | 8760",
                " | 125 FIT | 8e6",
                " | 1/8760 h | 8760",
                " | 2 * 125 FIT + 0.25 FPMH | 2e6",
                " | 1/(90 min) | 1.5",
                "time-unit: days | 2 %/year | 18250",
                "time-unit: days | 0.5 + 0.5 per day | 1",
                "parameters: {mtbf: 1 year, c: 99.9 %} | 2 * (1 - c) / mtbf | 4380000",
                "parameters: {mttr: 1 h 30 min, n: 3} | n / mttr | 0.5",
                "time-unit: minutes;parameters: {l: 2 /h, t: 30 min} | l * exp(-l * t) * exp(1) | 30",
                "parameters: {year: 100} | 2/year | 50"
            })
    void aRateTakesItsUnits(String more, String rate, double mttf) {
        assertClose(mttf, solve(study(more, rate)).number("mttf"), rate);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                " | 4 h | rate",
                "parameters: {mtbf: 1000 h} | 2 * mtbf | this is a time, not a rate",
                "parameters: {l: 1 FIT, t: 1 h} | l * t | this is a pure number, not a rate",
                "parameters: {l: 1 FIT, t: 1 h} | l + t | joins a rate and a time",
                "parameters: {l: 1 FIT} | exp(l) | needs a pure number",
                " | 1/(5 m) | minutes",
                " | 0.001 + 120 FIT | time-unit",
                "times: [1 year] | 0.001 | time-unit",
                "parameters: {l: 0.001};sla: {period: 1 month, availability: 0.9} | 2 * l | time-unit"
            })
    void aWrongDimensionOrAMixIsRefused(String more, String rate, String message) {
        assertMentions(problems(study(more, rate)), message);
    }

    /** A pair with one crew: the states have the weights 1, 2r and 2r², and an outage ends at the rate μ. */
    @Test
    void theEquivalentRatesGiveTheSameAvailabilityAndFrequency() {
        Result result =
                solve("model: chain\nup: [2, 1]\ntransitions: [[2, 1, 0.2], [1, 0, 0.1], [1, 2, 1], [0, 1, 1]]");
        assertClose(0.02 / 1.2, result.number("equivalent-failure-rate"), "failure rate");
        assertClose(1, result.number("equivalent-repair-rate"), "repair rate");
        assertTrue(solve(study("", "1")).value("equivalent-repair-rate").isEmpty());
    }

    @Test
    void aServiceLevelNeedsWorkingStates() {
        assertMentions(
                problems("model: chain\ntransitions: [[a, b, 1]]\nsla: {period: 1, availability: 0.9}"),
                "Name them in 'up'");
    }

    /** Without repair the promise is broken by a failure before the promised up time is over. */
    @ParameterizedTest
    @CsvSource({"0.999, 1e-3", "1, 1e-3", "0.5, 1e-25", "0, 1"})
    void aServiceLevelIsBrokenByAnEarlyFailure(double promised, double rate) {
        Result result = solve(study("sla: {period: 730, availability: " + promised + "}", Double.toString(rate)));
        assertClose(-Math.expm1(-rate * 730 * promised), result.number("sla-breach-probability"), "breach");
        double[] downtimes = result.numbers("downtime", "downtime");
        for (int i = 0; i < downtimes.length; i++) {
            double expected = -Math.expm1(-rate * (730 - downtimes[i]));
            assertEquals(expected, result.numbers("downtime", "probability")[i], 1e-4 * expected);
        }
        assertTrue(result.plots().stream().anyMatch(plot -> plot.name().equals("downtime")));
    }
}
