package org.sojourn.runtime;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.Progress;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Problem;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Outcome;
import org.sojourn.core.result.Result;

class StudyTest {
    private final Runner runner = new Runner(Catalog.of(new SeriesModel()));

    private Study study() {
        return runner.parse(SeriesModel.STUDY, "s.yaml");
    }

    private Result run(Study study) {
        return runner.run(study, Progress.NONE).result();
    }

    @Test
    void reportsAllProblemsAtOnce() {
        List<Problem> problems = runner.check(runner.parse("""
                model: series
                units:
                  A: {failure-rate: -1, repair-rate: .nan}
                  B: {failure-rat: 1}
                  C: {}
                duty: 1
                duty: 2
                file: nowhere.csv
                times: {from: 0, to: 5, scale: log}
                """, "s.yaml"));
        assertEquals(
                List.of(
                        "3 units.A.failure-rate",
                        "3 units.A.repair-rate",
                        "4 units.B.failure-rat",
                        "5 units.C.failure-rate",
                        "7 duty",
                        "8 file",
                        "9 times"),
                problems.stream()
                        .map(p -> p.location().line() + " " + p.parameter())
                        .toList());
        assertEquals("Did you mean 'failure-rate'?", problems.get(2).remedy());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "model: seires|Did you mean 'series'?",
                "modle: series|Did you mean 'model'?",
                "# nothing|The study is empty.",
                "[1, 2]|names no model",
                "{model: series, format-version: 2}|Use a newer Sojourn."
            })
    void refusesWhatIsNoStudy(String text, String message) {
        String said = assertThrows(InputException.class, () -> runner.parse(text, "s.yaml"))
                .getMessage();
        assertTrue(said.startsWith("s.yaml:1") && said.contains(message), said);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsStudiesAsPeopleSaveThem(String charset, @TempDir Path folder) throws IOException {
        String text =
                "\uFEFFModel: Series\r\nformat-version: 1\r\nUNITS:\r\n  a: {Failure_Rate: 1e-5}\r\n  A: {failure rate: 2E-5}\r\n";
        assertEquals(
                3e-5,
                run(runner.open(Files.writeString(folder.resolve("s.yaml"), text, Charset.forName(charset))))
                        .number("rate"),
                1e-20);
    }

    @Test
    void setsValuesAsTheyAreTyped() {
        assertEquals(0.503, run(study().set("units.A.failure-rate", "0.5")).number("rate"), 1e-15);
        assertEquals(1.004, run(study().set("units.C", "{failure-rate: 1}")).number("rate"), 1e-15);
        assertArrayEquals(
                new double[] {1, 10, 7}, run(study().set("times", "1,10", "7")).numbers("curves", "t"));
        assertArrayEquals(new double[] {0, 5}, run(study().set("times.1", "5")).numbers("curves", "t"));
        assertEquals(
                2,
                run(study().set("units", "{web.1: {failure-rate: 1}}").set("units.web.1.failure-rate", "2"))
                        .number("rate"));
        assertArrayEquals(
                new double[] {1.003, 2.003},
                run(study().set("sweep", "units.A.failure-rate=1,2")).numbers("sweep", "rate"),
                1e-15);
    }

    @Test
    void refusesSettingsThatAreAmbiguousOrLeadNowhere() {
        assertThrows(InputException.class, () -> study().set("times", "1,000"));
        assertThrows(InputException.class, () -> study().set("times.2", "1"));
        assertThrows(InputException.class, () -> study().set("duty", "1", "0.5"));
        assertEquals(
                "Did you mean 'duty'?",
                runner.check(study().set("dutty", "1")).getFirst().remedy());
    }

    @Test
    void recordsDefaultsAndChecksums(@TempDir Path folder) throws IOException {
        Path data = Files.writeString(folder.resolve("data.txt"), "abc");
        Outcome.Provenance provenance = runner.run(
                        runner.parse(
                                SeriesModel.STUDY + "file: data.txt",
                                folder.resolve("s.yaml").toString()),
                        Progress.NONE)
                .provenance();
        assertEquals(Datum.of(1), provenance.inputs().entries().get("duty"));
        // The example of FIPS 180.
        assertEquals(
                Map.of(data.toString(), "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad"),
                provenance.checksums());
    }

    @Test
    void blamesTheSolverForNaN() {
        String said = assertThrows(SolverFault.class, () -> run(study().set("fault", "nan")))
                .getMessage();
        assertTrue(said.contains(SeriesModel.class.getName()) && said.contains("NaN in 'availability'"), said);
    }

    @Test
    void keepsOneOfTwoModelsWithTheSameId() {
        Catalog catalog = Catalog.of(new SeriesModel(), new SeriesModel());
        assertEquals(1, catalog.solvers().size());
        assertTrue(catalog.faults().getFirst().contains("has that id already"));
    }
}
