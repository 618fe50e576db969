package org.sojourn.model.growth.internal.log;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Problem;
import org.sojourn.core.input.Range;
import org.sojourn.core.input.Request;
import org.sojourn.core.text.Words;
import org.sojourn.data.DataColumn;
import org.sojourn.data.DataParameters;
import org.sojourn.data.DataTable;

/** Finds the column that holds the failures and its layout: as the user gave them, or as heading and values agree. */
final class Choice {
    private final DataTable table;
    private final Request request;
    private final Optional<Layout> given;
    private final List<DataColumn> open;

    Choice(DataTable table, Request request) {
        this.table = table;
        this.request = request;
        given = request.find(LogParameters.LAYOUT);
        open = table.columns().stream()
                .filter(c -> !c.isIgnored() && c.size() > 0)
                .toList();
    }

    DataColumn column() {
        return table.namedBy(DataParameters.COLUMN)
                .orElseGet(() -> given.map(this::columnFor).orElseGet(this::columnByHeader));
    }

    Layout layout(DataColumn column) {
        if (column.holdsDates()
                && given.filter(layout -> layout != Layout.DATES).isPresent()) {
            throw new InputException(request.problem(
                    LogParameters.LAYOUT,
                    "The column " + Words.quote(column.label()) + " holds dates.",
                    "Set 'layout' to dates, or 'column' to one with numbers."));
        }
        return given.orElseGet(() -> layoutOf(column));
    }

    /** The column that says how many failures each date stands for. */
    Optional<DataColumn> countsBeside(DataColumn dates) {
        List<DataColumn> counts = headed(Layout.COUNTS).stream()
                .filter(c -> c.index() != dates.index() && !Headings.isSingular(c) && !mayBeTickets(c))
                .toList();
        return counts.size() == 1 ? Optional.of(counts.getFirst()) : Optional.empty();
    }

    /** Whether a column holds dates, or numbers that stand for dates. */
    static boolean isDated(DataColumn column) {
        return column.holdsDates()
                || column.holdsDateNumbers()
                        && (Headings.isOccurrence(column) && !column.mentions("failure")
                                || column.mentions("date|datum|timestamp|ending"));
    }

    private DataColumn columnFor(Layout layout) {
        if (layout == Layout.DATES) {
            return dates().or(this::periodLabels).orElseGet(table::column);
        }
        List<DataColumn> named = headed(layout);
        if (!named.isEmpty()) {
            return table.onlyOf(named);
        }
        Optional<Integer> periods = Periods.named(table, request).map(DataColumn::index);
        List<DataColumn> rest = all(c -> c.holdsAmounts()
                && !periods.equals(Optional.of(c.index()))
                && (layout.isCounted()
                        ? Headings.isCounted(c) && !c.countsRows()
                                || !c.identifiesRows() && !Headings.isClock(c) && !isDated(c)
                        : !c.identifiesRows()));
        return rest.isEmpty() ? table.column() : table.onlyOf(rest);
    }

    /** Counts come first, since a time or a date beside them tells their period. Then a tracker's date of creation. */
    private DataColumn columnByHeader() {
        List<DataColumn> counts = headed(Layout.COUNTS);
        counts = counts.isEmpty() ? headed(Layout.CUMULATIVE_COUNTS) : counts;
        List<DataColumn> dated = all(Choice::isDated);
        boolean intervals = !headed(Layout.INTERVALS).isEmpty();
        boolean timed = intervals || !headed(Layout.TIMES).isEmpty();
        counts = counts.stream()
                .filter(c -> !(timed && Headings.isSingular(c) || intervals && isAllOnes(c)))
                .toList();
        if (!counts.isEmpty()) {
            DataColumn column = table.onlyOf(counts);
            if (!dated.isEmpty() && !isEvenlySpaced(dated.getFirst()) && (mayBeTickets(column) || mayBeCodes(column))) {
                throw ask(
                        column,
                        "The numbers in " + Words.quote(column.label())
                                + " could be counts of failures, or tickets or codes.",
                        dated.getFirst());
            }
            return column;
        }
        Optional<DataColumn> times = Stream.of(Layout.INTERVALS, Layout.TIMES)
                .map(this::headed)
                .filter(columns -> !columns.isEmpty())
                .findFirst()
                .filter(columns -> dated.stream().noneMatch(Headings::isOccurrence))
                .map(table::onlyOf);
        return times.or(() -> dates().map(this::unlessPeriods))
                .or(this::periodLabels)
                .orElseGet(table::column);
    }

    private Optional<DataColumn> dates() {
        List<DataColumn> dated = all(Choice::isDated);
        List<DataColumn> arose = dated.stream().filter(Headings::isOccurrence).toList();
        List<DataColumn> others =
                dated.stream().filter(c -> !Headings.isLater(c)).toList();
        if (dated.size() == 1 && others.isEmpty()) {
            String label = Words.quote(dated.getFirst().label());
            throw new InputException(new Problem(
                    dated.getFirst().location(0),
                    DataParameters.COLUMN.name(),
                    "The only dates are those in " + label + ", which are not when the failures occurred.",
                    "Export the date of creation too, or set 'column' to " + label + " to take these all the same."));
        }
        return dated.isEmpty()
                ? Optional.empty()
                : Optional.of(table.onlyOf(!arose.isEmpty() ? arose : others.isEmpty() ? dated : others));
    }

