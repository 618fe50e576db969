package org.sojourn.model.growth.internal.log;

import static org.sojourn.model.growth.internal.log.LogContext.require;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sojourn.core.input.Range;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.TimeScale;
import org.sojourn.core.text.Words;
import org.sojourn.data.DataColumn;
import org.sojourn.data.DataParameters;
import org.sojourn.data.Moment;

/** Reads a log with a row for each failure: its interval, its time or its date. */
record FailureRows(LogContext context, DataColumn column) {
    private static final double LONGEST = 1e100;
    private static final int EARLY_GAPS = 5;
    /** A clock is coarse if this share of the failures fall on the same tick as the one before. */
    private static final double MANY_TIES = 0.1;
    /** With more ticks than this for each failure, ties come from bursts and not from the clock. */
    private static final int MOST_TICKS = 20;

    private static final Pattern TICKET = Pattern.compile("\\D+(\\d+)");
    private static final Pattern NO_FAILURE = Pattern.compile(
            "(?i)(?:(?:end|start) of (?:the )?(?:test\\w*|observation|log)|test\\w* (?:ended|end|stopped|complete\\w*|started|start)"
                    + "|no failures?|still running|suspended|censored)(?:\\W*|[,;.] .*| \\(.*)");

    FailureLog intervals() {
        double[] rows = read(Range.closed(-LONGEST, LONGEST));
        int size = rows.length - (rows[rows.length - 1] < 0 ? 1 : 0);
        require(
                column,
                size,
                i -> rows[i] >= 0,
                i -> "The interval " + Numbers.exact(rows[i]) + " is negative.",
                "Only the last may be, for the time without failure at the end.");
        double[] intervals = inOrder(Arrays.copyOf(rows, size));
        double[] sums = FailureLog.runningSum(intervals);
        accountFor(sums);
        if (column.isHeaded("duration|length|dauer") && !context.request().isGiven(LogParameters.LAYOUT)) {
            context.note(
                    true,
                    column,
                    "was taken as the time between failures. If it says how long each failure lasted, it shows no growth;"
                            + " use the model outages. Else set 'layout' to intervals.");
        }
        if (Course.of(intervals).looksSorted()) {
            context.note(
                    true,
                    column,
                    "is sorted, or nearly so, which makes a trend of any intervals. If these are times since the start, set"
                            + " 'layout' to times. If they are the lifetimes of separate units, use the model life-data.");
        }
        if (context.request().isGiven(DataParameters.WHERE)
                && size > 1
                && column.location(size - 1).line() - column.location(0).line() >= size) {
            context.note(
                    true,
                    column,
                    "has lost the intervals of the rows that 'where' left out. If those are failures of the same"
                            + " system, the time is then too short; select from times since the start instead.");
        }
        double last = size == 0 ? 0 : sums[size - 1];
        Optional<Double> end = context.end(last);
        if (size < rows.length) {
            context.note(
                    false,
                    end.isPresent()
                            ? "The negative last entry is no failure, and 'end' takes its place as the end of observation."
                            : "The negative last entry is the time without failure at the end.");
        }
        double tail = end.map(time -> time - last).orElse(size < rows.length ? -rows[size] : 0);
        return coarsened(FailureLog.ofIntervals(intervals, tail));
    }

    FailureLog times() {
        double[] rows = read(Range.closed(0, LONGEST));
        Course course = Course.of(rows);
        boolean newestFirst = course.falls() > course.rises();
        require(
                column,
                rows.length,
                i -> i == 0 || (newestFirst ? rows[i] <= rows[i - 1] : rows[i] >= rows[i - 1]),
                i -> "The time " + Numbers.exact(rows[i]) + " is out of order after " + Numbers.exact(rows[i - 1])
                        + ".",
                "Sort the rows, or set 'layout' to intervals if these are times between failures.");
        accountFor(FailureLog.differences(rows));
        if (Headings.isLifetime(column) || Headings.isTimeToFailure(column)) {
            context.note(
                    true,
                    column,
                    "may hold the lifetimes of separate units, which show no growth. Use the model life-data for those.");
        }
        boolean origin = rows[0] == 0
                && rows.length > 1
                && !context.others(c -> c.countsRows() && Headings.isCounted(c) && c.numbers(Range.ANY)[0] == 0)
                        .isEmpty();
        if (origin) {
            context.note(false, "The first row has failure 0 at time 0, and was taken as the start.");
        }
        double[] times = Arrays.stream(rows).sorted().skip(origin ? 1 : 0).toArray();
        double last = times[times.length - 1];
        return coarsened(FailureLog.ofTimes(times, context.end(last).orElse(last)));
    }

