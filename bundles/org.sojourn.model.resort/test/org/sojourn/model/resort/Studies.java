package org.sojourn.model.resort;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.core.Progress;
import org.sojourn.core.input.InputException;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Note;
import org.sojourn.core.result.Result;
import org.sojourn.model.resort.internal.chain.ChainSolver;
import org.sojourn.model.resort.internal.system.SystemSolver;
import org.sojourn.runtime.Catalog;
import org.sojourn.runtime.Runner;

/** Runs studies for the tests, and compares numbers by their relative error. */
final class Studies {
    static final Runner RUNNER = new Runner(Catalog.of(new SystemSolver(), new ChainSolver()));

    private Studies() {}

    static Result solve(String yaml) {
        return RUNNER.solve(yaml);
    }

    static Result solve(Path study) {
        return RUNNER.run(RUNNER.open(study), Progress.NONE).result();
    }

    /** The problems of a study that must have some, one to a line. */
    static String problems(String yaml) {
        return assertThrows(InputException.class, () -> solve(yaml)).getMessage();
    }

    static String warnings(Result result) {
        return result.notes().stream().filter(Note::warning).map(Note::text).collect(Collectors.joining("\n"));
    }

    /** The numbers of a value or of a curve. */
    static double[] numbers(Result result, String name) {
        return result.value(name).isPresent() ? new double[] {result.number(name)} : result.numbers("curves", name);
    }

    /** A column of a table, by the text in its first. */
    static Map<String, Double> column(Result result, String table, String name) {
        List<Datum> keys =
                result.table(table).orElseThrow().columns().getFirst().cells();
        double[] numbers = result.numbers(table, name);
        Map<String, Double> column = new LinkedHashMap<>();
        IntStream.range(0, numbers.length)
                .forEach(row -> column.put(keys.get(row).text(Double::toString), numbers[row]));
        return column;
    }

    static Map<String, Double> shares(Result result, String table) {
        return column(result, table, "share");
    }

    static void assertClose(double expected, double actual, String what) {
        assertEquals(expected, actual, Double.isInfinite(expected) ? 0 : 1e-8 * Math.abs(expected) + 1e-300, what);
    }

    static void assertSameMeasures(Result expected, Result actual, List<String> names, String study) {
        for (String name : names) {
            double[] wanted = numbers(expected, name);
            double[] found = numbers(actual, name);
            assertEquals(wanted.length, found.length, name);
            for (int i = 0; i < wanted.length; i++) {
                if (Math.max(wanted[i], found[i]) >= 1e-30) {
                    assertClose(wanted[i], found[i], name + " of\n" + study);
                }
            }
        }
    }

    static void assertMentions(String text, String... parts) {
        for (String part : parts) {
            assertTrue(text.contains(part), () -> "'" + part + "' is not in:\n" + text);
        }
    }
}
