package org.sojourn.model.growth.internal.log;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Problems;
import org.sojourn.core.input.Range;
import org.sojourn.core.input.Request;
import org.sojourn.core.result.Note;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.TimeScale;
import org.sojourn.core.text.Words;
import org.sojourn.data.DataColumn;
import org.sojourn.data.DataTable;

/** Turns a table into a failure log, and says how. */
public final class LogReader {
    /** Times that were rounded to 7 digits and then added may overshoot the end by this share. */
    private static final double ROUNDING = 1e-6;

    private static final Range TIME = Range.closed(0, 1e100);
    private static final Range COUNT = Range.closed(0, 1e9);

    private final DataTable table;
    private final Request request;
    private final DataColumn column;
    private final List<Note> notes = new ArrayList<>();
    private Optional<Calendar> calendar = Optional.empty();

    /**
     * A log with what was read.
     *
     * @param scale the study's unit of time, or days where dates needed one
     */
    public record Reading(FailureLog log, TimeScale scale, List<Note> notes) {}

    private LogReader(DataTable table, Request request, DataColumn column) {
        this.table = table;
        this.request = request;
        this.column = column;
    }

    public static Reading read(DataTable table, Request request) {
        Choice choice = Choice.of(table, request);
        return new LogReader(table, request, choice.column()).read(choice.layout());
    }

    private Reading read(Layout layout) {
        FailureLog log =
                switch (layout) {
                    case INTERVALS -> intervals();
                    case TIMES -> times();
                    case COUNTS -> counts(false);
                    case CUMULATIVE_COUNTS -> counts(true);
                    case DATES -> dates();
                };
        if (calendar.isEmpty() && request.isGiven(LogParameters.START)) {
            throw new InputException(
                    request.problem(LogParameters.START, "The log has no dates.", "Leave 'start' out."));
        }
        if (!log.grouped() && request.isGiven(LogParameters.PERIOD_COLUMN)) {
            throw new InputException(request.problem(
                    LogParameters.PERIOD_COLUMN,
                    "The log has no periods.",
                    "Leave 'period-column' out, or set 'layout' to counts."));
        }
        Headings.layout(column)
                .filter(named -> named != layout && named != Layout.COUNTS && named != Layout.TIMES)
                .ifPresent(named -> notes.add(new Note(
                        true,
                        "The heading " + Words.quote(column.heading()) + " suggests " + named.meaning()
                                + ", but 'layout' says otherwise.")));
        TimeScale scale = calendar.map(Calendar::scale).orElse(request.timeScale());
        List<Note> all = new ArrayList<>(column.notes());
        all.set(
                0,
                new Note(
                        false,
                        all.getFirst().text() + " They are taken as " + layout.meaning() + ": "
                                + Words.count((long) log.failures(), "failure") + " in " + Words.time(log.end(), scale)
                                + "."));
        all.addAll(notes);
        return new Reading(log, scale, all);
    }

    private FailureLog intervals() {
        double[] numbers = column.numbers(Range.closed(-TIME.max(), TIME.max()));
        int size = numbers.length - (numbers[numbers.length - 1] < 0 ? 1 : 0);
        require(
                size,
                i -> numbers[i] >= 0,
                i -> "The interval " + Numbers.exact(numbers[i]) + " is negative.",
                "Only the last may be, for the time without failure at the end.");
        double[] times = FailureLog.runningSum(Arrays.copyOf(numbers, size));
        double last = size == 0 ? 0 : times[size - 1];
        if (size == numbers.length) {
            warnOfTotal(numbers);
            return FailureLog.ofTimes(times, end(last));
        }
        notes.add(new Note(
                false,
                request.isGiven(LogParameters.END)
                        ? "The negative last entry is no failure, and 'end' takes its place as the end of observation."
                        : "The negative last entry is the time without failure at the end."));
        return FailureLog.ofTimes(times, request.isGiven(LogParameters.END) ? end(last) : last - numbers[size]);
    }

    private FailureLog times() {
        double[] times = column.numbers(TIME);
        boolean newestFirst = times[0] > times[times.length - 1];
        require(
                times.length,
                i -> i == 0 || (newestFirst ? times[i] <= times[i - 1] : times[i] >= times[i - 1]),
                i -> "The time " + Numbers.exact(times[i]) + " is out of order after " + Numbers.exact(times[i - 1])
                        + ".",
                "Sort the rows, or set 'layout' to intervals if these are times between failures.");
        Arrays.sort(times);
        return FailureLog.ofTimes(times, end(times[times.length - 1]));
    }

