package org.sojourn.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sweeps in slices, and after a kill, as the manual describes them. */
class LargeSweepTest {
    @TempDir
    Path folder;

    private void writeStudy(int points) throws IOException {
        Files.writeString(folder.resolve("study.yaml"), """
                model: system
                units: {A: {failure-rate: 1, repair-rate: 1}}
                structure: A
                times: [1]
                sweep: {units.A.repair-rate: {from: 1, to: %d, points: %d}}
                """.formatted(points, points));
    }

    /** A unit with λ = 1 is down for 1 / (1 + μ) of the time. */
    private static void assertUnavailabilities(int points, Run csv) {
        List<List<String>> rows = csv.succeeded()
                .out()
                .lines()
                .map(line -> List.of(line.split(",")))
                .toList();
        int column = rows.getFirst().indexOf("steady-unavailability");
        assertEquals(points + 1, rows.size());
        for (int mu = 1; mu <= points; mu++) {
            assertEquals(1, (1 + mu) * Double.parseDouble(rows.get(mu).get(column)), 1e-10);
        }
    }

    @Test
    void gnuParallelRunsSlicesThatMergeIntoASingleRun() throws IOException {
        assumeTrue(Product.isInstalled("parallel") || System.getenv("CI") != null, "needs GNU parallel");
        writeStudy(7);
        Product sojourn = Product.built().in(folder);
        sojourn.under("parallel", "--will-cite", "--quote")
                .run("run", "study.yaml", "--shard", "{}/3", "--out", "slices", ":::", "1", "2", "3")
                .succeeded();
        assertUnavailabilities(7, sojourn.run("merge", "slices", "--format", "csv"));
        assertEquals(
                sojourn.run("run", "study.yaml", "--format", "json"),
                sojourn.run("merge", "slices", "--format", "json"));
        Files.delete(folder.resolve("slices/slice-2-of-3.sweep"));
        sojourn.run("merge", "slices").exitedWith(2).complained("2/3");
    }

    @Test
    void aKilledSweepResumes() throws IOException, InterruptedException {
        writeStudy(3000);
        Product sojourn = Product.built().in(folder);
        String[] command = {"run", "study.yaml", "--out", "results", "--format", "csv"};
        Running first = sojourn.start(command);
        while (first.process().isAlive()
                && folder.resolve("results/slice-1-of-1.sweep").toFile().length() < 100_000) {
            Thread.sleep(5);
        }
        first.process().destroyForcibly();
        first.finish();
        assertUnavailabilities(3000, sojourn.run(command));
    }
}
