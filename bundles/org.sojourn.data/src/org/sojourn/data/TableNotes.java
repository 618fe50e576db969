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
        Optional<double[]> numbers = bare(first);
        List<Note> notes = new ArrayList<>();
        notes.add(new Note(
                false, "Read " + span(first, numbers) + " in " + body.describe(columns, Math.max(1, size)) + "."));
        notes.addAll(body.notes());
        used.stream()
                .flatMap(column -> column.cells().remarks().stream())
                .distinct()
                .forEach(notes::add);
        numbers.flatMap(all -> unlabelledTotal(first, all)).ifPresent(notes::add);
        if (first.size() < body.rows().size() && (size < body.rows().size() || first.holdsDates())) {
            notes.add(new Note(
                    true,
                    "The column " + Words.quote(first.label()) + " is empty in the last "
                            + Words.count(body.rows().size() - first.size(), "row") + " of the table, from row "
                            + body.rows().get(first.size()).line() + " on."));
        }
        return notes;
    }

    private static String span(DataColumn column, Optional<double[]> numbers) {
        if (column.holdsDates()) {
            DoubleSummaryStatistics all = summary(column.instants());
            return Words.count(all.getCount(), "date") + " from " + Dates.format(all.getMin()) + " to "
                    + Dates.format(all.getMax());
        }
        if (numbers.isEmpty()) {
            return Words.count(column.size(), "row");
        }
        DoubleSummaryStatistics all = summary(numbers.get());
        return Words.count(all.getCount(), "number") + " between " + Numbers.format(all.getMin(), 10) + " and "
                + Numbers.format(all.getMax(), 10);
    }

    private static Optional<Note> unlabelledTotal(DataColumn column, double[] numbers) {
        // An average may stand below the total.
        for (int row = column.size() - 1; row >= Math.max(5, column.size() - 3); row--) {
            double entry = numbers[row];
            if (entry > 5 && Math.abs(summary(Arrays.copyOf(numbers, row)).getSum() - entry) <= 1e-6 * entry) {
                return Optional.of(
                        new Note(
                                true,
                                "The entry " + Numbers.exact(entry) + " in row "
                                        + column.location(row).line()
                                        + " is the sum of all others above it. It was read as data; delete it if it is a total."));
            }
        }
        return Optional.empty();
    }

    /** The numbers, if the column holds nothing else. */
    private static Optional<double[]> bare(DataColumn column) {
        return Optional.of(column)
                .filter(c ->
                        c.holdsNumbers() && c.cells().stream().allMatch(cell -> cell.isNumber() || cell.isMissing()))
                .map(c -> c.withBlanks().numbers(Range.ANY));
    }

    private static DoubleSummaryStatistics summary(double[] values) {
        return Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    }
}
