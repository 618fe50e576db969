package org.sojourn.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sojourn.core.input.Range;
import org.sojourn.core.result.Note;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.Words;
import org.sojourn.data.internal.Body;
import org.sojourn.data.internal.Cell;
import org.sojourn.data.internal.Dates;

/** Says what was read from a table, and what was passed over. */
final class TableNotes {
    private TableNotes() {}

    /** The first note describes the first of the columns. */
    static List<Note> of(Body body, List<DataColumn> used) {
        DataColumn first = used.getFirst();
        List<String> names = used.stream()
                .map(column -> column.heading().isEmpty() ? column.label() : Words.quote(column.heading()))
                .distinct()
                .toList();
        String columns = first.heading().isEmpty() && body.width() == 1
                ? ""
                : names.stream().collect(Collectors.joining(", ", names.size() == 1 ? "column " : "columns ", ""));
        int size = used.stream().mapToInt(DataColumn::size).max().orElseThrow();
        List<Note> notes = new ArrayList<>();
        notes.add(new Note(false, "Read " + span(first) + " in " + body.describe(columns, Math.max(1, size)) + "."));
        notes.addAll(body.notes());
        used.stream()
                .flatMap(column -> column.cells().remarks().stream())
                .distinct()
                .forEach(notes::add);
        unlabelledTotal(first).ifPresent(notes::add);
        if (first.size() < body.rows().size() && (size < body.rows().size() || first.holdsDates())) {
            notes.add(new Note(
                    true,
                    "The column " + Words.quote(first.label()) + " is empty in the last "
                            + Words.count(body.rows().size() - first.size(), "row") + " of the table, from row "
                            + body.rows().get(first.size()).line() + " on."));
        }
        return notes;
    }

    private static String span(DataColumn column) {
        if (column.holdsDates()) {
            DoubleSummaryStatistics all = summary(column.instants());
            return Words.count(all.getCount(), "date") + " from " + Dates.format(all.getMin()) + " to "
                    + Dates.format(all.getMax());
        }
        if (!isBare(column)) {
            return Words.count(column.size(), "row");
        }
        DoubleSummaryStatistics all = summary(column.withBlanks().numbers(Range.ANY));
        return Words.count(all.getCount(), "number") + " between " + Numbers.format(all.getMin(), 10) + " and "
                + Numbers.format(all.getMax(), 10);
    }

    private static Optional<Note> unlabelledTotal(DataColumn column) {
        if (column.size() <= 5 || !isBare(column)) {
            return Optional.empty();
        }
        double[] numbers = column.withBlanks().numbers(Range.ANY);
        double last = numbers[column.size() - 1];
        return last > 5 && Math.abs(summary(numbers).getSum() - 2 * last) <= 1e-6 * last
                ? Optional.of(new Note(
                        true,
                        "The last entry, " + Numbers.exact(last)
                                + ", is the sum of all others. It was read as data; delete it if it is a total."))
                : Optional.empty();
    }

    private static boolean isBare(DataColumn column) {
        return column.holdsNumbers()
                && column.cells().stream().filter(cell -> !cell.isMissing()).allMatch(Cell::isNumber);
    }

    private static DoubleSummaryStatistics summary(double[] values) {
        return Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    }
}
