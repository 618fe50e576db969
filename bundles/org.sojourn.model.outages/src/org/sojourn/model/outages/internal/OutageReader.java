package org.sojourn.model.outages.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Problems;
import org.sojourn.core.input.Range;
import org.sojourn.core.input.Request;
import org.sojourn.core.result.Note;
import org.sojourn.core.text.TimeScale;
import org.sojourn.core.text.Words;
import org.sojourn.data.DataColumn;
import org.sojourn.data.DataParameters;
import org.sojourn.data.DataTable;

/** Turns a table into an outage log, and says how. */
final class OutageReader {

    /** Databases write the year 9999 for an end that has not come. This is the year 3000. */
    private static final double NEVER = 3.25e10;

    /** Others write their first day: 1970-01-01, or a spreadsheet's, which lies before this. */
    private static final double EARLY_1900 = -2.2e9;

    private final DataTable table;
    private final Request request;
    private final OutageColumns columns;
    private final boolean dated;
    private final List<DataColumn> used = new ArrayList<>();
    private final List<Note> notes = new ArrayList<>();
    private final DataColumn first;

    private OutageReader(DataTable table, Request request) {
        this.table = table;
        this.request = request;
        columns = OutageColumns.of(table, request);
        first = columns.day()
                .map(day -> day.at(columns.start()))
                .orElse(columns.start())
                .withBlanks();
        dated = OutageColumns.isDated(first);
    }

    static OutageLog read(DataTable table, Request request) {
        return new OutageReader(table, request).read();
    }

    private OutageLog read() {
        if (dated && request.units().scaleOr(TimeScale.HOURS).seconds().isEmpty()) {
            throw new InputException(request.problem(
                    Request.TIME_UNIT,
                    "Dates cannot be turned into "
                            + Words.quote(request.timeScale().name()) + ".",
                    "Give one of seconds, minutes, hours, days, weeks, months and years."));
        }
        double[] starts = clock(first);
        require(
                row -> !Double.isNaN(starts[row]),
                "The outage has no start.",
                "Give it one, or leave the row out with 'where'.");
        double[] ends = ends(starts);
        require(
                row -> ends[row] >= starts[row],
                "The outage ends before it starts.",
                starts.length > 1 && count(row -> ends[row] < starts[row]) == starts.length
                        ? "So do all: set 'columns.start' to when they began, and 'columns.end' to when they were over."
                        : "Mend its dates, or leave the row out with 'where'.");
        columns.rivalStart(table)
                .filter(rival ->
                        !request.find(OutageParameters.COLUMNS).orElse(Map.of()).containsKey("start"))
                .ifPresent(rival -> notes.add(new Note(
                        true,
                        "The outages were taken to begin at "
                                + Words.quote(columns.start().label()) + ", not at " + Words.quote(rival.label())
                                + ". Set 'columns.start' to settle that.")));
        Window window = Window.of(request, starts, ends, dated, notes);
        describe(starts, ends, window);
        Optional<DataColumn> by = table.namedBy(OutageParameters.BY);
        Optional<DataColumn> cause = table.find(
                        OutageParameters.COLUMNS,
                        "cause",
                        c -> c == likelyCause().orElse(null))
                .or(() -> by);
        Stream.of(by, cause).flatMap(Optional::stream).forEach(used::add);
        return new OutageLog(starts, ends, window, by, cause, () -> Stream.of(
                        table.notes(used).stream(),
                        notes.stream(),
                        PlannedWork.warning(table, row -> window.overlaps(starts[row], ends[row])).stream())
                .flatMap(some -> some)
                .toList());
    }

    private Optional<DataColumn> likelyCause() {
        return table.columns().stream()
                .filter(c -> c.isHeaded(
                                "(?:(?:root|failure|fault|downtime|outage|stop) )?(?:cause|reason|ursache|grund|causa)(?: code| category)?|failure mode")
                        && c.size() > 0)
                .findFirst();
    }

    private double[] clock(DataColumn column) {
        used.add(column);
        return dated ? column.instants() : column.times(Range.NON_NEGATIVE, table.scale(column));
    }

