package org.sojourn.model.rejuvenation.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.Progress;
import org.sojourn.core.input.InputException;
import org.sojourn.core.result.Plot;
import org.sojourn.core.result.Result;
import org.sojourn.runtime.Catalog;
import org.sojourn.runtime.Runner;
import org.sojourn.runtime.Study;

class RejuvenationSolverTest {
    private static final String WEIBULL = "failure-time: {kind: weibull, shape: 2, scale: 2437}\n";
    private static final Runner RUNNER = new Runner(Catalog.of(new RejuvenationSolver()));

    private static String study(double robustTime, String rest) {
        return """
                model: rejuvenation
                mean-robust-time: %s
                mean-repair-time: 0.5
                mean-rejuvenation-time: 0.1667
                repair-cost: 5000
                rejuvenation-cost: 500
                """.formatted(robustTime) + rest;
    }

    private static Result solve(double robustTime, String rest) {
        return RUNNER.solve(study(robustTime, rest));
    }

    /** The expected values come from releng/oracles/rejuvenation.py. */
    @ParameterizedTest
    @CsvSource({
        "cost-effectiveness, 272.4340060613, 4.510305812674",
        "availability, 1541.769898737, 0.999826979061",
        "cost-rate, 272.3513280757, 0.221640395043"
    })
    void findsTheOptimumOfEachObjective(String objective, double time, double value) {
        Result result = solve(240, WEIBULL + "objective: " + objective);
        assertEquals(time, result.number("optimal-time"), 1e-9 * time);
        assertEquals(value, result.number(objective), 1e-10 * value);
    }

    @Test
    void withoutAgeingTheAnswerIsAtOnceOrNever() {
        Result atOnce = solve(240, "failure-time: {kind: exponential, rate: 0.01}");
        assertEquals(0, atOnce.number("optimal-time"));
        assertEquals(1 - (83.35 / 240) / (2500.0 / 340), atOnce.number("gain"), 1e-14);
        assertTrue(atOnce.conclusions().getFirst().startsWith("Restart at once"));
        Result never = solve(24, "failure-time: {kind: exponential, rate: 0.0005}");
        assertEquals(Double.POSITIVE_INFINITY, never.number("optimal-time"));
        assertEquals(0, never.number("gain"));
        assertTrue(never.conclusions().getFirst().startsWith("Never restart"));
    }

    @Test
    void aCertainFailureIsForestalledAtTheLastMoment() {
        Result result = solve(0, "failure-time: {kind: constant, value: 100}");
        assertEquals(100, result.number("optimal-time"));
        assertEquals(100 / 83.35, result.number("cost-effectiveness"), 1e-14);
        assertTrue(result.conclusions().getFirst().contains("just under 100"));
    }

    @Test
    void theOptimumMayLieWhereFailuresBegin() {
        Result result = solve(0, "failure-time: {kind: uniform, min: 100, max: 120}");
        assertEquals(100, result.number("optimal-time"), 1e-9);
        assertEquals(100 / 83.35, result.number("cost-effectiveness"), 1e-9);
    }

    @Test
    void noTimeOnAFineGridBeatsTheOptimum() {
        SplittableRandom random = new SplittableRandom(2);
        for (int trial = 0; trial < 120; trial++) {
            double shape = Math.pow(10, random.nextDouble(-1, 1));
            String life = List.of(
                            "weibull, scale: 1, shape",
                            "gamma, rate: 1, shape",
                            "lognormal, mu: 0, sigma",
                            "beta, beta: 0.6, alpha")
                    .get(trial % 4);
            String objective =
                    List.of("cost-effectiveness", "availability", "cost-rate").get(trial % 3);
            String study = """
                    {model: rejuvenation, mean-robust-time: %s, mean-repair-time: %s, mean-rejuvenation-time: 0.05,
                     repair-cost: %s, rejuvenation-cost: 1, failure-time: {kind: %s: %s}, objective: %s,
                     times: {from: 1e-6, to: 1000, points: 400, scale: log}}
                    """.formatted(
                            Math.exp(random.nextDouble(-6, 1)),
                            random.nextDouble(0.01, 1),
                            Math.exp(random.nextDouble(-2, 3)),
                            life,
                            shape,
                            objective);
            Result result = RUNNER.solve(study);
            double sign = objective.equals("cost-rate") ? -1 : 1;
            double best = sign * result.number(objective);
            assertTrue(
                    DoubleStream.of(result.numbers("curves", objective))
                            .allMatch(x -> sign * x <= best + 1e-12 * Math.abs(best)),
                    study);
        }
    }

    /** The tangent's slope is the greatest of all lines from its origin, for every objective. */
    @ParameterizedTest
    @ValueSource(strings = {"cost-effectiveness", "availability", "cost-rate"})
    void theTangentTouchesTheTotalTimeOnTestFromAbove(String objective) {
        Result result = solve(240, WEIBULL + "objective: " + objective);
        Plot.Marker.Segment line = assertInstanceOf(
                Plot.Marker.Segment.class, result.plots().getLast().markers().getLast());
        double[] p = result.numbers("total-time-on-test", "p");
        double[] phi = result.numbers("total-time-on-test", "phi");
        double slope = (line.y2() - line.y1()) / (line.x2() - line.x1());
        double gap = IntStream.range(0, p.length)
                .mapToDouble(i -> line.y1() + slope * (p[i] - line.x1()) - phi[i])
                .min()
                .orElseThrow();
        assertEquals(0, gap, 1e-12);
    }

