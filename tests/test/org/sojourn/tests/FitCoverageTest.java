package org.sojourn.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sojourn.core.Progress;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Result;
import org.sojourn.runtime.Catalog;
import org.sojourn.runtime.Runner;

/**
 * Simulates logs from a known truth, and counts how often the 90 % interval that {@code uncertain: fit} gives a system's
 * unavailability holds it. The fits count in days and the system in hours. The system properties {@code logs} and
 * {@code samples} make the runs that docs/decisions.md reports.
 */
class FitCoverageTest {
    private static final int LOGS = Integer.getInteger("logs", 20);
    private static final int SAMPLES = Integer.getInteger("samples", 32);
    private static final Runner RUNNER = new Runner(Catalog.fromClassPath());

    @TempDir
    Path folder;

    private void assertCovers(
            String name, String fit, Function<Random, String> log, String unit, double meanUp, double meanDown)
            throws IOException {
        Files.writeString(folder.resolve("fit.yaml"), "time-unit: days\ndata: log.csv\n" + fit);
        Path study = Files.writeString(folder.resolve("system.yaml"), """
                model: system
                time-unit: hours
                units: {node: %s}
                structure: node
                crews: unlimited
                fail-while-down: true
                times: 0
                uncertain: {units.node: fit}
                sampling: {samples: %d}
                """.formatted(unit, SAMPLES));
        double truth = meanDown / (meanUp + meanDown);
        Random random = new Random(15);
        int below = 0;
        int above = 0;
        for (int i = 0; i < LOGS; i++) {
            Files.writeString(folder.resolve("log.csv"), log.apply(random));
            Result result = RUNNER.run(RUNNER.open(study).set("sampling.seed", Integer.toString(i)), Progress.NONE)
                    .result();
            int row = result.table("uncertainty")
                    .orElseThrow()
                    .columns()
                    .getFirst()
                    .cells()
                    .indexOf(Datum.of("steady-unavailability"));
            below += truth < result.numbers("uncertainty", "p05")[row] ? 1 : 0;
            above += truth > result.numbers("uncertainty", "p95")[row] ? 1 : 0;
        }
        String figures = "%s: of %d logs, the truth lay below the interval in %d and above it in %d"
                .formatted(name, LOGS, below, above);
        System.getLogger(getClass().getName()).log(System.Logger.Level.INFO, figures);
        assertEquals(0.1, (below + above) / (double) LOGS, 0.02 + 3 * Math.sqrt(0.09 / LOGS), figures);
    }

    /** Thirty Weibull lives with the scale 1,000, of which those beyond {@code end} are suspended. */
    private static String lives(Random random, double shape, double end) {
        return IntStream.range(0, 30)
                .mapToDouble(i -> 1000 * Math.pow(random.nextExponential(), 1 / shape))
                .mapToObj(life -> life < end ? life + ",failed\n" : end + ",suspended\n")
                .collect(Collectors.joining("", "time,status\n", ""));
    }

    @Test
    void ofAFailureRateFromAFewFailures() throws IOException {
        assertCovers(
                "exponential",
                "model: life-data\ndistributions: exponential",
                random -> lives(random, 1, 400),
                "{failure-rate: {from: fit.yaml, value: failure-rate}, mttr: 1 day}",
                1000,
                1);
    }

    @Test
    void ofAWeibullLife() throws IOException {
        assertCovers(
                "weibull",
                "model: life-data\ndistributions: weibull",
                random -> lives(random, 2, 1100),
                "{mtbf: {from: fit.yaml, value: mean-life}, mttr: 1 day}",
                1000 * Math.sqrt(Math.PI) / 2,
                1);
    }

    /** Each of a Poisson number of faults, 120 on average, shows after an exponential time with the mean 50. */
    @Test
    void ofTheIntensityAtTheEndOfAFailureLog() throws IOException {
        Function<Random, String> log = random -> {
            StringBuilder times = new StringBuilder("time\n");
            for (double count = random.nextExponential();
                    count < 120 * -Math.expm1(-2);
                    count += random.nextExponential()) {
                times.append(-50 * Math.log1p(-count / 120)).append('\n');
            }
            return times.toString();
        };
        assertCovers(
                "growth",
                "model: growth\nlayout: times\nend: 100\nmodels: exponential",
                log,
                "{failure-rate: {from: fit.yaml, value: intensity}, mttr: 1 h}",
                50 * Math.exp(2) / 120,
                1 / 24.0);
    }

    /** A year with exponential times up, of 15 days on average, and lognormal times down. */
    @Test
    void ofBothMeansOfAnOutageLog() throws IOException {
        Instant start = Instant.parse("2023-01-01T00:00:00Z");
        Function<Double, Instant> at = days -> start.plusSeconds(Math.round(86_400 * days));
        Function<Random, String> log = random -> {
            StringBuilder rows = new StringBuilder("start,end\n");
            for (double t = 15 * random.nextExponential(); t < 365; t += 15 * random.nextExponential()) {
                rows.append(at.apply(t)).append(',');
                t += 0.1 * Math.exp(0.8 * random.nextGaussian());
                rows.append(at.apply(t)).append('\n');
            }
            return rows.toString();
        };
        assertCovers(
                "outages",
                "model: outages\nstart: " + start + "\nend: " + at.apply(365.0),
                log,
                "{mtbf: {from: fit.yaml, value: mtbf}, mttr: {from: fit.yaml, value: mttr}}",
                15,
                0.1 * Math.exp(0.32));
    }
}
