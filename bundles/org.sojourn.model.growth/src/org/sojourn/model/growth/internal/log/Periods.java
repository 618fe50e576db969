package org.sojourn.model.growth.internal.log;

import java.time.Duration;
import java.time.LocalDateTime;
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
import org.sojourn.core.result.Note;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.Words;
import org.sojourn.data.DataColumn;
import org.sojourn.data.DataTable;

/**
 * The periods of a column of counts.
 *
 * @param ends rising
 * @param newestFirst whether the table has them the other way round
 */
record Periods(double[] ends, boolean newestFirst, Optional<Calendar> calendar) {
    /** Finds the periods, and adds to {@code notes} how. */
    static Periods of(DataTable table, DataColumn counts, Request request, List<Note> notes) {
        boolean named = request.isGiven(LogParameters.PERIOD_COLUMN);
        Optional<DataColumn> found = !named
                ? find(table, counts)
                : request.find(LogParameters.PERIOD_COLUMN)
                        .filter(name -> !name.equalsIgnoreCase("none"))
                        .flatMap(name -> table.namedBy(LogParameters.PERIOD_COLUMN));
        if (found.isEmpty()) {
            notes.add(new Note(false, "Each period has the length 1."));
            return new Periods(
                    IntStream.rangeClosed(1, counts.size()).asDoubleStream().toArray(), false, Optional.empty());
        }
        DataColumn column = found.get();
        if (column.size() < counts.size()) {
            throw new InputException(counts.problem(
                    column.size(),
                    "The column " + Words.quote(column.label()) + " is empty in this row.",
                    "Give each count its period, or delete the row."));
        }
        String source = "The column " + Words.quote(column.label());
        if (column.holdsDates()) {
            notes.add(
                    new Note(
                            false,
                            source
                                    + " dates the periods. The first is taken to be as long as the second, unless 'start' is set."));
            return ofDates(column, counts.size(), request);
        }
        if (!named && Headings.isPeriodLength(column)) {
            notes.add(new Note(false, source + " gives the length of each period."));
            return new Periods(
                    FailureLog.runningSum(Arrays.copyOf(column.numbers(Range.POSITIVE), counts.size())),
                    false,
                    Optional.empty());
        }
        Periods periods =
                ordered(Arrays.copyOf(column.numbers(Range.NON_NEGATIVE), counts.size()), column, Optional.empty());
        double[] ends = periods.ends;
        double step = ends.length < 3 ? ends[0] : ends[1] - ends[0];
        boolean even =
                IntStream.range(1, ends.length).allMatch(i -> Math.abs(ends[i] - ends[i - 1] - step) < 1e-6 * step);
        if (even && Math.abs(ends[0] - step) > 1e-6 * step && !named && !Headings.isPeriodEnd(column)) {
            // Calendar weeks 23, 24, 25 do not make a first period of 23 weeks.
            notes.add(new Note(
                    true,
                    source + " starts at " + Numbers.exact(ends[0]) + " and is taken to number periods of length "
                            + Numbers.format(step, 10) + ". Set 'period-column' if it gives their ends."));
            Arrays.setAll(ends, i -> (i + 1) * step);
        } else {
            notes.add(new Note(false, source + " gives the end of each period."));
        }
        return periods;
    }

    /** The row of the table that holds a period, and the other way round. */
    int row(int period) {
        return newestFirst ? ends.length - 1 - period : period;
    }

    private static Optional<DataColumn> find(DataTable table, DataColumn counts) {
        List<DataColumn> others = table.columns().stream()
                .filter(c -> c != counts && (c.holdsNumbers() || c.holdsDates()))
                .filter(c -> Headings.layout(c)
                        .filter(layout -> layout == Layout.COUNTS || layout == Layout.CUMULATIVE_COUNTS)
                        .isEmpty())
                .toList();
        List<DataColumn> clocks = others.stream()
                .filter(c ->
                        c.holdsDates() || Headings.isClock(c) || Headings.isPeriodLength(c) || Headings.isPeriodEnd(c))
                .toList();
        List<DataColumn> candidates = clocks.isEmpty() && others.size() == 1 ? others : clocks;
        List<DataColumn> telling =
                candidates.stream().filter(c -> !c.countsRows()).toList();
        if (telling.size() > 1) {
            throw new InputException(new Problem(
                    counts.location(0),
                    LogParameters.PERIOD_COLUMN.name(),
                    "Several columns could give the periods.",
                    "Set 'period-column' to "
                            + telling.stream().map(DataColumn::label).collect(Collectors.joining(", ")) + " or none."));
        }
        return Stream.concat(telling.stream(), candidates.stream()).findFirst();
    }

    private static Periods ofDates(DataColumn column, int size, Request request) {
        List<LocalDateTime> dates = column.dates().subList(0, size);
        List<LocalDateTime> sorted = dates.stream().sorted().toList();
        Calendar given = Calendar.of(sorted, request);
        Calendar calendar = request.isGiven(LogParameters.START) || size < 2
                ? given
                : new Calendar(
                        sorted.get(0).minus(Duration.between(sorted.get(0), sorted.get(1))),
                        given.scale(),
                        given.wholeDays());
        return ordered(dates.stream().mapToDouble(calendar::time).toArray(), column, Optional.of(calendar));
    }

    private static Periods ordered(double[] ends, DataColumn column, Optional<Calendar> calendar) {
        boolean newestFirst = ends[0] > ends[ends.length - 1];
        for (int i = 1; i < ends.length; i++) {
            if (newestFirst ? ends[i] >= ends[i - 1] : ends[i] <= ends[i - 1]) {
                throw new InputException(
                        column.problem(
                                i,
                                "The column " + Words.quote(column.label())
                                        + " is taken as the ends of the periods, but is out of order here.",
                                "Sort the rows and give each period one, or set 'period-column' to another column or to none."));
            }
        }
        Arrays.sort(ends);
        return new Periods(ends, newestFirst, calendar);
    }
}