    @Test
    void agreesWithASimulationOfCycles() {
        Result result = solve(240, WEIBULL + "objective: availability");
        double restart = result.number("optimal-time");
        SplittableRandom random = new SplittableRandom(1);
        double up = 0;
        double down = 0;
        double cost = 0;
        for (int cycle = 0; cycle < 1_000_000; cycle++) {
            double life = 2437 * Math.sqrt(random.nextExponential());
            double outage = (life < restart ? 0.5 : 0.1667) * random.nextExponential();
            up += 240 * random.nextExponential() + Math.min(life, restart);
            down += outage;
            cost += outage * (life < restart ? 5000 : 500);
        }
        // Each ratio has a standard error below 0.25 %.
        assertEquals(1, result.number("cost-effectiveness") / (up / cost), 0.01);
        assertEquals(1, result.number("unavailability") / (down / (up + down)), 0.01);
        assertEquals(1, result.number("cost-rate") / (cost / (up + down)), 0.01);
    }

    /** With 900, 900, 900 and 1000, the first of the ties has p = 1/4 and has run for 900. */
    @Test
    void tiedObservationsCountOneByOne() {
        Result result = solve(24, "data: [900, 1000, 900, 900]");
        assertEquals(900, result.number("optimal-time"));
        assertEquals(924 / (2500 * 0.25 + 83.35 * 0.75), result.number("cost-effectiveness"), 1e-13);
        assertTrue(result.notes().stream()
                .anyMatch(note -> note.warning() && note.text().contains("Equal times")));
        assertTrue(solve(24, "data: [900, 1000, 1000, 1000]").notes().stream()
                .noneMatch(note -> note.text().contains("Equal times")));
    }

    @Test
    void oneObservationGivesAnAnswerAndAWarning() {
        Result result = solve(24, "data: [5000]");
        assertEquals(5000, result.number("optimal-time"));
        assertEquals(0, result.number("gain"));
        assertEquals(Double.POSITIVE_INFINITY, result.number("optimal-time-upper"));
        assertTrue(result.notes().stream()
                .anyMatch(note -> note.warning() && note.text().contains("1 observation")));
        assertEquals(0, solve(240, "data: [5000]").number("optimal-time"));
    }

    private static String sample(SplittableRandom random, int size) {
        return "data: "
                + random.doubles(size)
                        .mapToObj(u -> Math.rint(2437 * Math.sqrt(-Math.log(1 - u))))
                        .toList() + "\n";
    }

    @Test
    void theEstimateConvergesToTheOptimum() {
        Result result = solve(240, sample(new SplittableRandom(4), 20_000) + "objective: availability\nresamples: 0");
        assertEquals(1541.77, result.number("optimal-time"), 200);
        assertEquals(1 - 0.999826979061, result.number("unavailability"), 3e-6);
    }

    /** The optimum lies where only 1 % have failed, which is the hard case for a bootstrap. */
    @Test
    void theIntervalsCoverTheTruth() {
        SplittableRandom random = new SplittableRandom(5);
        int times = 0;
        int gains = 0;
        for (int trial = 0; trial < 100; trial++) {
            Result estimate = solve(240, sample(random, 60) + "resamples: 400");
            Result truth = solve(240, WEIBULL + "times: " + estimate.number("optimal-time"));
            double gain =
                    1 - truth.number("cost-effectiveness-never") / truth.numbers("curves", "cost-effectiveness")[0];
            times += covers(estimate, "optimal-time", truth.number("optimal-time"));
            gains += covers(estimate, "gain", gain);
        }
        assertTrue(times >= 90 && gains >= 88, times + " and " + gains + " of 100");
    }

    private static int covers(Result result, String name, double truth) {
        return result.number(name + "-lower") <= truth && truth <= result.number(name + "-upper") ? 1 : 0;
    }

    @Test
    void theSeedDecidesTheIntervals() {
        String data = sample(new SplittableRandom(6), 30);
        assertEquals(solve(240, data).values(), solve(240, data + "seed: 1").values());
        assertNotEquals(
                solve(240, data).number("gain-lower"),
                solve(240, data + "seed: 2").number("gain-lower"));
    }

    @Test
    void anUntidyFileGivesWhatAListGives(@TempDir Path folder) throws IOException {
        Files.writeString(
                folder.resolve("log.csv"),
                "Crash log\r\n\r\nhost;hours;load\r\na;900,5;3\r\nb;1200;9\r\nc;700,25;4\r\n");
        Path file = Files.writeString(folder.resolve("study.yaml"), study(24, "data: log.csv\ncolumn: hours"));
        Study study = RUNNER.open(file);
        assertEquals(
                solve(24, "data: [900.5, 1200, 700.25]").values(),
                RUNNER.run(study, Progress.NONE).result().values());
        assertTrue(RUNNER.preview(study).orElseThrow().conclusions().getFirst().contains("3 numbers"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "objective: availability | Neither",
                "data: [1, -2] | out of range",
                "data: [0, 0] | All observed times are 0",
                "'data: [1]\nfailure-time: {kind: constant, value: 1}' | Both"
            })
    void refusesUnusableInputWithItsCause(String rest, String cause) {
        assertTrue(assertThrows(InputException.class, () -> solve(24, rest))
                .getMessage()
                .contains(cause));
    }
}
