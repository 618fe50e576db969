package org.sojourn.model.performability.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.sojourn.core.result.Result;
import org.sojourn.runtime.Catalog;
import org.sojourn.runtime.Runner;

class PerformabilitySolverTest {
    private static final String TASKS =
            "arrivals: {kind: constant, rate: 2}\nprocessing: {kind: exponential, rate: 4}\n";

    private static Result solve(String parameters) {
        return new Runner(Catalog.of(new PerformabilitySolver())).solve("model: performability\n" + parameters);
    }

    private static void assertValue(double expected, Result result, String name) {
        assertEquals(expected, result.number(name), 1e-9 * expected, name);
    }

    /** The expected values come from {@code releng/oracles/software.py}. */
    @Test
    void followsAFiniteStockOfFaultsUnderPowerLawArrivals() {
        Result result = solve("""
                perfect-debugging: 0.9
                failure-rate: {kind: linear, faults: 60, per-fault: 0.004}
                arrivals: {kind: power-law, scale: 0.5, exponent: 1.3}
                processing: {kind: gamma, shape: 2, rate: 3}
                times: [1000, 1]
                """);
        assertValue(64.84508517018, result, "failures");
        assertValue(3844.685567808, result, "completed");
        assertValue(126.9556058137, result, "lost");
        assertValue(0.9956509139197, result, "completion-ratio");
        assertValue(0.9680344723343, result, "cumulative-completion-ratio");
    }

    @ParameterizedTest
    @CsvSource({"0, 0.5", "0.7, 1"})
    void aRateThatNeverChangesLosesAFixedShare(double a, double ratio) {
        Result result = solve("perfect-debugging: " + a + "\nfailure-rate: {kind: geometric, initial: 1, ratio: "
                + ratio + "}\n" + TASKS + "times: [0, 1e6]");
        assertValue(1e6, result, "failures");
        assertValue(4e5, result, "lost");
        assertArrayEquals(new double[] {0.8, 0.8}, result.numbers("curves", "cumulative-completion-ratio"), 1e-14);
    }

    @Test
    void aTinyLossKeepsItsDigits() {
        Result result = solve("perfect-debugging: 1\nfailure-rate: [1, 0]\n" + TASKS + "times: 60");
        assertValue(0.2 * Math.exp(-60), result, "loss-ratio");
        assertValue(0.4, result, "lost");
        assertValue(2 * 1e-20 / 4, solve("perfect-debugging: 1\nfailure-rate: 1e-20\n" + TASKS + "times: 1"), "lost");
    }

    @Test
    void theCountsArePoissonAndTheResultSaysThatRealOnesSpreadWider() {
        Result result = solve("perfect-debugging: 0\nfailure-rate: 1\n" + TASKS + "times: [0, 5]");
        double[] probabilities = result.numbers("lost-distribution", "probability");
        assertEquals(Math.exp(-2), probabilities[0], 1e-14);
        assertEquals(1, DoubleStream.of(probabilities).sum(), 1e-6);
        assertArrayEquals(new double[] {0, 4}, result.numbers("quantiles", "completed-p5"));
        assertArrayEquals(new double[] {0, 5}, result.numbers("quantiles", "lost-p95"));
        assertTrue(result.notes().stream().anyMatch(note -> note.text().contains("spread wider")));
    }

    /** A task that starts at n completes with the chance 4/(4 + 2ⁿ), and the chain stays at n for 2^−n on average. */
    @Test
    void aGrowingRateGivesInfinitelyManyFailuresAndFinitelyManyTasks() {
        Result result = solve("perfect-debugging: 1\nfailure-rate: {kind: geometric, initial: 1, ratio: 2}\n" + TASKS
                + "times: 1000");
        double completed = IntStream.range(0, 60)
                .mapToDouble(n -> 2 * Math.pow(2, -n) * 4 / (4 + Math.pow(2, n)))
                .sum();
        assertValue(completed, result, "completed");
        assertEquals(Double.POSITIVE_INFINITY, result.number("failures"));
        assertTrue(result.notes().stream()
                .anyMatch(note -> note.warning() && note.text().contains("without bound")));
    }

    static Stream<Arguments> processingTimes() {
        return Stream.of(
                processing("{kind: exponential, rate: 2}", random -> random.nextExponential() / 2),
                processing(
                        "{kind: gamma, shape: 2, rate: 3}",
                        random -> (random.nextExponential() + random.nextExponential()) / 3),
                processing("{kind: weibull, shape: 0.5, scale: 1}", random -> Math.pow(random.nextExponential(), 2)),
                processing("{kind: lognormal, mu: -1, sigma: 2}", random -> Math.exp(random.nextGaussian(-1, 2))),
                processing("{kind: beta, alpha: 0.5, beta: 1}", random -> Math.pow(random.nextDouble(), 2)),
                processing("{kind: constant, value: 0.7}", random -> 0.7));
    }

    private static Arguments processing(String written, ToDoubleFunction<SplittableRandom> draw) {
        return Arguments.of(written, draw);
    }

    /** Tasks arrive at the times where 3·t^1.5 passes the points of a unit Poisson process. Each meets the next failure. */
    @ParameterizedTest
    @MethodSource("processingTimes")
    void agreesWithASimulationOfTasksAndFailures(String processing, ToDoubleFunction<SplittableRandom> draw) {
        double horizon = 6;
        int runs = 8000;
        SplittableRandom random = new SplittableRandom(1);
        Map<String, double[]> samples =
                Map.of("failures", new double[runs], "completed", new double[runs], "lost", new double[runs]);
        for (int run = 0; run < runs; run++) {
            double rate = 1.5;
            double count = random.nextExponential();
            for (double now = 0; now < horizon; rate *= random.nextDouble() < 0.8 ? 0.7 : 1) {
                now += random.nextExponential() / rate;
                for (; count < 3 * Math.pow(Math.min(now, horizon), 1.5); count += random.nextExponential()) {
                    double end = Math.pow(count / 3, 1 / 1.5) + draw.applyAsDouble(random);
                    samples.get(end < now ? "completed" : "lost")[run]++;
                }
                samples.get("failures")[run] += now < horizon ? 1 : 0;
            }
        }
        Result result = solve("""
                perfect-debugging: 0.8
                failure-rate: {kind: geometric, initial: 1.5, ratio: 0.7}
                arrivals: {kind: power-law, scale: 3, exponent: 1.5}
                times: 6
                processing:\s""" + processing);
        samples.forEach((name, sample) -> {
            double mean = DoubleStream.of(sample).sum() / runs;
            double variance = DoubleStream.of(sample).map(x -> x * x).sum() / runs - mean * mean;
            assertEquals(mean, result.number(name), 4 * Math.sqrt(variance / runs), name);
        });
    }
}