    /** An end is taken before a duration, unless it is known only to the day. */
    private double[] ends(double[] starts) {
        boolean days = dated && first.holdsWholeDays();
        Optional<DataColumn> last =
                columns.end().filter(column -> column.size() > 0).map(this::completed);
        Optional<double[]> ends = last.map(column -> endsIn(column, starts));
        boolean endDays = dated && last.filter(DataColumn::holdsWholeDays).isPresent();
        boolean byDuration = columns.duration().isPresent() && (ends.isEmpty() || days || endDays);
        Optional<double[]> durations =
                columns.duration().flatMap(column -> byDuration ? durations(column, true) : check(column));
        if (days && byDuration) {
            spreadOverDays(starts, durations.orElseThrow());
        } else if (days && endDays) {
            notes.add(new Note(
                    true,
                    "The dates have no time of day, so an outage that ends on the day it began counts no downtime."));
        } else if (days || endDays && !byDuration) {
            notes.add(new Note(
                    true,
                    "The " + (days ? "starts" : "ends")
                            + " have no time of day, and were taken at the midnight with which"
                            + " their day begins. That may move the downtime by a day for each outage."));
        }
        if (!byDuration && ends.isPresent() && durations.isPresent()) {
            compare(starts, ends.get(), durations.get());
        }
        return IntStream.range(0, starts.length)
                .mapToDouble(row -> {
                    double written = ends.isPresent() ? ends.get()[row] : Double.NaN;
                    double summed =
                            durations.isPresent() ? starts[row] + durations.get()[row] : Double.NaN;
                    double end = Double.isNaN(written) || byDuration && !Double.isNaN(summed) ? summed : written;
                    return Double.isNaN(end) || dated && end > NEVER ? Double.POSITIVE_INFINITY : end;
                })
                .toArray();
    }

    private boolean isTimeOfDay(DataColumn end) {
        return dated && !OutageColumns.isDated(end) && end.holdsTimesOfDay();
    }

    /** The column of ends, with the day of the start where it has none. */
    private DataColumn completed(DataColumn end) {
        return isTimeOfDay(end)
                ? columns.day().orElse(columns.start()).withBlanks().at(end.withOpenEnds())
                : end.withOpenEnds();
    }

    /** In "10:00 to 11:30 PST" the zone is that of both. This moves {@code starts} where only the end names one. */
    private double[] endsIn(DataColumn last, double[] starts) {
        if (!dated) {
            return clock(last);
        }
        DataColumn written = columns.end().orElseThrow();
        used.add(isTimeOfDay(written) ? written : last);
        double[] ends = last.instants();
        int shared = 0;
        for (int row = 0; row < ends.length; row++) {
            double atStart = first.zoneOffset(row);
            double atEnd = last.zoneOffset(row);
            if ((Math.abs(ends[row]) < Window.DAY || ends[row] < EARLY_1900) && starts[row] > 365 * Window.DAY) {
                ends[row] = Double.NaN;
            } else if (Double.isNaN(atStart) != Double.isNaN(atEnd) && !Double.isNaN(ends[row])) {
                starts[row] -= Double.isNaN(atStart) ? atEnd : 0;
                ends[row] -= Double.isNaN(atEnd) ? atStart : 0;
                shared++;
            }
        }
        if (request.isGiven(DataParameters.TIME_ZONE)
                && 2 * count(row -> Math.abs(first.zoneOffset(row) - last.zoneOffset(row)) > 0) > ends.length) {
            notes.add(
                    new Note(
                            true,
                            "Most starts and ends lie in different time zones, since 'time-zone' holds only where none is named."));
        }
        if (shared > 0) {
            notes.add(new Note(false, "Where only the start or the end names a time zone, it was taken for both."));
        }
        return isTimeOfDay(written) ? overnight(starts, ends) : ends;
    }

    /** A time of day that lies before the start is one of the next day. */
    private double[] overnight(double[] starts, double[] ends) {
        long overnight = count(row -> ends[row] < starts[row]);
        if (overnight > 0) {
            notes.add(new Note(
                    false,
                    Words.count(overnight, "outage")
                            + " ended at an earlier time of day than the start, and so on the next day."));
        }
        return IntStream.range(0, ends.length)
                .mapToDouble(row -> ends[row] + (ends[row] < starts[row] ? Window.DAY : 0))
                .toArray();
    }

    /** Durations that only check the ends do no harm if they cannot be read. They are then named as not used. */
    private Optional<double[]> check(DataColumn durations) {
        try {
            return durations(durations, false);
        } catch (InputException e) {
            used.removeIf(column -> column.index() == durations.index());
            return Optional.empty();
        }
    }

