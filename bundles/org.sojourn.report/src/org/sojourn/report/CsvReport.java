package org.sojourn.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Table;
import org.sojourn.core.text.Numbers;

/** Tables as CSV (RFC 4180, with {@code \n} between lines), at full precision. */
public final class CsvReport {
    private CsvReport() {}

    /** A result's values as the table {@code values}, with the columns {@code name} and {@code value}. */
    public static Table values(Result result) {
        return Table.ofRows(
                "values",
                "Values",
                List.of(Quantity.of("name", "Name"), Quantity.of("value", "Value")),
                result.values().stream()
                        .map(v -> List.of(Datum.of(v.quantity().name()), v.datum()))
                        .toList());
    }

    public static void write(Table table, Writer out) throws IOException {
        write(table, ',', out);
    }

    /** With another separator: a tab suits the clipboard. */
    public static void write(Table table, char separator, Writer out) throws IOException {
        writeRow(table.columns().stream().map(column -> Datum.of(column.name())), separator, out);
        for (int i = 0; i < table.rowCount(); i++) {
            int row = i;
            writeRow(table.columns().stream().map(column -> column.cells().get(row)), separator, out);
        }
    }

    private static void writeRow(Stream<Datum> cells, char separator, Writer out) throws IOException {
        out.write(cells.map(cell -> field(cell, separator))
                .collect(Collectors.joining(String.valueOf(separator), "", "\n")));
    }

    private static String field(Datum cell, char separator) {
        String text = cell.text(Numbers::exact);
        if (cell instanceof Datum.Real || text.isEmpty()) {
            return text;
        }
        // A spreadsheet would run text that starts like a formula.
        String inert = text.matches("(?s)\\s*[-=+@].*|[\\t\\r].*") ? "'" + text : text;
        return inert.chars().anyMatch(c -> c == separator || "\";\t\r\n".indexOf(c) >= 0)
                ? '"' + inert.replace("\"", "\"\"") + '"'
                : inert;
    }
}
