package org.sojourn.model.growth.internal.log;

import static org.sojourn.model.growth.internal.log.LogContext.require;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Problem;
import org.sojourn.core.input.Range;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.TimeScale;
import org.sojourn.core.text.Words;
import org.sojourn.data.DataColumn;
import org.sojourn.data.PeriodNumbers;

/** Reads a log whose rows count the failures of a period. All arrays are in the order of time. */
final class CountRows {
    private static final Range COUNT = Range.closed(0, 1e9);
    private static final Range TIME = Range.closed(0, 1e100);
    /** Failures with a time of day are fitted one by one. */
    private static final int MOST_TIMED = 2_000_000;

    private final LogContext context;
    private final DataColumn column;
    private final Periods periods;
    private final Optional<PeriodKind> kind;
    private final double[] counts;
    private final boolean cumulative;

    /** Where the layout was only guessed, the course of the counts may overrule it. */
    CountRows(LogContext context, DataColumn column, Optional<DataColumn> dates, Layout layout, boolean guessed) {
        this.context = context;
        this.column = column;
        double[] rows = column.numbers(COUNT);
        require(
                column,
                rows.length,
                i -> rows[i] == Math.rint(rows[i]),
                i -> "The count " + Numbers.exact(rows[i]) + " is not a whole number.",
                "Give whole numbers, or set 'layout' to intervals or times.");
        periods = Periods.of(context, column, dates);
        kind = context.request().find(LogParameters.PERIOD_KIND);
        double[] numbers = periods.ordered(rows);
        Course course = Course.of(numbers);
        boolean open =
                guessed && layout == Layout.COUNTS && !column.isHeaded("fc|new .*|.* per .*|(?:dai|week|month)ly .*");
        boolean totalled = accountFor(FailureLog.runningSum(numbers));
        cumulative = layout == Layout.CUMULATIVE_COUNTS
                || open && !totalled && Headings.isTotal(column) && course.isRising();
        if (open
                && !totalled
                && !cumulative
                && (course.isRising() && course.rises() > 1 || course.isNearlyRising() && course.rises() > 4)) {
            throw Choice.askLayout(column, List.of(Layout.COUNTS, Layout.CUMULATIVE_COUNTS));
        }
        counts = cumulative ? FailureLog.differences(numbers) : numbers;
        accountFor(counts);
        requireInOrder(
                column,
                i -> counts[i] >= 0,
                i -> "The running total falls to " + Numbers.exact(numbers[i]) + ".",
                "Mend it, or set 'layout' to counts if these are failures per period.");
    }

    Layout layout() {
        return cumulative ? Layout.CUMULATIVE_COUNTS : Layout.COUNTS;
    }

    FailureLog log() {
        if (periods.measure().isEmpty()) {
            context.note(false, "Each period has the length 1.");
            return ofEnds(FailureLog.runningSum(Steps.ones(counts.length)));
        }
        DataColumn measure = periods.measure().get();
        if (Choice.isDated(measure)) {
            return ofDates(measure);
        }
        boolean labelled = periods.calendar().equals(periods.measure()) && (kind.isEmpty() || !measure.holdsNumbers());
        return labelled || kind.equals(Optional.of(PeriodKind.LABELS)) ? ofLabels(measure) : ofTimes(measure);
    }

    /** The time that one step of some labels stands for, in the study's unit. */
    static double length(PeriodNumbers labels, LogContext context) {
        TimeScale scale = context.request().units().scaleOr(labels.unit());
        return labels.unit().seconds().isPresent() && scale.seconds().isPresent()
                ? labels.length()
                        * labels.unit().seconds().getAsDouble()
                        / scale.seconds().getAsDouble()
                : 1;
    }

    private FailureLog ofLabels(DataColumn labels) {
        Optional<PeriodNumbers> named = labels.periods();
        double[] numbers = periods.ordered(named.isPresent() ? Periods.places(labels) : labels.numbers(Range.ANY));
        double step = Math.max(1, Steps.divisor(numbers));
        double length = step * named.map(found -> length(found, context)).orElse(1.0);
        context.note(false, labels, "names the periods, which were put in order and taken as equally long.");
        // A first row for week 0 stands for the start.
        boolean origin = numbers[0] == 0 && counts[0] == 0 && numbers.length > 1 && labels.holdsNumbers();
        return ofSteps(labels, numbers, step, origin ? -length : 0, length);
    }