    /** Each row stands for as many failures as its weight. */
    FailureLog dates(double[] weights) {
        double[] rows = Calendar.instants(column);
        doubtEnds();
        boolean days = column.holdsWholeDays();
        double[] dates = Arrays.stream(rows).sorted().toArray();
        double tick = days ? Calendar.DAY : 1;
        int gaps = Math.min(EARLY_GAPS, dates.length - 1);
        double lead =
                tick * (gaps == 0 ? 1 : Math.max(1, Math.ceil(Math.floor((dates[gaps] - dates[0]) / tick) / gaps)));
        Calendar calendar =
                context.dated(Calendar.of(dates[0], days ? lead - tick : lead, days, true, context.request()));
        describe(dates, calendar);
        if (!days) {
            double[] times = IntStream.range(0, rows.length)
                    .flatMap(row -> IntStream.generate(() -> row).limit((long) weights[row]))
                    .mapToDouble(row -> calendar.time(rows[row]))
                    .sorted()
                    .toArray();
            double last = calendar.time(dates[dates.length - 1]);
            return coarsened(FailureLog.ofTimes(times, context.end(last).orElse(last)));
        }
        // Dates that are all Mondays, or all the first of a month, stand for weeks or months.
        boolean tied = Steps.gaps(dates).length >= 3 && Steps.gaps(dates).length < (1 - MANY_TIES) * dates.length - 1;
        Optional<double[]> months = Steps.months(rows).filter(numbers -> tied);
        double step =
                months.isPresent() ? Periods.MONTH : tied && Steps.divisor(rows) % (7 * tick) == 0 ? 7 * tick : tick;
        context.note(
                false,
                "The dates have no time of day, so the failures are fitted as counts for each "
                        + (step == tick ? "day." : months.isPresent() ? "month." : "week."));
        return context.counted(
                Steps.of(months.orElse(rows), months.isPresent() ? 1 : step, weights),
                calendar.time(dates[0]),
                calendar.length(step),
                0);
    }

    private double[] read(Range range) {
        double[] rows = column.times(range, context.table().scale(column));
        if (rows[rows.length - 1] >= 0) {
            doubtEnds();
        }
        context.others(c ->
                        Headings.isUnit(c) && !c.mentions("time") && c.tally().size() == rows.length && rows.length > 2)
                .forEach(
                        units -> context.note(
                                true,
                                units,
                                "names another unit in each row. The lifetimes of separate units show no growth; use the model life-data for them."));
        return rows;
    }

    private void describe(double[] dates, Calendar calendar) {
        int last = dates.length - 1;
        if (!column.holdsDates()) {
            context.note(
                    false,
                    "The numbers stand for the dates from " + Moment.format(dates[0]) + " to "
                            + Moment.format(dates[last]) + ".");
        }
        context.note(
                false,
                "Times are in " + calendar.scale().plural() + " since " + Moment.format(calendar.start())
                        + (context.request().isGiven(LogParameters.START)
                                ? "."
                                : ", one typical gap before the first failure. Set 'start' if you know when testing began."));
        double span = dates[last] - dates[0];
        if (last >= 8 && (dates[1] - dates[0] > 0.6 * span || dates[last] - dates[last - 1] > 0.8 * span)) {
            context.note(
                    true,
                    column,
                    "has a date far from all others, "
                            + Moment.format(dates[1] - dates[0] > 0.6 * span ? dates[0] : dates[last])
                            + ". If it is a slip, it decides the trend.");
        }
        if (last >= 4 && Choice.isEvenlySpaced(column)) {
            context.note(true, column, "has evenly spaced dates, as periods do. Each was taken as one failure.");
        }
        if (Headings.isLater(column)) {
            context.note(
                    true,
                    column,
                    "does not seem to say when the failures occurred, so the fit describes what became of them.");
        }
    }