    private Optional<double[]> durations(DataColumn column, boolean needed) {
        Optional<TimeScale> given = request.find(OutageParameters.DURATION_UNIT);
        DataColumn open = column.withOpenEnds();
        if (column.timeUnit().isPresent() || !dated && given.isEmpty()) {
            used.add(open);
            return Optional.of(onClock(open.times(Range.NON_NEGATIVE, table.scale(column))));
        }
        if (given.isEmpty() && !needed) {
            return Optional.empty();
        }
        if (given.isEmpty() && !request.isGiven(Request.TIME_UNIT)) {
            throw new InputException(request.problem(
                    OutageParameters.DURATION_UNIT,
                    "Nothing says in which unit the column " + Words.quote(column.label()) + " counts.",
                    "Set 'duration-unit', such as to minutes."));
        }
        if (given.isEmpty()) {
            notes.add(new Note(
                    true,
                    "The column " + Words.quote(column.label()) + " names no unit, and was taken in "
                            + request.timeScale().plural() + ". Set 'duration-unit' to settle that."));
        }
        used.add(open);
        TimeScale unit = given.orElse(request.timeScale());
        double factor = unit.seconds().orElseThrow()
                / (dated
                        ? 1
                        : request.units()
                                .scaleOr(unit)
                                .seconds()
                                .orElse(unit.seconds().orElseThrow()));
        return Optional.of(Arrays.stream(open.numbers(Range.NON_NEGATIVE))
                .map(x -> x * factor)
                .toArray());
    }

    /** Times in the study's unit as stretches of the log's clock. */
    private double[] onClock(double[] times) {
        double seconds = request.timeScale().seconds().orElse(1);
        return dated
                ? Arrays.stream(times)
                        .map(time -> Math.rint(time * seconds * 1e6) / 1e6)
                        .toArray()
                : times;
    }

    /** Durations may be rounded to a minute or a tenth of an hour, and by a tenth of themselves. */
    private void compare(double[] starts, double[] ends, double[] durations) {
        IntPredicate differs =
                row -> Math.abs(ends[row] - starts[row] - durations[row]) > (dated ? 360 : 0) + 0.1 * durations[row];
        IntStream.range(0, starts.length)
                .filter(differs)
                .findFirst()
                .ifPresent(row -> notes.add(new Note(
                        true,
                        "The column "
                                + Words.quote(columns.duration().orElseThrow().label())
                                + " disagrees with start and end in "
                                + Words.count(count(differs), "row") + ", first in row "
                                + first.location(row).line()
                                + ". Start and end were taken; set 'columns.end' to none to take the durations.")));
    }

    /** At midnight, the outages of one day would all overlap. They are laid one after another instead, evenly apart. */
    private void spreadOverDays(double[] starts, double[] durations) {
        Map<Double, List<Integer>> days = new HashMap<>();
        IntStream.range(0, starts.length).forEach(row -> days.computeIfAbsent(starts[row], day -> new ArrayList<>())
                .add(row));
        days.forEach((midnight, rows) -> {
            double total = rows.stream()
                    .mapToDouble(row -> durations[row])
                    .filter(Double::isFinite)
                    .sum();
            double gap = Math.max(1, Math.floor((Window.DAY - total) / (rows.size() + 1)));
            double at = midnight;
            for (int row : rows) {
                starts[row] = at + gap;
                at = starts[row] + (Double.isNaN(durations[row]) ? 0 : durations[row]);
            }
        });
        notes.add(new Note(
                days.size() < starts.length,
                "The dates have no time of day, so the outages of one day were taken not to overlap."));
    }

    private void describe(double[] starts, double[] ends, Window window) {
        IntPredicate inside = row -> window.overlaps(starts[row], ends[row]);
        long outside = count(inside.negate());
        if (outside > 0) {
            notes.add(new Note(
                    outside == starts.length,
                    "Left out " + Words.count(outside, "row") + " outside the time observed."));
        }
        long instant = count(inside.and(row -> ends[row] == starts[row]));
        if (instant > 0) {
            notes.add(new Note(
                    4 * instant > starts.length - outside,
                    "A row of no duration counts as an outage without downtime. The log has " + instant + "."));
        }
        IntPredicate open = inside.and(row -> Double.isInfinite(ends[row]));
        IntStream.range(0, starts.length)
                .filter(open)
                .reduce((a, b) -> starts[b] < starts[a] ? b : a)
                .ifPresent(row -> notes.add(new Note(
                        true,
                        "An outage without an end lasts until the end of observation. The log has " + count(open)
                                + "; the earliest, in row "
                                + first.location(row).line() + ", counts "
                                + window.words(window.time(window.end() - Math.max(window.start(), starts[row])))
                                + ". Give it its end if it is over.")));
    }

    private long count(IntPredicate test) {
        return IntStream.range(0, table.rows()).filter(test).count();
    }

    private void require(IntPredicate sound, String cause, String remedy) {
        Problems problems = new Problems();
        IntStream.range(0, table.rows())
                .filter(sound.negate())
                .limit(10)
                .forEach(row -> problems.add(first.problem(row, cause, remedy)));
        problems.throwIfAny();
    }
}
