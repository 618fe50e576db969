package org.sojourn.model.availability.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.sojourn.core.LimitException;
import org.sojourn.core.result.Result;
import org.sojourn.runtime.Catalog;
import org.sojourn.runtime.Runner;

class AvailabilitySolverTest {
    private static final String PAPER = """
            perfect-debugging: 0.9
            failure-rate: {kind: geometric, initial: 0.2, ratio: 0.9}
            repair-rate: {kind: geometric, initial: 0.5, ratio: 0.94}
            """;

    private static Result solve(String parameters) {
        return new Runner(Catalog.of(new AvailabilitySolver())).solve("model: availability\n" + parameters);
    }

    private static void assertColumn(Result result, String table, String column, double... expected) {
        double[] actual = result.numbers(table, column);
        assertEquals(expected.length, actual.length);
        for (int i = 0; i < expected.length; i++) {
            assertEquals(expected[i], actual[i], 1e-9 * Math.abs(expected[i]), column + " in row " + i);
        }
    }

    /** The expected values come from {@code releng/oracles/software.py}. */
    @Test
    void solvesThePapersExample() {
        Result result = solve(PAPER + "times: [1000, 0, 1]\nfaults: [5, 50]");
        assertColumn(result, "curves", "availability", 0.8903489750591, 1, 0.8563584279954);
        assertColumn(result, "curves", "average-availability", 0.8472619402783, 1, 0.9198134624403);
        assertColumn(result, "curves", "availability-gamma", 0.8902626315581, 1, 0.8311830654493);
        assertColumn(result, "curves", "average-availability-gamma", 0.847131072847, 1, 0.8860201919334);
        assertColumn(result, "curves", "faults-corrected", 27.09271233622, 0, 0.03606991803834);
        assertColumn(result, "passage", "mean", 47.29845499568, 10384.82929164);
        assertColumn(result, "passage", "variance", 295.633107172, 5029885.853181);
        assertColumn(result, "passage", "third-moment-error", 0.1287177724768, 0.2892378988337);
        assertColumn(result, "passage", "fourth-moment-error", 0.07674362962524, 0.09505122927044);
        assertColumn(result, "passage-distribution", "probability", 1, 0, 2.322020353401e-13, 6.750671202772e-28, 0, 0);
        assertEquals(0.8903489750591, result.number("availability"), 1e-9);
    }

    /** With a = 1 and equal rates, S_n is an Erlang time, so the gamma approximation is exact. */
    @Test
    void equalRatesMakeTheApproximationExactUpToAMillionFailureTimes() {
        Result result = solve(
                "perfect-debugging: 1\nfailure-rate: 1\nrepair-rate: {kind: geometric, initial: 1, ratio: 1}\ntimes: [1, 1e6]");
        for (String suffix : List.of("", "-gamma")) {
            assertColumn(result, "curves", "unavailability" + suffix, -Math.expm1(-2) / 2, 0.5);
            assertColumn(result, "curves", "average-unavailability" + suffix, 0.5 + Math.expm1(-2) / 4, 0.5 - 0.25e-6);
        }
        assertColumn(result, "curves", "faults-corrected", 0.5 + Math.expm1(-2) / 4, 499_999.75);
    }

    /** Each of the 300 faults takes 1/a repairs on average, and all are done long before the horizon. */
    @Test
    void hundredsOfFaultsRunOutUnderFastRepairs() {
        Result result = solve("""
                perfect-debugging: 0.75
                failure-rate: {kind: linear, faults: 300, per-fault: 0.01}
                repair-rate: 3e6
                times: 1e6
                faults: [0, 300, 301]
                """);
        assertColumn(result, "curves", "availability", 1);
        assertColumn(result, "curves", "average-unavailability", 400 / 3e6 / 1e6);
        assertColumn(result, "curves", "faults-corrected", 300);
        assertColumn(result, "passage-distribution", "probability", 1, 1, 0);
        assertEquals(Double.POSITIVE_INFINITY, result.numbers("passage", "mean")[2]);
    }

    /** Once failures come at once, the software has been up for Σ 1/(aλ_n) = 4 and is down ever after. */
    @Test
    void answersForAFailureRateThatGrowsWithoutBound() {
        Result result = solve(
                "perfect-debugging: 0.5\nfailure-rate: {kind: geometric, initial: 1, ratio: 2}\nrepair-rate: 1\ntimes: 1e6");
        assertColumn(result, "curves", "average-availability", 4e-6);
        assertColumn(result, "curves", "faults-corrected", 0.5 * (1e6 - 4));
    }

    @Test
    void refusesWhereBothRatesRunAway() {
        String growing = "{kind: geometric, initial: 1, ratio: 2}";
        LimitException refusal = assertThrows(
                LimitException.class,
                () -> solve(
                        "perfect-debugging: 1\nfailure-rate: " + growing + "\nrepair-rate: " + growing + "\ntimes: 5"));
        assertTrue(refusal.getMessage().contains("grow without bound"));
    }

    @Test
    void warnsOfARepairThatNeverEnds() {
        Result result = solve("perfect-debugging: 1\nfailure-rate: 1\nrepair-rate: [0]\ntimes: 40");
        assertColumn(result, "curves", "availability", Math.exp(-40));
        assertTrue(result.notes().stream()
                .anyMatch(note -> note.warning() && note.text().contains("down for good")));
    }

    @Test
    void agreesWithASimulationOfFailuresAndRepairs() {
        double horizon = 60;
        int runs = 40_000;
        SplittableRandom random = new SplittableRandom(1);
        double[][] samples = new double[4][runs];
        for (int run = 0; run < runs; run++) {
            int corrected = 0;
            boolean working = true;
            for (double now = 0; ; working = !working) {
                double stay = random.nextExponential()
                        / (working ? 0.2 * Math.pow(0.9, corrected) : 0.5 * Math.pow(0.94, corrected));
                samples[1][run] += working ? Math.min(stay, horizon - now) / horizon : 0;
                now += stay;
                if (now > horizon) {
                    break;
                }
                corrected += !working && random.nextDouble() < 0.9 ? 1 : 0;
            }
            samples[0][run] = working ? 1 : 0;
            samples[2][run] = corrected;
            samples[3][run] = corrected >= 6 ? 1 : 0;
        }
        Result result = solve(PAPER + "times: 60\nfaults: 6");
        assertMean(result.number("availability"), samples[0]);
        assertMean(result.number("average-availability"), samples[1]);
        assertMean(result.number("faults-corrected"), samples[2]);
        assertMean(result.numbers("passage-distribution", "probability")[0], samples[3]);
    }

    private static void assertMean(double computed, double[] sample) {
        double mean = DoubleStream.of(sample).average().orElseThrow();
        double squares =
                DoubleStream.of(sample).map(x -> (x - mean) * (x - mean)).sum();
        assertEquals(mean, computed, 4 * Math.sqrt(squares) / sample.length);
    }
}
