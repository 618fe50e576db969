package org.sojourn.model.growth.internal.log;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Problem;
import org.sojourn.core.input.Range;
import org.sojourn.core.input.Request;
import org.sojourn.core.text.Words;
import org.sojourn.data.DataColumn;
import org.sojourn.data.DataParameters;
import org.sojourn.data.DataTable;

/** The column that holds the failures and its layout: as the user gave them, or else as the header shows. */
record Choice(DataColumn column, Layout layout) {
    /** A spreadsheet's number for the first day of 1970. */
    private static final int SERIAL_1970 = 25_569;

    static Choice of(DataTable table, Request request) {
        Optional<Layout> given = request.find(LogParameters.LAYOUT);
        DataColumn column = table.namedBy(DataParameters.COLUMN)
                .orElseGet(() ->
                        given.map(layout -> columnFor(layout, table, request)).orElseGet(() -> columnByHeader(table)));
        if (column.holdsDates()
                && given.filter(layout -> layout != Layout.DATES).isPresent()) {
            throw new InputException(request.problem(
                    LogParameters.LAYOUT,
                    "The column " + Words.quote(column.label()) + " holds dates.",
                    "Set 'layout' to dates, or 'column' to one with numbers."));
        }
        return new Choice(column, given.orElseGet(() -> layoutOf(column)));
    }

    private static DataColumn columnFor(Layout layout, DataTable table, Request request) {
        List<DataColumn> named = headed(layout, table);
        if (layout == Layout.DATES) {
            List<DataColumn> occurred = (named.isEmpty() ? table.columns() : named)
                    .stream().filter(Headings::isOccurrence).toList();
            return occurred.isEmpty() && named.isEmpty()
                    ? table.column()
                    : table.onlyOf(occurred.isEmpty() ? named : occurred);
        }
        if (!named.isEmpty()) {
            return table.onlyOf(named);
        }
        boolean counts = layout == Layout.COUNTS || layout == Layout.CUMULATIVE_COUNTS;
        List<DataColumn> rest = table.columns().stream()
                .filter(c -> c.holdsNumbers() && !c.countsRows() && !(counts && Headings.isClock(c)))
                .filter(c ->
                        !request.find(LogParameters.PERIOD_COLUMN).orElse("").equalsIgnoreCase(c.label()))
                .toList();
        return rest.isEmpty() ? table.column() : table.onlyOf(rest);
    }

    /** A tracker's export is known by its date of creation; else the most detailed layout wins. */
    private static DataColumn columnByHeader(DataTable table) {
        List<DataColumn> occurred = headed(Layout.DATES, table).stream()
                .filter(Headings::isOccurrence)
                .toList();
        if (!occurred.isEmpty()) {
            return table.onlyOf(occurred);
        }
        boolean counted = !headed(Layout.COUNTS, table).isEmpty()
                || !headed(Layout.CUMULATIVE_COUNTS, table).isEmpty();
        // Beside counts, a column of times holds the ends of their periods.
        return Stream.of(Layout.values())
                .filter(layout -> !counted || layout != Layout.TIMES && layout != Layout.INTERVALS)
                .map(layout -> headed(layout, table))
                .filter(columns -> !columns.isEmpty())
                .findFirst()
                .map(table::onlyOf)
                .orElseGet(table::column);
    }

    private static List<DataColumn> headed(Layout layout, DataTable table) {
        return table.columns().stream()
                .filter(c -> Headings.layout(c).equals(Optional.of(layout)) && !c.countsRows())
                .toList();
    }

    private static Layout layoutOf(DataColumn column) {
        Optional<Layout> named = Headings.layout(column);
        if (named.isPresent() && named.get() != Layout.COUNTS) {
            return named.get();
        }
        double[] numbers = column.numbers(Range.ANY);
        if (Headings.isOccurrence(column) && Arrays.stream(numbers).allMatch(x -> x >= SERIAL_1970)) {
            return Layout.DATES;
        }
        int last = numbers.length - (numbers[numbers.length - 1] < 0 ? 2 : 1);
        boolean rising = last > 0
                && numbers[last] > numbers[0]
                && IntStream.range(0, last).allMatch(i -> numbers[i] <= numbers[i + 1]);
        boolean falling = last > 3
                && numbers[last] < numbers[0]
                && IntStream.range(0, last).allMatch(i -> numbers[i] >= numbers[i + 1]);
        boolean time = Headings.isClock(column) || Arrays.stream(numbers).anyMatch(x -> x < 0 || x != Math.rint(x));
        List<Layout> possible = Stream.of(Layout.values())
                .filter(layout -> switch (layout) {
                    case INTERVALS -> named.isEmpty();
                    case TIMES -> named.isEmpty() && (rising || falling);
                    case COUNTS -> named.isPresent() || !time;
                    case CUMULATIVE_COUNTS -> rising && (named.isPresent() || !time);
                    case DATES -> false;
                })
                .toList();
        if (possible.size() == 1) {
            return possible.getFirst();
        }
        throw new InputException(new Problem(
                column.location(0),
                LogParameters.LAYOUT.name(),
                (column.heading().isEmpty()
                                ? "No header says"
                                : "The heading " + Words.quote(column.heading()) + " does not say")
                        + " what the numbers are.",
                "Set 'layout' to "
                        + possible.stream()
                                .map(layout -> Words.name(layout) + " (" + layout.meaning() + ")")
                                .collect(Collectors.joining(" or "))
                        + "."));
    }
}
