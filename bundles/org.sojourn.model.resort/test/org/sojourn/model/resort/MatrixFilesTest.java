package org.sojourn.model.resort;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.sojourn.model.resort.Studies.assertClose;
import static org.sojourn.model.resort.Studies.assertMentions;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.input.InputException;
import org.sojourn.core.result.Result;

/** Chains from files. In the texts here, a slash ends a line. */
class MatrixFilesTest {
    private static final String COORDINATE = "%%MatrixMarket matrix coordinate real general/";

    @TempDir
    private Path folder;

    private Result solve(String name, String content, String up, Charset charset) throws IOException {
        Files.writeString(folder.resolve(name), content.replace("/", "\r\n"), charset);
        return Studies.solve(Files.writeString(
                folder.resolve("study.yaml"), "model: chain\nmatrix: " + name + "\nup: " + up + "\ntimes: 1"));
    }

    /** One unit that fails at the rate 0.5 and is repaired at 2. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "q.txt | -0.5 0.5/ 2 -2 | 1",
                "q.txt | -5e-1 5e-1/2 -2 | 0",
                "q.csv | ;ok;down/ok;-0,5;0,5/down;2;-2/ | ok",
                "q.tra | 2 2/0 1 0.5/1 0 2 | 0",
                "q.tra | 2 4/0 1 .25 fail/0 1 .25/1 1 9 idle/1 0 2 mend | 0",
                "q.dat | # Transitions (CTMC)/2 3/0 0.5:1/1 1.5:0 0.5:0 | 0",
                "q.mtx | " + COORDINATE + "% a comment/2 2 4/2 1 2/1 1 -0.5/1 2 0.5/2 2 -2 | 1",
                "q.dat | " + COORDINATE + "2 2 2/1 2 0.5/2 1 2 | 1",
                "q.mtx | %%MatrixMarket MATRIX Array Real General/2 2/-0.5/2/0.5/-2 | 1"
            })
    void everyFormatGivesTheSameChain(String name, String content, String up) throws IOException {
        for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16)) {
            Result result = solve(name, content, up, charset);
            assertClose(0.2, result.number("steady-unavailability"), content);
            assertClose(2, result.number("mttf"), content);
            assertEquals("", Studies.warnings(result));
        }
    }

    /** The path 1 - 2 - 3 with the rates 1 and 2 both ways: the mean time from 1 to 3 is 1/1 + 2/2. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "coordinate integer symmetric/3 3 5/1 1 -1/2 1 1/2 2 -3/3 2 2/3 3 -2",
                "array real symmetric/3 3/-1/1/0/-3/2/-2"
            })
    void aSymmetricMatrixGivesOneTriangle(String content) throws IOException {
        Result result = solve("q.mtx", "%%MatrixMarket matrix " + content, "[1, 2]", StandardCharsets.UTF_8);
        assertClose(1 / 3.0, result.number("steady-unavailability"), "uniform");
        assertClose(2, result.number("mttf"), "mttf");
    }

    /** The unit of the first test, with the working state last. */
    private Result withFilesBeside(String labels, String study) throws IOException {
        Files.writeString(folder.resolve("m.tra"), "# Transitions (CTMC)\n2 2\n0 1 2.0D0\n1 0 1/2\n");
        Files.writeString(folder.resolve("m.lab"), "# Labels\n" + labels.replace("/", "\n"));
        Files.writeString(folder.resolve("m1.srew"), "# Reward structure \"visits\"\n# State rewards\n2 0\n");
        Files.writeString(folder.resolve("m1.trew"), "2 1\n0 1 1\n");
        Files.writeString(folder.resolve("m2.srew"), "# Reward structure \"power\"\n# State rewards\n2 1\n1 5/2\n");
        return Studies.solve(Files.writeString(folder.resolve("study.yaml"), "model: chain\nmatrix: m.tra\n" + study));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0=\"init\" 1=\"deadlock\" 2=\"ok\"/1: 0 2 | up: ok",
                "0=\"init\" 1=\"failed\"/0: 1/1:0 | up: '!failed'",
                "0=\"init\" 1=\"up\"/1: 0 1 | times: 1",
                "0=\"init\" 1=\"down\"/0: 0 1/1: 0 | initial: 1"
            })
    void theFilesBesideATraTellTheStartTheWorkingStatesAndTheRewards(String labels, String study) throws IOException {
        Result result = withFilesBeside(labels, study);
        assertClose(2, result.number("mttf"), "mttf");
        assertClose(2.5 * 0.8, result.number("steady-power"), "power");
        assertMentions(Studies.warnings(result), "m1.trew are left out");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0=\"init\"/0: 0/1: 0 | up: 1 | name 2 initial states",
                "0=\"init\"/2: 0 | up: 1 | m.lab:3: '2' cannot be a state",
                "0=\"init\"/1: 0 4 | up: 1 | m.lab:3: '4' is not the number of a label",
                "1: 0 | up: 1 | m.lab:2: The labels should be named here",
                "0=\"init\" 1=\"premium\"/1: 0 1 | up: premum | Did you mean 'premium'?"
            })
    void faultyLabelsAreExplained(String labels, String study, String message) {
        assertMentions(
                assertThrows(InputException.class, () -> withFilesBeside(labels, study))
                        .getMessage(),
                message);
    }

    @Test
    void aRoundedDiagonalIsWorkedOutAgain() throws IOException {
        Result result = solve("q.txt", "-0.333333 0.33333333/1 -1", "1", StandardCharsets.UTF_8);
        assertClose(1 / 0.33333333, result.number("mttf"), "mttf");
        assertMentions(Studies.warnings(result), "taken for rounding");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "q.txt | -1 1/2 -3 | q.txt:2: Row 2 sums to -1, not to 0",
                "q.txt | -1 2/1 -2 | Transpose it",
                "q.txt | 0.9 0.1/0.2 0.8 | it holds probabilities",
                "q.txt | 1 -1/2 -2 | q.txt:1: row 1, column 2: The rate -1 is negative",
                "q.txt | '' | The file is empty",
                "q.tra | 2 3/0 1 1/1 0 1 | q.tra:1: This line announces 3 values, but the file holds 2",
                "q.tra | 2 2/1 2 1/2 1 1 | q.tra:3: '2' cannot be a state",
                "q.tra | 2 1/0 1 NaN | q.tra:2: 'NaN' is not a finite number",
                "q.tra | 2 1 1/0 0 1 1 | starts with two numbers",
                "q.tra | # Transitions (DTMC)/2 1/0 1 1 | type DTMC",
                "q.tra | 2000000000 0 | cannot be the number of states",
                "q.tra | 1 0 | numbered from 0 to 0",
                "q.mtx | 2 2 1/1 2 1 | does not declare",
                "q.mtx | %%MatrixMarket matrix coordinate pattern general/2 2 1/1 2 | does not declare",
                "q.mtx | " + COORDINATE + " | The size of the matrix",
                "q.mtx | " + COORDINATE + "2 3 0 | square",
                "q.mtx | " + COORDINATE + "2 2 1/0 1 1 | q.mtx:3: '0' cannot be a row",
                "q.mtx | " + COORDINATE + "2 2 2/1 2 1/1 1 -2 | q.mtx:4: Row 1 sums to -1",
                "q.mtx | %%MatrixMarket matrix coordinate real symmetric/2 2 2/1 2 1/2 1 1 | both sides",
                "q.mtx | %%MatrixMarket matrix array real general/2 2/-1/1/1 | announces 4 values"
            })
    void aFaultyFileIsExplained(String name, String content, String message) {
        assertMentions(
                assertThrows(InputException.class, () -> solve(name, content, "1", StandardCharsets.UTF_8))
                        .getMessage(),
                message);
    }
}
