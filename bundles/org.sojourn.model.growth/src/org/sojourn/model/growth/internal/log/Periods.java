package org.sojourn.model.growth.internal.log;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Problem;
import org.sojourn.core.input.Range;
import org.sojourn.core.input.Request;
import org.sojourn.core.text.Words;
import org.sojourn.data.DataColumn;
import org.sojourn.data.DataTable;

/**
 * The columns that tell the periods of a column of counts.
 *
 * @param calendar dates or labels, which put the rows in order
 * @param measure the column that gives the time; empty for periods of length 1
 * @param rows the rows in the order of time
 */
record Periods(Optional<DataColumn> calendar, Optional<DataColumn> measure, int[] rows) {
    /** A twelfth of a year, in seconds. */
    static final double MONTH = 365 * Calendar.DAY / 12;

    static Optional<DataColumn> named(DataTable table, Request request) {
        return request.find(LogParameters.PERIOD_COLUMN)
                .filter(name -> !name.equalsIgnoreCase("none"))
                .flatMap(name -> table.namedBy(LogParameters.PERIOD_COLUMN));
    }

    static Periods of(LogContext context, DataColumn counts, Optional<DataColumn> dates) {
        Optional<DataColumn> named = named(context.table(), context.request());
        Optional<DataColumn> calendar =
                named.filter(Periods::isCalendar).or(() -> dates).or(() -> calendar(context, counts));
        Optional<DataColumn> measure =
                context.request().isGiven(LogParameters.PERIOD_COLUMN) ? named : measure(context, counts, calendar);
        for (Optional<DataColumn> column : List.of(measure, calendar)) {
            column.ifPresent(context::use);
            if (column.isPresent() && column.get().size() != counts.size()) {
                DataColumn shorter = column.get().size() < counts.size() ? column.get() : counts;
                if (shorter != counts) {
                    throw new InputException(counts.problem(
                            shorter.size(),
                            "The column " + Words.quote(shorter.label()) + " is empty in this row.",
                            "Give each count its period, or delete the row."));
                }
                context.note(
                        true,
                        counts,
                        "is empty for the last " + Words.count(column.get().size() - counts.size(), "period")
                                + ", which were left out. Write 0 where there was no failure.");
            }
        }
        double[] places = calendar.map(Periods::places)
                .or(() -> measure.flatMap(Periods::fallingEnds))
                .orElseGet(() -> numbering(context, counts));
        return new Periods(
                calendar,
                measure,
                IntStream.range(0, counts.size())
                        .boxed()
                        .sorted(Comparator.comparingDouble(row -> places[row]))
                        .mapToInt(row -> row)
                        .toArray());
    }

    /** The values of the rows in the order of time. */
    double[] ordered(double[] values) {
        return Arrays.stream(rows).mapToDouble(row -> values[row]).toArray();
    }

    /** Seconds since 1970 for dates, and the numbers of labels. */
    static double[] places(DataColumn calendar) {
        return Choice.isDated(calendar)
                ? Calendar.instants(calendar)
                : Arrays.stream(calendar.periods().orElseThrow().numbers())
                        .asDoubleStream()
                        .toArray();
    }

    /** Dates, or labels. Weeks 5, 10, 20, 35 are no labels but ends, and days 5, 5, 2, 4 are lengths. */
    private static boolean isCalendar(DataColumn column) {
        if (Choice.isDated(column)
                || Headings.isCountdown(column)
                || column.periods().isEmpty()) {
            return Choice.isDated(column);
        }
        double[] gaps = Steps.gaps(places(column));
        return !column.holdsNumbers()
                || column.texts().getFirst().length() >= 6
                || gaps.length > 0
                        && (gaps[(gaps.length - 1) / 2] == 1
                                || !Headings.isPeriodEnd(column)
                                        && Arrays.stream(places(column)).min().orElseThrow() > 2 * gaps[gaps.length / 2]
                                || column.mentions("calendar|cw|kw"))
                        && Headings.layout(column).isEmpty()
                        && (!column.mentions("days|weeks|months|length|tested|duration") || column.countsRows());
    }

