package org.sojourn.model.faulttree.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.sojourn.core.input.InputException;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Table;
import org.sojourn.runtime.Catalog;
import org.sojourn.runtime.Runner;

/** Solves studies in process. */
final class Trees {
    static final Runner RUNNER = new Runner(Catalog.of(new FaultTreeSolver()));

    private Trees() {}

    static Result solve(String study) {
        return RUNNER.solve("model: fault-tree\n" + study);
    }

    static Result solve(Path file, String content, String rest) throws IOException {
        Files.writeString(file, content);
        return solve("file: '" + file + "'\n" + rest);
    }

    static String refusal(String study) {
        return assertThrows(InputException.class, () -> solve(study)).getMessage();
    }

    static String refusal(Path file, String content) {
        return assertThrows(InputException.class, () -> solve(file, content, ""))
                .getMessage();
    }

    static Datum importance(Result result, String event, String column) {
        Table table = result.table("importance").orElseThrow();
        int row = table.column("event").orElseThrow().cells().indexOf(Datum.of(event));
        return table.column(column).orElseThrow().cells().get(row);
    }

    static List<String> texts(Result result, String table, String column) {
        return result.table(table).flatMap(t -> t.column(column)).orElseThrow().cells().stream()
                .map(cell -> cell.text(Double::toString))
                .toList();
    }

    static boolean warns(Result result, String part) {
        return result.notes().stream()
                .anyMatch(note -> note.warning() && note.text().contains(part));
    }

    static void assertClose(double expected, double actual, String what) {
        assertEquals(expected, actual, Double.isInfinite(expected) ? 0 : 1e-9 * Math.abs(expected), what);
    }

    static void assertClose(double expected, double actual) {
        assertClose(expected, actual, "");
    }

    static void assertHas(String text, String... parts) {
        Stream.of(parts).forEach(part -> assertTrue(text.contains(part), part + " is not in: " + text));
    }
}
