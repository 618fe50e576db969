package org.sojourn.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.result.Accuracy;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Outcome;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Table;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.Words;

/** An outcome for a person at a terminal: the conclusion, the values, and the main table in short. */
public final class TextReport {
    private static final int MOST_ROWS = 20;
    private static final int SHORT_ROWS = 11;

    private TextReport() {}

    public static void write(Outcome outcome, Writer out) throws IOException {
        Result result = outcome.result();
        List<String> parts = new ArrayList<>();
        parts.add(TextLayout.paragraph("", outcome.title()));
        parts.add(join(result.conclusions().stream().map(sentence -> TextLayout.paragraph("", sentence))));
        parts.add(notes(result, true, "Warning: "));
        parts.add(TextLayout.pairs(result.values().stream()
                .map(value -> List.of(value.quantity().heading(outcome.timeScale()), Cells.of(result, value)))
                .toList()));
        Optional<Table> main = mainTable(result);
        main.ifPresent(table -> parts.add(shortTable(outcome, table)));
        List<String> others = result.tables().stream()
                .map(Table::name)
                .filter(name -> !main.map(Table::name).orElse("").equals(name))
                .toList();
        parts.add(notes(result, false, "Note: ")
                + methods(result)
                + (others.isEmpty()
                        ? ""
                        : TextLayout.paragraph(
                                "More tables: ", String.join(", ", others) + " (--table NAME shows one).")));
        out.write(parts.stream().filter(part -> !part.isEmpty()).collect(Collectors.joining("\n")));
    }

    /** One table in full, after the result's warnings. */
    public static void write(Outcome outcome, Table table, Writer out) throws IOException {
        out.write(notes(outcome.result(), true, "Warning: ")
                + TextLayout.paragraph("", table.title())
                + blocks(outcome, table, IntStream.range(0, table.rowCount()).toArray()).stream()
                        .map(TextLayout::table)
                        .collect(Collectors.joining("\n")));
    }

    /** The first table, or the next where the first is a sweep of a model without values. */
    private static Optional<Table> mainTable(Result result) {
        List<Table> tables = result.tables();
        boolean onlyCoordinates = tables.size() > 1
                && tables.getFirst().name().equals("sweep")
                && tables.getFirst().columns().stream()
                        .allMatch(column -> tables.get(1).column(column.name()).isPresent());
        return tables.stream().skip(onlyCoordinates ? 1 : 0).findFirst();
    }

    /** Each method once, with the parts that it served and the largest of their errors. */
    private static String methods(Result result) {
        Map<String, List<Accuracy>> byMethod = result.accuracy().stream()
                .collect(Collectors.groupingBy(Accuracy::method, LinkedHashMap::new, Collectors.toList()));
        return join(byMethod.entrySet().stream().map(method -> {
            String subjects =
                    method.getValue().stream().map(Accuracy::subject).distinct().collect(Collectors.joining(", "));
            double error = method.getValue().stream()
                    .mapToDouble(Accuracy::relativeError)
                    .max()
                    .orElseThrow();
            return TextLayout.paragraph(
                    "Method: ",
                    method.getKey() + " for " + subjects + " (relative error " + Numbers.format(error, 2) + ").");
        }));
    }

    private static String notes(Result result, boolean warning, String prefix) {
        return join(result.notes().stream()
                .filter(note -> note.warning() == warning)
                .map(note -> TextLayout.paragraph(prefix, note.text())));
    }

    private static String join(Stream<String> parts) {
        return parts.collect(Collectors.joining());
    }

    /** Rows spread over a curve, or the top of a ranking. */
    private static int[] shortened(Table table) {
        int count = table.rowCount();
        if (count <= MOST_ROWS) {
            return IntStream.range(0, count).toArray();
        }
        boolean curve = table.columns().getFirst().cells().getFirst() instanceof Datum.Real;
        return IntStream.range(0, SHORT_ROWS)
                .map(i -> curve ? (int) Math.round(i * (count - 1.0) / (SHORT_ROWS - 1)) : i)
                .toArray();
    }

    private static String shortTable(Outcome outcome, Table table) {
        int[] rows = shortened(table);
        List<TextLayout.Stack> columns = blocks(outcome, table, rows).getFirst();
        StringJoiner part = new StringJoiner(", ", " (", "; --table " + table.name() + " shows all)").setEmptyValue("");
        if (rows.length < table.rowCount()) {
            part.add(rows.length + " of " + Words.count(table.rowCount(), "row"));
        }
        if (columns.size() < table.columns().size()) {
            part.add(columns.size() + " of " + table.columns().size() + " columns");
        }
        return TextLayout.paragraph("", table.title() + part) + TextLayout.table(columns);
    }

    private static List<List<TextLayout.Stack>> blocks(Outcome outcome, Table table, int[] rows) {
        return TextLayout.blocks(table.columns().stream()
                .map(column -> new TextLayout.Stack(
                        column.quantity().heading(outcome.timeScale()),
                        IntStream.of(rows)
                                .mapToObj(row -> Cells.of(table, column, row))
                                .toList(),
                        column.cells().stream().anyMatch(Datum.Real.class::isInstance)))
                .toList());
    }
}