    private FailureLog ofDates(DataColumn dates) {
        double[] instants = periods.ordered(Calendar.instants(dates));
        double[] gaps = Steps.gaps(instants);
        boolean days = dates.holdsWholeDays();
        Optional<double[]> months = Steps.months(instants).filter(numbers -> days);
        double step = Math.max(days ? Calendar.DAY : 1, Steps.divisor(instants));
        boolean regular = months.isPresent() || gaps.length > 0 && gaps[(gaps.length - 1) / 2] == step;
        boolean ends = kind.map(PeriodKind.ENDS::equals).orElse(cumulative || Headings.isPeriodEnd(dates));
        boolean events = !ends
                && (kind.isPresent() || Headings.isOccurrence(dates) || gaps.length < instants.length - 1 || !days);
        if (!regular
                && events
                && dates.size() == counts.length
                && Arrays.stream(counts).sum() <= MOST_TIMED) {
            context.note(false, column, "says how many failures occurred at each date.");
            return new FailureRows(context, dates).dates(column.numbers(COUNT));
        }
        double length = months.map(numbers -> Periods.MONTH * Steps.divisor(numbers))
                .orElse(regular || gaps.length == 0 ? step : instants[1] - instants[0]);
        boolean starts = !ends && Headings.isPeriodStart(dates)
                || regular && length == Calendar.DAY
                || months.isPresent() && Calendar.day(instants[0]).getDayOfMonth() == 1 && !ends
                || !cumulative
                        && Calendar.givenStart(days, context.request()).equals(Optional.of(instants[0]))
                        && counts[0] > 0;
        Calendar calendar =
                context.dated(Calendar.of(instants[0], starts ? 0 : length, days, starts || !days, context.request()));
        context.note(
                !regular && !ends && !starts,
                dates,
                "was taken to date the " + (starts ? "start" : "end") + " of each period."
                        + (regular
                                ? ""
                                : " They differ in length. If each count is that of one day, set 'period-kind' to labels."));
        double first = calendar.time(instants[0]);
        if (regular && (starts || Math.abs(first - calendar.length(length)) <= LogContext.ROUNDING * first)) {
            return ofSteps(
                    dates,
                    months.orElse(instants),
                    months.map(Steps::divisor).orElse(step),
                    starts ? first : 0,
                    calendar.length(length));
        }
        requireRising(dates, instants);
        return ofEnds(IntStream.range(0, instants.length)
                .mapToDouble(i -> !starts
                        ? instants[i]
                        : i + 1 < instants.length
                                ? instants[i + 1]
                                : instants[i] + (i == 0 ? length : instants[i] - instants[i - 1]))
                .map(calendar::time)
                .toArray());
    }

    private FailureLog ofSteps(DataColumn labels, double[] numbers, double step, double from, double length) {
        Steps steps = Steps.of(numbers, step, counts);
        if (steps.counts().size() < counts.length) {
            context.note(false, "The rows of one period were added up.");
        }
        if (cumulative && steps.missing() > 0) {
            requireRising(labels, numbers);
            return ofEnds(Arrays.stream(numbers)
                    .map(n -> from + length * ((n - numbers[0]) / step + 1))
                    .toArray());
        }
        if (from + length <= 0) {
            steps.counts().pollFirstEntry();
        }
        boolean untested = kind.isEmpty() && !Headings.isOccurrence(labels) && steps.seemUntested();
        if (steps.missing() > 0) {
            context.note(
                    true,
                    labels,
                    "skips " + Words.count(steps.missing(), "period")
                            + (untested
                                    ? ", left out of the time as untested. If that was time without failure, set 'period-kind' to labels."
                                    : ", taken as time without failure. If there was no test then, set 'period-column' to none."));
        }
        return untested
                ? context.counted(steps.closed(), from, length, steps.missing() * length)
                : context.counted(steps, from, length, 0);
    }

