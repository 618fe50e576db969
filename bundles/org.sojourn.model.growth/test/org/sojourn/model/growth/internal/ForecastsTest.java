package org.sojourn.model.growth.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.model.growth.internal.Studies.NTDS;
import static org.sojourn.model.growth.internal.Studies.estimates;
import static org.sojourn.model.growth.internal.Studies.solve;
import static org.sojourn.model.growth.internal.Studies.text;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Result;

class ForecastsTest {
    private static final String ASKED = "mission-time: 10\ntarget-intensity: 0.01";

    @Test
    void exponentialForecastsHaveTheirClosedForms() {
        Result result = solve("intervals", NTDS, "models: exponential", ASKED);
        double[] p = estimates(result, "exponential");
        double remaining = p[0] * Math.exp(-250 * p[1]);
        assertEquals(p[0] - 26, result.number("faults-remaining"), 1e-9);
        assertEquals(p[1] * remaining, result.number("intensity"), 1e-12);
        assertEquals(Math.exp(remaining * Math.expm1(-10 * p[1])), result.number("reliability"), 1e-12);
        assertEquals(Math.log(p[1] * remaining / 0.01) / p[1], result.number("further-test-time"), 1e-8);
        for (String name : List.of("faults-remaining", "intensity", "reliability", "further-test-time")) {
            assertTrue(
                    result.number(name + "-lower") < result.number(name)
                            && result.number(name) < result.number(name + "-upper"),
                    name);
        }
    }

    @Test
    void aTinyUnreliabilityKeepsItsDigits() {
        for (String model : List.of("weibull", "geometric")) {
            Result result =
                    solve("intervals", NTDS, "mission-time: 1e-20", "perfect-debugging: 0.9", "models: " + model);
            assertEquals(1, result.number("unreliability") / (1e-20 * result.number("intensity")), 1e-9);
        }
    }

    @Test
    void chainForecastsStartFromTheLastState() {
        double[] intervals = IntStream.range(0, 26)
                .mapToDouble(n -> (60.0 + 60 * (n % 2)) / (30 - n))
                .toArray();
        Result result = solve("intervals", intervals, "models: jelinski-moranda", ASKED);
        double[] p = estimates(result, "jelinski-moranda");
        double rate = p[1] * (p[0] - 26);
        assertEquals(p[0] - 26, result.number("faults-remaining"), 1e-9);
        assertEquals(Math.exp(-10 * rate), result.number("reliability"), 1e-12);
        assertEquals(Math.log(rate / 0.01) / p[1], result.number("further-test-time"), 1e-8);
        assertArrayEquals(p, sequence(result, "failure-rate", "linear"), 1e-9);
        assertArrayEquals(new double[] {p[0] - 26, p[1]}, sequence(result, "field-failure-rate", "linear"), 1e-9);
        assertEquals(26, result.number("debugged"));
    }

    @Test
    void weibullHazardGoesOnFromTheLastFailure() {
        Result result = solve("intervals", NTDS, "models: geometric-weibull", "end: 260", ASKED);
        double[] p = estimates(result, "geometric-weibull");
        double hazard = p[0] * Math.pow(p[1], 26) * (Math.pow(20, p[2]) - Math.pow(10, p[2])) / p[2];
        assertEquals(Math.exp(-hazard), result.number("reliability"), 1e-12);
        assertTrue(result.value("faults-remaining").isEmpty());
    }

    @Test
    void countsHandOverTheChainWithTheSameMean() {
        Result result =
                solve("counts", new double[] {20, 12, 9, 4, 3, 1, 1}, "models: exponential", "perfect-debugging: 0.8");
        double[] p = estimates(result, "exponential");
        assertArrayEquals(new double[] {0.8 * p[0], p[1] / 0.8}, sequence(result, "failure-rate", "linear"), 1e-9);
    }