    /** Intervals are in the order of their dates or numbers, which a table may have newest first. */
    private double[] inOrder(double[] intervals) {
        List<DataColumn> keys = context.others(c -> c.size() >= intervals.length
                && (c.holdsDates() && !Headings.isLater(c)
                        || c.identifiesRows()
                        || c.holdsNumbers() && Headings.layout(c).equals(Optional.of(Layout.TIMES))));
        for (DataColumn key :
                keys.stream().sorted(Comparator.comparing(c -> !c.holdsDates())).toList()) {
            double[] places = Arrays.copyOf(
                    key.holdsDates()
                            ? key.withBlanks().instants()
                            : key.holdsNumbers() ? key.withBlanks().numbers(Range.ANY) : ticketNumbers(key),
                    intervals.length);
            Course course = Course.of(places);
            if (key.holdsDates()) {
                context.use(key);
            }
            if (course.falls() > 0
                    && (key.holdsDates() || course.isFalling())
                    && Arrays.stream(places).allMatch(Double::isFinite)) {
                context.use(key);
                context.note(
                        !key.holdsDates() || !course.isFalling(),
                        key,
                        "is not in rising order, so the intervals were put into that order.");
                int direction = course.falls() > course.rises() ? -1 : 1;
                return IntStream.range(0, intervals.length)
                        .boxed()
                        .sorted(Comparator.<Integer>comparingDouble(row -> places[row])
                                .thenComparingInt(row -> direction * row))
                        .mapToDouble(row -> intervals[row])
                        .toArray();
            }
            if (course.isRising()) {
                break;
            }
        }
        return intervals;
    }

    /** The 217 of BUG-217, or NaN. */
    private static double[] ticketNumbers(DataColumn keys) {
        return keys.texts().stream()
                .map(TICKET::matcher)
                .mapToDouble(key -> key.matches() ? Double.parseDouble(key.group(1)) : Double.NaN)
                .toArray();
    }

    /** A row for the end of the test has a time, but is no failure. */
    private void doubtEnds() {
        for (DataColumn remarks : context.others(c -> !c.holdsAmounts() && !c.holdsDates())) {
            List<String> texts = remarks.texts();
            IntStream.of(texts.size() - 1, 0)
                    .filter(row -> NO_FAILURE.matcher(texts.get(row)).matches())
                    .findFirst()
                    .ifPresent(
                            row -> context.note(
                                    true,
                                    remarks,
                                    "says " + Words.quote(texts.get(row)) + " in row "
                                            + remarks.location(row).line()
                                            + ", which was counted as a failure. Leave it out with 'where', and give its time as 'start' or 'end'."));
        }
    }

    /** A column of times beside their intervals, or the other way round, says nothing new. */
    private void accountFor(double[] derived) {
        TimeScale scale = context.table().scale(column);
        double slack = 1e-3 * Arrays.stream(derived).max().orElse(0);
        context
                .others(c -> c.size() == derived.length
                        && Headings.layout(c)
                                .filter(layout -> layout == Layout.TIMES || layout == Layout.INTERVALS)
                                .isPresent()
                        && c.texts().stream().allMatch(text -> text.matches("[\\d.,]*"))
                        && c.timeUnit().equals(column.timeUnit()))
                .stream()
                .filter(c -> {
                    double[] other = c.withBlanks().times(Range.ANY, scale);
                    return IntStream.range(0, derived.length).noneMatch(i -> Math.abs(other[i] - derived[i]) > slack);
                })
                .forEach(context::use);
    }

    /** Times on a coarse clock as counts. A time of 0 shows that they are rounded down; else they count as "day 1" does. */
    private FailureLog coarsened(FailureLog log) {
        long ties = log.size() - log.instants();
        if (ties < 3 || ties < MANY_TIES * log.size() || log.instants() < 3) {
            return log;
        }
        double[] times = log.times();
        double step = FailureLog.ofIntervals(Steps.gaps(times), 0).resolution();
        if ((times[log.size() - 1] - times[0]) / step > MOST_TICKS * log.size()) {
            context.note(
                    true,
                    Words.count(ties, "failure")
                            + " fall at the very time of another. If they were recorded in batches, give counts for each period.");
            return log;
        }
        context.note(
                false,
                "The times are known only to "
                        + Words.time(step, context.request().timeScale())
                        + ", and many are equal, so the failures are fitted as counts for each such step.");
        Steps steps = Steps.of(times, step, log.counts());
        double from = context.isDated() || times[0] < step * (1 - LogContext.ROUNDING) ? times[0] : times[0] - step;
        double last = steps.lastStart(from, step);
        return steps.log(from, step, log.end() > last + LogContext.ROUNDING * step ? log.end() : last + step);
    }
}