    private FailureLog ofTimes(DataColumn measure) {
        double[] times = periods.ordered(measure.times(TIME, context.table().scale(measure)));
        boolean rising = Course.of(times).rises() == times.length - 1;
        if (kind.orElseGet(() -> guess(measure, times, rising)) == PeriodKind.LENGTHS) {
            boolean doubt = kind.isEmpty() && (rising && times.length > 4 || measure.isHeaded("duration"));
            context.note(
                    doubt,
                    measure,
                    "gives the length of each period."
                            + (doubt
                                    ? " If it is a running total, set 'period-kind' to ends; if it is no time under test, name it in 'ignore-columns'."
                                    : ""));
            return ofEnds(FailureLog.runningSum(times));
        }
        requireRising(measure, times);
        double[] gaps = Steps.gaps(times);
        boolean sure = kind.isPresent() || Headings.isPeriodEnd(measure);
        boolean even = gaps.length > 1 && gaps[(gaps.length - 1) / 2] < gaps[0] * (1 + LogContext.ROUNDING);
        // Builds 23, 24, 26 do not make a first period of 23.
        if (even
                && !sure
                && !context.request().isGiven(LogParameters.PERIOD_COLUMN)
                && Math.abs(times[0] - gaps[0]) > LogContext.ROUNDING * gaps[0]
                && (times[0] > 0 || counts[0] > 0)) {
            context.note(
                    true,
                    measure,
                    "starts at " + Numbers.exact(times[0]) + " and is taken to number periods of length "
                            + Numbers.format(gaps[0], 10) + ". Set 'period-kind' to ends if it gives their ends.");
            return ofEnds(Arrays.stream(times).map(t -> t - times[0] + gaps[0]).toArray());
        }
        boolean doubt = !sure
                && (periods.calendar().isPresent()
                        || times[0] > 3 * times[times.length - 1] / times.length
                                && counts[0] < Arrays.stream(counts).sum() / 2);
        context.note(
                doubt,
                measure,
                "gives the end of each period."
                        + (doubt ? " If it gives their lengths or only names them, set 'period-kind'." : ""));
        return ofEnds(times);
    }

    private PeriodKind guess(DataColumn measure, double[] times, boolean rising) {
        if (Headings.isPeriodLength(measure)
                || measure.isHeaded("duration") && periods.calendar().isEmpty()) {
            return PeriodKind.LENGTHS;
        }
        if (rising || Headings.isPeriodEnd(measure)) {
            return PeriodKind.ENDS;
        }
        boolean named = context.request().isGiven(LogParameters.PERIOD_COLUMN);
        if (Steps.gaps(times).length == 0
                || (named || Headings.isEffort(measure))
                        && !(Course.of(times).looksSorted() && Course.of(times).isNearlyRising())) {
            return PeriodKind.LENGTHS;
        }
        throw new InputException(new Problem(
                measure.location(0),
                LogParameters.PERIOD_KIND.name(),
                "The column " + Words.quote(measure.label())
                        + " may give the periods, but does not always rise as their ends would.",
                "Set 'period-kind' to lengths if it says how long each was tested, or name it in 'ignore-columns'."));
    }

    /** Periods of no length are left out, as is a row for the start itself. */
    private FailureLog ofEnds(double[] ends) {
        double[] lengths = FailureLog.differences(ends);
        requireInOrder(
                column,
                i -> lengths[i] > 0 || counts[i] == 0 && ends[ends.length - 1] > 0,
                i -> i == 0
                        ? "The first period ends at 0, and so has no length."
                        : "The period has failures, but no length.",
                "Give the end of each period, not its start, or a length above 0.");
        int[] kept = IntStream.range(0, ends.length).filter(i -> lengths[i] > 0).toArray();
        double last = ends[ends.length - 1];
        double end = context.end(last).orElse(last);
        int size = kept.length + (end > last * (1 + LogContext.ROUNDING) ? 1 : 0);
        return FailureLog.ofCounts(
                IntStream.range(0, size)
                        .mapToDouble(i -> i < kept.length ? ends[kept[i]] : end)
                        .toArray(),
                IntStream.range(0, size)
                        .mapToDouble(i -> i < kept.length ? counts[kept[i]] : 0)
                        .toArray());
    }

    private void requireRising(DataColumn source, double[] ends) {
        requireInOrder(
                source,
                i -> i == 0 || ends[i] > ends[i - 1],
                i -> "The column " + Words.quote(source.label())
                        + " is taken as the ends of the periods, but is out of order here.",
                "Sort the rows and give each period one, or set 'period-kind' to lengths, or 'period-column' to another column or to none.");
    }

    /** As {@link LogContext#require}, by the place of a period in time. */
    private void requireInOrder(DataColumn source, IntPredicate sound, IntFunction<String> cause, String remedy) {
        int[] places = new int[periods.rows().length];
        IntStream.range(0, places.length).forEach(i -> places[periods.rows()[i]] = i);
        require(source, places.length, row -> sound.test(places[row]), row -> cause.apply(places[row]), remedy);
    }

    /** Whether another column holds these numbers, and so says nothing new. */
    private boolean accountFor(double[] derived) {
        List<DataColumn> same = context.others(c -> c.size() == derived.length
                && c.texts().stream().allMatch(text -> text.matches("\\d*"))
                && Arrays.equals(periods.ordered(c.withBlanks().numbers(Range.ANY)), derived));
        same.forEach(context::use);
        return !same.isEmpty();
    }
}