    @Test
    void laplaceStatisticFollowsItsFormulas() {
        double[] times = Studies.runningSum(NTDS);
        double sum = Arrays.stream(times).sum();
        assertEquals(
                ((sum - 250) / 25 - 125) / (250 / Math.sqrt(12 * 25)),
                solve("times", times, "models: exponential").number("laplace"),
                1e-12);
        assertEquals(
                (sum / 26 - 150) / (300 / Math.sqrt(12 * 26)),
                solve("times", times, "models: exponential", "end: 300").number("laplace"),
                1e-12);
        // For k equal periods: (sum of (i - 1) x_i - n (k - 1) / 2) / sqrt(n (k^2 - 1) / 12).
        assertEquals(
                (5 + 2 * 2 + 3 - 17 * 1.5) / Math.sqrt(17 * 15 / 12.0),
                solve("counts", new double[] {9, 5, 2, 1}).number("laplace"),
                1e-12);
    }

    @Test
    void predictionErrorComesFromAFitToTheFirstPart() {
        double[] counts = {30, 22, 13, 11, 6, 5, 2, 2, 4, 0};
        DoubleUnaryOperator mean = Textbook.mean(
                "exponential",
                estimates(solve("counts", Arrays.copyOf(counts, 8), "models: exponential"), "exponential"));
        assertEquals(
                Math.hypot(mean.applyAsDouble(9) - 95, mean.applyAsDouble(10) - 95) / Math.sqrt(2),
                solve("counts", counts, "models: exponential").numbers("fits", "prediction-error")[0],
                1e-5);
    }

    @ParameterizedTest
    @CsvSource({
        "intervals,3 8 20,too few failures",
        "intervals,-50,too few failures",
        "counts,0 0 0 0,too few failures",
        "counts,9 2,too few periods",
        "times,7 7 7 7 7 7,at one instant",
        "intervals,0 0 0 0 0 0,at one instant",
        "counts,0 12 0 0,in one period",
        "intervals,5 5 5 5 5 5 5 5 5 5,no growth",
        "counts,4 4 4 4 4 4,no growth",
        "counts,1 2 4 8 16 32,getting worse"
    })
    void givesAPlainStatementAndNoForecast(String layout, String data, String statement) {
        Result result = solve(layout, RecoveryTest.numbers(data), ASKED);
        String said = String.join(" ", result.conclusions());
        assertTrue(said.contains(statement) && said.contains("no forecast"), said);
        assertTrue(Stream.of("faults-remaining", "reliability", "further-test-time")
                .allMatch(name -> result.value(name).isEmpty()));
    }

    @Test
    void forecastsWhereTheIntensityRoseAndFell() {
        Result result = solve("counts", new double[] {0, 2, 6, 14, 22, 21, 13, 7, 2, 0});
        assertEquals("uneven growth", text(result, "trend"));
        assertTrue(result.number("faults-remaining") < 2);
    }

    @Test
    void wideIntervalsSpanThoseOfModelsThatFitAsWell() {
        Result both = solve("intervals", NTDS, "models: [delayed-s, log-normal, power-law]");
        assertEquals(
                solve("intervals", NTDS, "models: log-normal").number("intensity-upper"),
                both.numbers("forecasts", "wide-upper")[0]);
        assertEquals(both.number("intensity-lower"), both.numbers("forecasts", "wide-lower")[0]);
        assertTrue(both.notes().stream()
                .anyMatch(note -> note.warning() && note.text().contains("1 other model fits")));
    }

    @Test
    void aLikelihoodWithoutBoundDoesNotWin() {
        Result result = solve("intervals", new double[] {1, 2, 4, 8, 16, 32, 64, 128});
        assertEquals("not fitted: the likelihood has no maximum", Studies.status(result, "geometric-weibull"));
        assertTrue(result.number("intensity") > 0);
    }

    @Test
    void warnsWhereNoModelFits() {
        Result result = solve("counts", new double[] {60, 2, 50, 1, 40, 0, 30, 1, 20, 0, 10, 0});
        assertTrue(result.notes().stream()
                .anyMatch(note -> note.warning() && note.text().contains("scatters")));
    }

    private static double[] sequence(Result result, String name, String kind) {
        Map<String, Datum> entries = ((Datum.Group) result.value(name).orElseThrow()).entries();
        assertEquals(Datum.of(kind), entries.get("kind"));
        return entries.values().stream()
                .flatMapToDouble(datum -> datum.number().stream())
                .toArray();
    }
}