    private static Optional<DataColumn> calendar(LogContext context, DataColumn counts) {
        List<DataColumn> found = context.others(Periods::isCalendar);
        List<DataColumn> dated = found.stream().filter(Choice::isDated).toList();
        List<DataColumn> plain =
                dated.stream().filter(c -> !Headings.isLater(c)).toList();
        List<DataColumn> arose = plain.stream().filter(Headings::isOccurrence).toList();
        List<DataColumn> best = !arose.isEmpty() ? arose : !plain.isEmpty() ? plain : !dated.isEmpty() ? dated : found;
        // Year and month, week and its date, or the start and the end of a period tell the same. The finest serves.
        Optional<DataColumn> finest = best.stream().max(Comparator.comparingInt(c -> Steps.gaps(places(c)).length));
        finest.ifPresent(first -> {
            double[] order = places(first);
            if (best.stream().filter(Choice::isDated).anyMatch(c -> !agree(order, places(c)))) {
                throw ask(counts, best);
            }
            if (Headings.isLater(first)) {
                context.note(
                        true,
                        first,
                        "does not seem to say when the failures occurred, so the fit describes what became of them.");
            }
            context.use(first);
            found.stream().filter(c -> agree(order, places(c))).forEach(context::use);
        });
        return finest;
    }

    private static boolean agree(double[] order, double[] other) {
        return order.length == other.length
                && IntStream.range(1, order.length)
                        .allMatch(i -> (order[i] - order[i - 1]) * (other[i] - other[i - 1]) >= 0);
    }

    /** Time under test serves better than the calendar. */
    private static Optional<DataColumn> measure(LogContext context, DataColumn counts, Optional<DataColumn> calendar) {
        List<DataColumn> clocks = context.others(c -> c.holdsAmounts()
                && Headings.layout(c).filter(layout -> layout != Layout.TIMES).isEmpty()
                && !isCalendar(c)
                && (Headings.isTestClock(c)
                                && !(c.holdsTimesOfDay()
                                        && calendar.isPresent()
                                        && !Headings.isEffort(c)
                                        && !Headings.isPeriodLength(c))
                        || c.heading().isEmpty() && context.table().columns().size() == 2));
        if (calendar.isPresent()) {
            clocks = clocks.stream()
                    .filter(c -> !c.countsRows() && !Headings.isOccurrence(calendar.get()))
                    .toList();
        }
        if (clocks.size() > 1) {
            throw ask(counts, clocks);
        }
        return clocks.stream().findFirst().or(() -> calendar);
    }

    private static Optional<double[]> fallingEnds(DataColumn measure) {
        return Optional.of(measure)
                .filter(c -> c.holdsNumbers()
                        && !Headings.isPeriodLength(c)
                        && (Headings.isPeriodEnd(c) || !Headings.isEffort(c)))
                .map(c -> c.numbers(Range.ANY))
                .filter(ends -> Course.of(ends).falls() == ends.length - 1);
    }

    /** Without a calendar the rows are in order, unless their numbers fall. */
    private static double[] numbering(LogContext context, DataColumn counts) {
        Optional<DataColumn> countdown =
                context.others(c -> Headings.isCountdown(c) && c.size() == counts.size()).stream()
                        .findFirst();
        if (countdown.isPresent()) {
            context.use(countdown.get());
            context.note(
                    true,
                    countdown.get(),
                    "counts down, so its highest number was taken as the first period, and each row as one period.");
            return Arrays.stream(countdown.get().numbers(Range.ANY))
                    .map(x -> -x)
                    .toArray();
        }
        for (DataColumn key :
                context.others(c -> c.holdsNumbers() && c.identifiesRows() && c.size() == counts.size())) {
            double[] numbers = key.withBlanks().numbers(Range.ANY);
            if (Course.of(numbers).isFalling()) {
                context.use(key);
                context.note(true, key, "falls, so the rows were taken as newest first.");
                return numbers;
            }
        }
        context
                .others(c -> !c.holdsAmounts()
                        && (Headings.isClock(c) || c.mentions("date|quarter") || c.index() < counts.index()))
                .stream()
                .limit(1)
                .forEach(labels -> {
                    context.use(labels);
                    context.note(
                            true,
                            labels,
                            "does not show which period comes first. The rows were taken as oldest first, and without gaps.");
                });
        return IntStream.range(0, counts.size()).asDoubleStream().toArray();
    }

    private static InputException ask(DataColumn counts, List<DataColumn> candidates) {
        return new InputException(new Problem(
                counts.location(0),
                LogParameters.PERIOD_COLUMN.name(),
                "Several columns could give the periods.",
                "Set 'period-column' to "
                        + candidates.stream().map(DataColumn::label).collect(Collectors.joining(", ")) + " or none."));
    }
}
