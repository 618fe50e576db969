package org.sojourn.model.faulttree.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.core.result.Result;

/** Expected values come from closed forms, or from a calculation that stands beside them. */
class TimedTreeTest {
    private static Result single(String event, String rest) {
        return Trees.solve("top: a\nevents: {a: " + event + "}\n" + rest);
    }

    @Test
    void followsARepairThatIsFarShorterThanTheMission() {
        Result result = single("{failure-rate: 1e-6, repair-rate: 10}", "mission-time: 1e5");
        double sum = 10 + 1e-6;
        Trees.assertClose(1e-6 / sum, result.number("probability"));
        Trees.assertClose(1e-6 / sum * (1 - 1 / (sum * 1e5)), result.number("average-probability"));
        assertTrue(result.value("mttf").isEmpty());
    }

    @Test
    void averagesOverProofTests() {
        Result result = Trees.solve("""
                gates: {t: 'and(a, b)'}
                events: {a: {failure-rate: 1e-4 /h, test-interval: 100 h}, b: {mtbf: 1e4 h, test-interval: 100 h}}
                mission-time: 1e4 h
                """);
        double x = 1e-2;
        Trees.assertClose(
                x * x / 3 - x * x * x / 4 + 7 * Math.pow(x, 4) / 60 - Math.pow(x, 5) / 24 + 31 * Math.pow(x, 6) / 2520,
                result.number("average-probability"));
        assertEquals(0, result.number("probability"));
        assertTrue(Trees.warns(result, "ends on a proof test"));
        assertEquals(
                0,
                single("{failure-rate: 1, test-interval: 0.1}", "mission-time: 0.3")
                        .number("probability"));
    }

    @Test
    void repairsWhatATestFinds() {
        double found = -Math.expm1(-0.1);
        double back = 0.5 / (0.5 - 0.01) * (Math.exp(-0.03) - Math.exp(-1.5));
        Trees.assertClose(
                1 - (1 - found) * Math.exp(-0.03) - found * back,
                single("{failure-rate: 0.01, mttr: 2, test-interval: 10}", "mission-time: 13")
                        .number("probability"));
    }

    @Test
    void splitsRatesAndProbabilitiesAmongCommonCauses() {
        String tree = "gates: {t: 'and(a, b)'}\ncommon-cause: [{events: [a, b], beta: 0.1}]\nmission-time: 1\n";
        Trees.assertClose(
                0.02 + 0.98 * 0.18 * 0.18,
                Trees.solve(tree + "events: {a: 0.2, b: 0.2}").number("probability"));
        String rates = "events: {a: {failure-rate: 2, dormancy: 1}, b: {failure-rate: 2, dormancy: 1}}";
        Trees.assertClose(2 / 2.0 - 1 / 3.8, Trees.solve(tree + rates).number("mttf"));
        Trees.assertClose(
                2 / 2.0 - 1 / 3.8,
                Trees.solve(tree.replace("and", "spare") + rates).number("mttf"));
        assertTrue(Trees.warns(Trees.solve(tree + "events: {a: 0.2, b: 0.1}"), "geometric mean"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{kind: weibull, shape: 0.5, scale: 3} | 6",
                "{kind: lognormal, mu: 0, sigma: 2} | 7.38905609893065",
                "{kind: gamma, shape: 3, rate: 2} | 1.5",
                "{kind: gamma, shape: 1e5, rate: 1e3} | 100",
                "{kind: uniform, min: 1, max: 4} | 2.5",
                "{kind: constant, value: 7} | 7"
            })
    void findsTheMeanOfAnyLifetime(String distribution, double mean) {
        Trees.assertClose(
                mean,
                single("{failure-time: " + distribution + "}", "mission-time: 1")
                        .number("mttf"));
    }

    @Test
    void findsMeanTimesWithRatesFarApart() {
        String events = "mission-time: 1\nevents: {a: {mtbf: 1e-3}, b: {mtbf: 1e12}, c: 1e-15}\n";
        Trees.assertClose(
                1e-3 + 1e12 - 1 / (1e3 + 1e-12),
                Trees.solve(events + "gates: {t: 'and(a, b)'}").number("mttf"));
        assertEquals(
                Double.POSITIVE_INFINITY,
                Trees.solve(events + "gates: {t: 'and(a, not(c))'}").number("mttf"));
    }

    @Test
    void takesTheFirstOccurrenceUnderNegation() {
        Result result = Trees.solve("gates: {t: 'xor(a, b)'}\nevents: {a: {mtbf: 1}, b: {mtbf: 2}}\nmission-time: 1");
        Trees.assertClose(1 / 1.5, result.number("mttf"));
    }

    /** A repair of two phases makes a chain of three states, which is stepped here by Euler's method. */
    @Test
    void solvesRenewalsWithinTheStatedError() {
        for (double end : new double[] {0.01, 1, 30}) {
            double[] p = {1, 0, 0};
            double step = end / 2e6;
            for (int i = 0; i < 2e6; i++) {
                p = new double[] {
                    p[0] + step * (4 * p[2] - p[0]), p[1] + step * (p[0] - 4 * p[1]), p[2] + step * 4 * (p[1] - p[2])
                };
            }
            Result result = single(
                    "{mtbf: 1, repair-time: {kind: gamma, shape: 2, rate: 4}}", "times: 1\nmission-time: " + end);
            double error = result.accuracy().getFirst().relativeError();
            assertEquals(1 - p[0], result.number("probability"), error * (1 - p[0]));
            assertTrue(error < 1e-3 && Trees.warns(result, "grid"));
        }
    }
}