    /** A log with a row for each failure that has only its month or week. */
    private Optional<DataColumn> periodLabels() {
        List<DataColumn> labels = all(c -> !c.holdsNumbers() && c.periods().isPresent());
        return labels.size() == 1
                        && all(c -> c.holdsAmounts() && !c.identifiesRows() && c != labels.getFirst())
                                .isEmpty()
                ? Optional.of(labels.getFirst())
                : Optional.empty();
    }

    /** Failures do not come like clockwork: such dates head periods, whose counts stand elsewhere. */
    private DataColumn unlessPeriods(DataColumn dates) {
        List<DataColumn> numbers = all(c -> c.holdsNumbers() && !c.countsRows() && !isDated(c));
        if (!numbers.isEmpty() && isEvenlySpaced(dates)) {
            throw ask(
                    numbers.getFirst(),
                    "The dates in " + Words.quote(dates.label()) + " are evenly spaced, as those of periods are.",
                    dates);
        }
        return dates;
    }

    private Layout layoutOf(DataColumn column) {
        Optional<Layout> named = Headings.layout(column);
        if (isDated(column) || !column.holdsNumbers() && column.periods().isPresent()) {
            return Layout.DATES;
        }
        if (named.filter(Layout::isCounted).isPresent()) {
            return named.get() == Layout.CUMULATIVE_COUNTS && !Headings.isTotal(column) ? named.get() : Layout.COUNTS;
        }
        double[] numbers = column.times(Range.ANY, table.scale(column));
        Course course = Course.ofEntries(numbers);
        if (Headings.isLifetime(column) || Headings.isTimeToFailure(column) && course.looksSorted()) {
            throw new InputException(new Problem(
                    column.location(0),
                    LogParameters.LAYOUT.name(),
                    "The column " + Words.quote(column.label()) + (course.looksSorted() ? " is sorted, and" : "")
                            + " seems to hold the lifetimes of separate units, which show no growth.",
                    "Use the model life-data. For the failures of one system, set 'layout' to intervals or times."));
        }
        boolean ordered = course.isNearlyRising() || course.isNearlyFalling();
        boolean numbered = !all(c -> c.countsRows() && Headings.layout(c).equals(Optional.of(Layout.CUMULATIVE_COUNTS)))
                .isEmpty();
        boolean time = Headings.isClock(column) || Arrays.stream(numbers).anyMatch(x -> x < 0 || x != Math.rint(x));
        if (named.isPresent() || numbered && ordered && time) {
            return named.orElse(Layout.TIMES);
        }
        List<Layout> possible = Stream.of(Layout.values())
                .filter(layout -> switch (layout) {
                    case INTERVALS -> true;
                    case TIMES -> ordered || column.isHeaded("t");
                    case COUNTS -> !time;
                    case CUMULATIVE_COUNTS -> course.isNearlyRising() && !time;
                    case DATES -> false;
                })
                .toList();
        if (possible.size() > 1 || Headings.isConsequence(column)) {
            throw askLayout(column, possible);
        }
        return possible.getFirst();
    }

    static InputException askLayout(DataColumn column, List<Layout> possible) {
        return new InputException(new Problem(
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

    private static InputException ask(DataColumn counts, String cause, DataColumn dates) {
        return new InputException(new Problem(
                counts.location(0),
                DataParameters.COLUMN.name(),
                cause,
                "Set 'column' to " + Words.quote(counts.label()) + " if it counts failures, or to "
                        + Words.quote(dates.label()) + " if each row is one failure."));
    }

    private static boolean mayBeTickets(DataColumn column) {
        double[] sorted = Arrays.stream(column.withBlanks().numbers(Range.ANY))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return sorted.length > 3
                && sorted[0] >= 100
                && sorted[0] > sorted[sorted.length - 1] / 2
                && Course.of(sorted).rises() == sorted.length - 1;
    }

    private static boolean isAllOnes(DataColumn column) {
        return column.texts().stream().allMatch("1"::equals);
    }

    private static boolean mayBeCodes(DataColumn column) {
        return Headings.isSingular(column)
                && Arrays.stream(column.numbers(Range.ANY)).anyMatch(x -> x > 1);
    }

    /** Most gaps are alike, up to the lengths of months, and none is 0. */
    static boolean isEvenlySpaced(DataColumn dates) {
        double[] instants = Arrays.stream(dates.withBlanks().instants())
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double[] gaps =
                Arrays.stream(FailureLog.differences(instants)).skip(1).sorted().toArray();
        return gaps.length >= 3 && gaps[0] > 0 && gaps[gaps.length * 4 / 5] <= 1.11 * gaps[0];
    }

    /** Row and ticket numbers are passed over, unless the heading plainly names counts and they do not start at 1. */
    private List<DataColumn> headed(Layout layout) {
        return all(c -> Headings.layout(c).equals(Optional.of(layout))
                && !c.countsRows()
                && !isDated(c)
                && (!layout.isCounted() || !c.identifiesRows() || c.isHeaded("fc|counts?")));
    }

    private List<DataColumn> all(Predicate<DataColumn> test) {
        return open.stream().filter(test).toList();
    }
}