    private FailureLog dates() {
        List<LocalDateTime> dates = column.dates().stream().sorted().toList();
        Calendar days = Calendar.of(dates, request);
        calendar = Optional.of(days);
        if (!column.holdsDates()) {
            notes.add(new Note(
                    false,
                    "The numbers stand for the dates from " + Calendar.format(dates.getFirst()) + " to "
                            + Calendar.format(dates.getLast()) + "."));
        }
        notes.add(
                new Note(
                        false,
                        "Times are in " + days.scale().plural() + " since " + Calendar.format(days.start())
                                + (request.isGiven(LogParameters.START)
                                        ? "."
                                        : ", one typical gap before the first failure. Set 'start' if you know when testing began.")));
        return FailureLog.ofTimes(dates.stream().mapToDouble(days::time).toArray(), end(days.time(dates.getLast())));
    }

    private FailureLog counts(boolean cumulative) {
        double[] numbers = column.numbers(COUNT);
        require(
                numbers.length,
                i -> numbers[i] == Math.rint(numbers[i]),
                i -> "The count " + Numbers.exact(numbers[i]) + " is not a whole number.",
                "Give whole numbers, or set 'layout' to intervals or times.");
        Periods periods = Periods.of(table, column, request, notes);
        calendar = periods.calendar();
        int size = numbers.length;
        double[] counts = new double[size];
        for (int i = 0; i < size; i++) {
            counts[i] = numbers[periods.row(i)] - (cumulative && i > 0 ? numbers[periods.row(i - 1)] : 0);
        }
        require(
                size,
                row -> counts[periods.row(row)] >= 0,
                row -> "The running total falls to " + Numbers.exact(numbers[row]) + ".",
                "Mend it, or set 'layout' to counts if these are failures per period.");
        if (!cumulative) {
            warnOfTotal(numbers);
        }
        double[] ends = periods.ends();
        int first = ends[0] == 0 ? 1 : 0; // a row for the start itself
        require(
                first,
                i -> counts[i] == 0 && size > 1,
                i -> "The first period ends at 0, and so has no length.",
                "Give the end of each period, not its start.");
        double end = end(ends[size - 1]);
        int last = end > ends[size - 1] * (1 + ROUNDING) ? size + 1 : size;
        double[] allEnds = Arrays.copyOfRange(ends, first, last);
        allEnds[allEnds.length - 1] = last > size ? end : ends[size - 1];
        return FailureLog.ofCounts(allEnds, Arrays.copyOfRange(counts, first, last));
    }

    private double end(double last) {
        double end = request.find(LogParameters.END)
                .map(moment -> switch (moment) {
                    case LogParameters.Moment.Elapsed elapsed -> elapsed.time();
                    case LogParameters.Moment.Date date ->
                        calendar.orElseThrow(() -> new InputException(request.problem(
                                        LogParameters.END, "The log has no dates.", "Give the time since the start.")))
                                .end(date);
                })
                .orElse(last);
        if (end < last * (1 - ROUNDING)) {
            throw new InputException(request.problem(
                    LogParameters.END,
                    "Observation ends at " + Numbers.format(end, 10) + ", before the last entry at "
                            + Numbers.format(last, 10) + ".",
                    "Give the whole time since the start, in the unit of the log."));
        }
        return Math.max(end, last);
    }

    private void warnOfTotal(double[] numbers) {
        double last = numbers[numbers.length - 1];
        if (numbers.length > 5 && last > 5 && Math.abs(Arrays.stream(numbers).sum() - 2 * last) <= ROUNDING * last) {
            notes.add(new Note(
                    true,
                    "The last entry, " + Numbers.exact(last)
                            + ", is the sum of all others. It was read as data; delete it if it is a total."));
        }
    }

    private void require(int size, IntPredicate sound, IntFunction<String> cause, String remedy) {
        Problems problems = new Problems();
        IntStream.range(0, size)
                .filter(sound.negate())
                .limit(10)
                .forEach(i -> problems.add(column.problem(i, cause.apply(i), remedy)));
        problems.throwIfAny();
    }
}
