package org.sojourn.model.rejuvenation.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.Progress;
import org.sojourn.core.input.InputException;
import org.sojourn.core.result.Result;
import org.sojourn.numerics.RandomStream;
import org.sojourn.runtime.Catalog;
import org.sojourn.runtime.Runner;

class SuspensionsTest {
    private static final Runner RUNNER = new Runner(Catalog.of(new RejuvenationSolver()));
    private static final String COSTS =
            "model: rejuvenation\nmean-robust-time: 0\nmean-repair-time: 1\nmean-rejuvenation-time: 1\nrepair-cost: 10\nrejuvenation-cost: 1\n";

    @TempDir
    Path folder;

    private Result solve(String table, String rest) throws IOException {
        Files.writeString(folder.resolve("runs.csv"), table);
        return RUNNER.run(
                        RUNNER.open(Files.writeString(folder.resolve("study.yaml"), COSTS + "data: runs.csv\n" + rest)),
                        Progress.NONE)
                .result();
    }

    /** Kaplan and Meier's estimate falls to 7/8 at 100 and to 7/24 at 120, where the records leave it. */
    @Test
    void theCandidatesAreTheFailureTimesAndNothingIsClaimedBeyondTheRecords() throws IOException {
        Result result = solve(
                "t,status,count\n50,restart,2\n100,crash,1\n100,restart,1\n120,crash,4\n130,restart,2\n",
                "times: [110, 500]");
        assertEquals(100, result.number("optimal-time"));
        assertEquals(100 / (10.0 / 8 + 7.0 / 8), result.number("cost-effectiveness"), 1e-12);
        double latest = (100 + 20 * 7.0 / 8 + 10 * 7.0 / 24) / (170.0 / 24 + 7.0 / 24);
        assertEquals(1 - latest / result.number("cost-effectiveness"), result.number("gain"), 1e-12);
        assertEquals(5, result.number("suspensions"));
        assertTrue(result.value("mean-failure-time").isEmpty()
                && result.value("availability-never").isEmpty());
        assertArrayEquals(new double[] {110}, result.numbers("curves", "t"));
    }

    @Test
    void saysSoWhereTheBestTimeMayLieBeyondTheLastFailure() throws IOException {
        Result result = solve("t,status,count\n10,failed,1\n900,running,50\n", "");
        assertTrue(result.conclusions().getFirst().contains("do not show a best time"));
        assertEquals(Double.POSITIVE_INFINITY, result.number("optimal-time-upper"));
    }

    @Test
    void aPlainListMayStandBesideItsRowNumbersAndEndBeforeThem() throws IOException {
        assertEquals(3, solve("failure;hours\n1;40\n2;15\n3;90\n4;\n", "").number("observations"));
    }

    @Test
    void recordsWithoutAFailureAreRefused() {
        assertTrue(assertThrows(InputException.class, () -> solve("t,status\n10,running\n", ""))
                .getMessage()
                .contains("no failure"));
    }

    /** With the system property {@code coverage.logs} it runs that many samples and prints the counts. */
    @ParameterizedTest
    @ValueSource(ints = {100, 400})
    void theIntervalCoversTheTrueOptimum(int runs) throws IOException {
        double truth = RUNNER.solve(COSTS + "failure-time: {kind: weibull, shape: 3, scale: 100}")
                .number("optimal-time");
        int samples = Integer.getInteger("coverage.logs", 30);
        RandomStream random = RandomStream.of(1);
        int held = 0;
        for (int i = 0; i < samples; i++) {
            Result result = solve(table(runs, random), "resamples: 300");
            held += result.number("optimal-time-lower") <= truth && truth <= result.number("optimal-time-upper")
                    ? 1
                    : 0;
        }
        if (System.getProperty("coverage.logs") != null) {
            System.out.println(runs + " runs: " + held + " of " + samples);
        }
        assertTrue(held >= 0.9 * samples, held + " of " + samples);
    }

    @Test
    void manyRunsGiveTheTrueOptimumWithinTheInterval() throws IOException {
        Result truth = RUNNER.solve(COSTS + "failure-time: {kind: weibull, shape: 3, scale: 100}");
        Result result = solve(table(16_000, RandomStream.of(2)), "resamples: 60");
        assertEquals(1, result.number("cost-effectiveness") / truth.number("cost-effectiveness"), 0.04);
        assertEquals(truth.number("optimal-time"), result.number("optimal-time-lower"), 8);
        assertEquals(truth.number("optimal-time"), result.number("optimal-time-upper"), 8);
    }

    private static String table(int runs, RandomStream random) {
        StringBuilder table = new StringBuilder("age,event\n");
        for (int run = 0; run < runs; run++) {
            double life = 100 * Math.cbrt(random.exponential());
            double stop = 150 * random.uniform();
            table.append(Math.min(life, stop)).append(life < stop ? ",1\n" : ",0\n");
        }
        return table.toString();
    }
}
