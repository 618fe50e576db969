package org.sojourn.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sojourn.core.input.InputException;
import org.sojourn.core.result.Attachment;
import org.sojourn.core.result.Column;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Outcome;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Table;
import org.sojourn.core.text.TimeScale;

class PlainFormatsTest {
    private static final Quantity UP = Quantity.of("up", "Availability").complementOf("down");
    private static final Quantity DOWN = Quantity.of("down", "Unavailability");

    private static Outcome outcome(Result.Builder result) {
        return new Outcome(
                "m",
                "Title",
                new TimeScale("hours"),
                result.build(),
                new Outcome.Provenance("s 1", new Datum.Group(Map.of()), Map.of()));
    }

    private static String text(Attachment.Content content) throws IOException {
        StringWriter out = new StringWriter();
        content.writeTo(out);
        return out.toString();
    }

    @Test
    void csvKeepsTextAsTextAndNumbersExact() throws IOException {
        Table table = Table.of(
                "t",
                "",
                Column.ofTexts(Quantity.of("=name", ""), List.of("=1+1", "a,\"b\"", "@x")),
                Column.of(DOWN, -1e-30, 0.1 + 0.2, Double.POSITIVE_INFINITY));
        assertEquals(
                "'=name,down\n'=1+1,-1e-30\n\"a,\"\"b\"\"\",0.30000000000000004\n'@x,Infinity\n",
                text(out -> CsvReport.write(table, out)));
    }

    @Test
    void jsonHasNoBareInfinityAndEscapesText() throws IOException {
        Outcome outcome = outcome(Result.builder()
                .value(DOWN, Double.POSITIVE_INFINITY)
                .value(UP, Datum.MISSING)
                .warning("a \"b\"\n\\"));
        String json = text(out -> JsonReport.write(outcome, out));
        assertTrue(json.contains("\"values\": {\"down\": \"Infinity\", \"up\": null}"), json);
        assertTrue(json.contains("\"warnings\": [\"a \\\"b\\\"\\u000a\\\\\"]"), json);
    }

    @Test
    void textNeverRoundsAnAvailabilityToOne() throws IOException {
        Table table = Table.of(
                "curves",
                "Curves",
                Column.of(Quantity.TIME, 0, 1, 2),
                Column.of(UP, 1, 1, 0.9999999999),
                Column.of(DOWN, 0, 6e-21, 1e-10));
        assertEquals(
                """
                Title

                Warning: Mind  [2J this.

                Curves
                        Time
                     (hours)  Availability  Unavailability
                           0             1               0
                           1     1 - 6e-21           6e-21
                           2  0.9999999999           1e-10
                """,
                text(out ->
                        TextReport.write(outcome(Result.builder().table(table).warning("Mind \u001B[2J this.")), out)));
    }

    @Test
    void textShortensALongCurveAndSaysSo() throws IOException {
        String text = text(out -> TextReport.write(
                outcome(Result.builder()
                        .table(Table.of(
                                "curves",
                                "Curves",
                                Column.of(
                                        Quantity.TIME,
                                        IntStream.rangeClosed(0, 1000)
                                                .asDoubleStream()
                                                .toArray())))),
                out));
        assertTrue(text.contains("11 of 1,001 rows") && text.contains(" 900\n") && text.endsWith(" 1000\n"), text);
    }

    @Test
    void aFailedWriteLeavesTheOldFile(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("result.json"), "old");
        assertThrows(
                InputException.class,
                () -> OutputFiles.write(file, out -> {
                    out.write("new".repeat(100_000));
                    throw new IOException("No space left on device");
                }));
        assertEquals("old", Files.readString(file));
        assertArrayEquals(new String[] {"result.json"}, folder.toFile().list());
    }
}
