package org.sojourn.runtime;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.input.Node;
import org.sojourn.core.result.Outcome;
import org.sojourn.core.result.Result;
import org.sojourn.core.text.TimeScale;

class UnitsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "life: {from: fit.yaml, value: lognormal}|mean-life|73.92520437403275",
                "life: {from: fit.yaml, value: weibull}|mean-life|120",
                "life: {from: fit.yaml, value: gamma}|mean-life|144",
                "life: {kind: exponential, rate: 2 /day}|mean-life|12",
                "arrivals: {from: fit.yaml, value: arrivals}|arrived|16",
                "arrivals: {kind: power-law, scale: 2 /day, exponent: 1.5}|arrived|16",
                "hazard: {from: fit.yaml, value: sequence}|exposure|48",
                "hazard: [6 /day, 3 /day]|exposure|48"
            })
    void convertsWithinDistributionsAndPowerLaws(String line, String value, double expected) {
        // The means are 24·exp(1.125), 24·5 and 24·3/0.5 hours; the counts 2·4^1.5 and 3·4² after 4 days.
        Bench bench = new Bench(folder);
        assertEquals(expected, bench.with("times: 96\n" + line).number(value), 1e-12 * expected);
        Outcome implied = bench.run("model: pair\nfailure-rate: 1 FIT\nmttr: 1 h\ntimes: 4 days\n" + line);
        assertEquals(expected, implied.result().number(value), 1e-12 * expected);
        assertEquals(TimeScale.HOURS, implied.timeScale());
        assertEquals("", Bench.warnings(implied.result()));
    }

    @Test
    void convertsARateByTheExponentOfEachPoint() {
        Result result =
                new Bench(folder).with("times: 96\nhazard: {from: fit.yaml, value: sequence}\nsweep: {shape: [1, 3]}");
        assertArrayEquals(new double[] {3 * 4, 3 * 64}, result.numbers("sweep", "exposure"), 1e-11);
    }

    @Test
    void aStudyWithoutAnyUnitCountsInThatOfItsSourceAndSaysSo() {
        Outcome outcome = new Bench(folder).run("model: pair\nfailure-rate: {from: fit.yaml, value: rate}\nmttr: 8");
        assertEquals(0.024 * 8, outcome.result().number("load"), 1e-15);
        assertEquals("days", outcome.timeScale().plural());
        assertTrue(Bench.warnings(outcome.result()).contains("count in days"));
    }

    @Test
    void warnsOfASourceWithoutAUnit() {
        Bench bench = new Bench(folder);
        bench.write("bare.yaml", "model: pair\nfailure-rate: 2\nmttr: 1");
        Result result = bench.with("alternatives: {other: {failure-rate: {from: bare.yaml, value: rate}}}");
        assertTrue(Bench.warnings(result).contains("bare.yaml names no time-unit"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "failure-rate: 1 /h, mttr: {from: fit.yaml, value: rate}|is a rate, but a time",
                "failure-rate: {from: fit.yaml, value: rate}, mttr: 4 h, times: 7|no time-unit",
                "failure-rate: 0.1, sweep: {mttr: {from: 1 h, to: 2 h}}|no time-unit",
                "failure-rate: 1 /h, sweep: {mttr: [1 h, 2]}|no time-unit",
                "failure-rate: 1 /h, sweep: {mttr: [1 h, 2 FIT]}|is a rate, but a time",
                "failure-rate: 1, mttr: 1, require: {repair: {at-most: 4 h}}|no time-unit",
                "failure-rate: 1 /h, mttr: 1 h, life: {kind: lognormal, mu: 2 h, sigma: 1}|logarithm"
            })
    void refuses(String entries, String cause) {
        new Bench(folder).assertRefused("{model: pair, " + entries + "}", cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"[30 min, 1 h, 90min]", "{from: 30 min, to: 1.5 h, points: 3}"})
    void sweepsQuantitiesAsNumbersInTheStudysUnit(String values) {
        Result result = new Bench(folder)
                .run("model: pair\nfailure-rate: 24 /day\nsweep: {mttr: " + values + "}")
                .result();
        assertArrayEquals(new double[] {0.5, 1, 1.5}, result.numbers("sweep", "mttr"));
        assertArrayEquals(new double[] {0.5, 1, 1.5}, result.numbers("sweep", "load"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "alternatives: {usual: {}, far: {horizon: 2 weeks}}",
                "goal: {value: rate, at-most: 1, vary: horizon, between: [1 h, 2 h]}",
                "uncertain: {horizon: {kind: constant, value: 1 h}}"
            })
    void refusesVariantsInHoursOfAFitThatCountsInDays(String line) {
        new Bench(folder).assertRefused("model: fit\n" + line, "Add 'time-unit'");
    }

    @Test
    void sensitivityVariesQuantitiesAndTellsASteepOneForASmallStep() {
        Result result = new Bench(folder)
                .run("model: pair\nfailure-rate: 1/4 h\nmttr: 240 min\ncopies: 400\nsensitivity: unavailability")
                .result();
        assertEquals(400 / 2.0, Bench.number(result, "sensitivity", "mttr", "elasticity"), 1e-3);
        assertEquals(4, Bench.number(result, "sensitivity", "mttr", "value"));
        assertEquals(0.25, Bench.number(result, "sensitivity", "failure-rate", "value"));
        Bench.assertSays(result, "0.01 % more of that makes it about 2 % higher");
    }

    @Test
    void sensitivityTakesWhatTheModelKnows() {
        Bench bench = new Bench(folder);
        Result result = bench.with("sensitivity: load");
        assertEquals(0.5, Bench.number(result, "sensitivity", "in-a-file", "elasticity"));
        assertEquals(1, Bench.number(result, "sensitivity", "failure-rate", "elasticity"), 1e-9);
        assertEquals(1, Bench.number(result, "sensitivity", "stress", "elasticity"), 1e-9);
        assertEquals(1 + 2 * 3, bench.model.runs.get(), "only the failure rate, the shape and the stress are varied");
    }

    @ParameterizedTest
    @ValueSource(strings = {"copies: null\ntitle: ~\nsweep:\ngoal: NULL", "copies:\t2\t# a tab\ntimes:\t[1,\t2]\n\t\n"})
    void readsNullsAndTabs(String lines) {
        Outcome outcome = new Bench(folder).run(PairModel.STUDY + lines);
        assertEquals("Pair", outcome.title());
        assertEquals(Math.pow(0.008 / 1.008, 2), outcome.result().number("unavailability"), 1e-18);
    }

    @Test
    void keepsTabsAndNullsThatAreText() {
        Node node = Yaml.parse("a:\t\"😀\ty\"\nb:\t|\t\n  1\t2\nc:\t[null, 'null']\nd: 'null'", "s.yaml");
        assertEquals(
                List.of("😀\ty", "1\t2\n", "null", "null"),
                List.of(node.child("a"), node.child("b"), node.child("c").flatMap(c -> c.child("0")), node.child("d"))
                        .stream()
                        .map(scalar -> ((Node.Scalar) scalar.orElseThrow()).text())
                        .toList());
    }
}
