package org.sojourn.runtime;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sojourn.core.Progress;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Problem;
import org.sojourn.core.result.Note;
import org.sojourn.core.result.Result;

class ReferencesTest {
    private final SeriesModel model = new SeriesModel();
    private final Runner runner = new Runner(Catalog.of(model));

    @TempDir
    Path folder;

    private Path write(String name, String units, String more) throws IOException {
        return Files.writeString(folder.resolve(name), "model: series\nunits: " + units + "\n" + more);
    }

    private Result run(Path file) {
        return runner.run(runner.open(file), Progress.NONE).result();
    }

    @Test
    void takesNumbersAndGroupsAndSolvesEachStudyOnce() throws IOException {
        write("part.yaml", "{A: {failure-rate: 2}}", "time-unit: days");
        Result result = run(write(
                "whole.yaml",
                "{P: {from: part.yaml, value: unit}, Q: {failure-rate: {from: part.yaml, value: rate}}}",
                "time-unit: hours"));
        assertEquals(4, result.number("rate"));
        assertEquals(2, model.runs.get());
        List<String> warnings =
                result.notes().stream().filter(Note::warning).map(Note::text).toList();
        assertTrue(warnings.contains("In part.yaml: That is fast."), warnings.toString());
        assertTrue(warnings.stream().anyMatch(w -> w.contains("in days and this study in hours")), warnings.toString());
    }

    @Test
    void sweepsInsideAValueThatItTook() throws IOException {
        write("part.yaml", "{A: {failure-rate: 2}}", "");
        Result result =
                run(write("whole.yaml", "{P: {from: part.yaml, value: unit}}", "sweep: {units.P.repair-rate: [2, 6]}"));
        assertArrayEquals(new double[] {0.5, 0.75}, result.numbers("sweep", "availability"), 1e-15);
    }

    @Test
    void refusesCycles() throws IOException {
        write("b.yaml", "{A: {from: ./a.yaml, value: unit}}", "");
        Path a = write("a.yaml", "{A: {from: b.yaml, value: unit}}", "");
        assertTrue(
                assertThrows(InputException.class, () -> run(a)).getMessage().contains("a.yaml -> b.yaml -> a.yaml"));
        assertEquals(0, model.runs.get());
    }

    @Test
    void checksBothStudiesBeforeSolvingEither() throws IOException {
        write("part.yaml", "{A: {failure-rate: -2}}", "");
        Path whole = write("whole.yaml", "{P: {from: part.yaml, value: unit}}", "duty: 7");
        assertEquals(
                List.of("units.A.failure-rate", "duty"),
                assertThrows(InputException.class, () -> run(whole)).problems().stream()
                        .map(Problem::parameter)
                        .toList());
    }

    @Test
    void suggestsTheNameOfAValue() throws IOException {
        write("part.yaml", "{A: {failure-rate: 2}}", "");
        Path whole = write("whole.yaml", "{P: {from: part.yaml, value: unti}}", "");
        assertEquals(
                "Did you mean 'unit'?",
                assertThrows(InputException.class, () -> run(whole))
                        .problems()
                        .getFirst()
                        .remedy());
    }
}
