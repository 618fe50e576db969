package org.sojourn.runtime;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;
import org.sojourn.core.input.InputException;
import org.sojourn.core.result.Column;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Outcome;
import org.sojourn.core.result.Result;
import org.sojourn.core.text.Numbers;

class SweepTest {
    private static final String GRID =
            "sweep: {duty: [0.5, 1, 3], units.A.failure-rate: {from: 0.01, to: 10, points: 4, scale: log}}";

    private final SeriesModel model = new SeriesModel();
    private final Runner runner = new Runner(Catalog.of(model));

    @TempDir
    Path folder;

    private Outcome run(String sweep, Shard shard, Progress progress) {
        return runner.run(
                runner.parse(SeriesModel.STUDY + sweep, "s.yaml"),
                progress,
                Optional.ofNullable(shard),
                Optional.of(folder));
    }

    private static List<Object> parts(Outcome outcome) {
        Result r = outcome.result();
        return List.of(
                outcome.title(),
                outcome.provenance(),
                r.conclusions(),
                r.tables(),
                r.plots(),
                r.diagrams(),
                r.notes(),
                r.accuracy());
    }

    @Test
    void makesAGridInOrderAndReportsFailedPointsInTheirRows() {
        Result result = runner.solve(SeriesModel.STUDY + GRID);
        double[] rates = result.numbers("sweep", "rate");
        for (int i = 0; i < 8; i++) {
            assertEquals((i < 4 ? 0.5 : 1) * (0.003 + 0.01 * Math.pow(10, i % 4)), rates[i], 1e-14);
            assertEquals(Math.exp(-100 * rates[i]), result.numbers("curves", "reliability")[2 * i + 1]);
        }
        List<Datum> errors = result.table("sweep")
                .orElseThrow()
                .column("error")
                .orElseThrow()
                .cells();
        assertEquals(Datum.MISSING, errors.get(7));
        assertTrue(errors.get(8).text(Numbers::exact).contains("out of range"));
        assertTrue(result.notes().getFirst().warning()
                && result.notes().getFirst().text().startsWith("4 of 12 points failed"));
        assertEquals(
                List.of("duty", "units.A.failure-rate", "t", "reliability"),
                result.table("curves").orElseThrow().columns().stream()
                        .map(Column::name)
                        .toList());
        assertEquals(
                List.of("duty", "units.A.failure-rate"),
                result.plots().getLast().series().getFirst().by());
    }

    @Test
    void sweepsWholeMapsAndSurvivesBrokenPoints() {
        Result result = runner.solve(SeriesModel.STUDY
                + "sweep: {fault: [limit, nan, none], units.B: [{failure-rate: 1}, {failure-rate: 2}]}");
        assertArrayEquals(
                new double[] {Double.NaN, Double.NaN, Double.NaN, Double.NaN, 1.001, 2.001},
                result.numbers("sweep", "rate"),
                1e-15);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{dutty: [1]}",
                "{duty: []}",
                "{duty: [2, 3]}",
                "[duty]",
                "{duty: {from: 1, to: 0}}",
                "{times.9: [1]}",
                "{model: [a]}"
            })
    void refusesASweepWithoutASoundPoint(String sweep) {
        assertEquals(
                6,
                assertThrows(InputException.class, () -> runner.solve(SeriesModel.STUDY + "sweep: " + sweep))
                        .problems()
                        .getFirst()
                        .location()
                        .line());
    }

    @Test
    void refusesAHugeGridAtOnce() {
        assertThrows(
                LimitException.class,
                () -> runner.solve(
                        SeriesModel.STUDY + "sweep: {duty: {to: 1, points: 1000}, times.0: {to: 1, points: 1000}}"));
        assertEquals(0, model.runs.get());
    }

    @Test
    void slicesMergeIntoASingleRun() {
        Outcome whole = run(GRID, null, Progress.NONE);
        IntStream.of(5, 1, 3).forEach(k -> run(GRID, new Shard(k, 5), Progress.NONE));
        assertTrue(assertThrows(InputException.class, () -> Shard.merge(List.of(folder)))
                .getMessage()
                .contains("2/5, 4/5"));
        IntStream.of(2, 4).forEach(k -> run(GRID, new Shard(k, 5), Progress.NONE));
        assertEquals(parts(whole), parts(Shard.merge(List.of(folder))));
    }

    @Test
    void refusesToMergeDifferentStudies() {
        run(GRID, new Shard(1, 2), Progress.NONE);
        run(GRID.replace("0.5", "0.6"), new Shard(2, 2), Progress.NONE);
        assertTrue(assertThrows(InputException.class, () -> Shard.merge(List.of(folder)))
                .getMessage()
                .contains("differs"));
    }

    @Test
    void resumesAfterAnInterruptionThatCutAnEntryShort() throws IOException {
        String sweep = "sweep: {duty: {from: 0.1, to: 1, points: 400}}";
        assertThrows(
                CancellationException.class, () -> run(sweep, null, Progress.silent(() -> model.runs.get() >= 20)));
        Path journal = folder.resolve("slice-1-of-1.sweep");
        byte[] bytes = Files.readAllBytes(journal);
        Files.write(journal, Arrays.copyOf(bytes, bytes.length - 5));
        Outcome resumed = run(sweep, null, Progress.NONE);
        assertEquals(401, model.runs.get());
        assertFalse(Files.exists(journal));
        assertEquals(parts(run(sweep, null, Progress.NONE)), parts(resumed));
    }

    @Test
    void doesNotResumeFromAnotherStudy() {
        run("sweep: {duty: [0.5]}", new Shard(1, 1), Progress.NONE);
        assertArrayEquals(
                new double[] {0.001},
                run("sweep: {duty: [0.25]}", new Shard(1, 1), Progress.NONE)
                        .result()
                        .numbers("sweep", "rate"),
                1e-18);
    }
}
