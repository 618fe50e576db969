package org.sojourn.survival;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Problems;
import org.sojourn.core.input.Range;
import org.sojourn.core.input.Request;
import org.sojourn.core.input.Values;
import org.sojourn.core.result.Note;
import org.sojourn.core.text.TimeScale;
import org.sojourn.core.text.Words;
import org.sojourn.data.DataColumn;
import org.sojourn.data.DataTable;
import org.sojourn.data.Moment;
import org.sojourn.survival.LifeColumns.Role;

/** Reads the ages in a table of life records in one unit, be they given as such or as two dates. */
final class Ages {
    static final String GIVE_AGE =
            "Give the age, for a unit that still works too. If those stand in a column of their own, set 'columns.failures' and 'columns.suspensions'.";

    private static final Range AGE = Range.closed(0, 1e100);
    /** From 1901 to 2096, in seconds since 1970. */
    private static final Range REAL_DATES = Range.closed(-2.17e9, 4e9);

    private final LifeColumns columns;
    private final Values request;
    private final TimeScale scale;
    private final Optional<TimeScale> stated;

    Ages(DataTable table, LifeColumns columns, Request request, List<Note> notes) {
        this.columns = columns;
        this.request = request;
        DataColumn[] timed = (columns.needsAges()
                        ? Stream.of(Role.FAILURES, Role.SUSPENSIONS)
                        : Stream.of(Role.TIME, Role.UPPER, Role.LOWER, Role.ENTRY))
                .flatMap(role -> columns.get(role).stream())
                .toArray(DataColumn[]::new);
        stated = Stream.of(timed).flatMap(column -> column.timeUnit().stream()).findFirst();
        scale = columns.has(Role.INSTALLED) ? request.units().scaleOr(new TimeScale("days")) : table.scale(timed);
        for (Parameter<Moment> moment : List.of(LifeParameters.START, LifeParameters.END)) {
            if (request.isGiven(moment) && !columns.has(Role.INSTALLED)) {
                throw new InputException(request.problem(
                        moment,
                        "The records give ages, not dates.",
                        "Leave '" + moment.name() + "' out, or set 'columns.installed'."));
            }
        }
        if (columns.has(Role.INSTALLED) && scale.seconds().isEmpty()) {
            throw new InputException(request.problem(
                    Request.TIME_UNIT,
                    "Dates cannot be turned into " + Words.quote(scale.name()) + ".",
                    "Give one such as hours, days or years."));
        }
        Stream.of(timed)
                .filter(column -> column.mentions("\\w*cycles|miles|mileage|km|kilomet\\w+|distance|odometer")
                        && scale.seconds().isPresent())
                .forEach(column -> notes.add(new Note(
                        true,
                        "The column " + Words.quote(column.label()) + " seems to hold no times, but was taken in "
                                + scale.plural() + ". Set 'time-unit' to what it counts.")));
    }

    TimeScale scale() {
        return scale;
    }

    /** An age for each row, which may be NaN only with {@code blanks}. A column that states no unit has that of the others. */
    double[] of(DataColumn column, boolean blanks) {
        DataColumn whole = column.withOpenEnds();
        Optional<TimeScale> borrowed = stated.filter(
                unit -> column.timeUnit().isEmpty() && scale.seconds().isPresent());
        double factor = borrowed.map(
                        unit -> unit.seconds().orElseThrow() / scale.seconds().orElseThrow())
                .orElse(1.0);
        double[] ages = column.size() == 0
                ? DoubleStream.generate(() -> Double.NaN).limit(whole.size()).toArray()
                : Arrays.stream(whole.times(AGE, borrowed.orElse(scale)))
                        .map(age -> age * factor + 0.0)
                        .toArray();
        if (!blanks) {
            require(whole, row -> !Double.isNaN(ages[row]), "has no entry.", GIVE_AGE);
        }
        return ages;
    }

    /** The time from installation to removal, or to the end of the records where {@link #unremoved} holds. */
    double[] sinceInstallation() {
        DataColumn first = columns.get(Role.INSTALLED).orElseThrow().withBlanks();
        double[] from = first.instants();
        double[] to = removals();
        columns.get(Role.LAST_SEEN)
                .map(Ages::dates)
                .ifPresent(seen -> Arrays.setAll(to, row -> Double.isNaN(to[row]) ? seen[row] : to[row]));
        require(first, row -> !Double.isNaN(from[row]), "has no date.", "Give it, or delete the row.");
        double end = request.find(LifeParameters.END)
                .map(moment -> moment.instant(request) + (moment.isWholeDay() && !first.holdsWholeDays() ? 86_400 : 0))
                .orElse(Double.NaN);
        if (Double.isNaN(end) && Arrays.stream(to).anyMatch(Double::isNaN)) {
            throw new InputException(request.problem(
                    LifeParameters.END,
                    "Some units have no date of removal, so their age is not known.",
                    "Set 'end' to the date up to which they are known to have worked, such as that of the export."));
        }
        require(first, row -> !(to[row] < from[row]), "has a date after that of the removal.", "Mend one of them.");
        require(
                first,
                row -> !(from[row] > end || to[row] > end),
                "belongs to a row with a date after 'end'.",
                "Give a later 'end', or delete the row.");
        return IntStream.range(0, from.length)
                .mapToDouble(row -> inUnits((Double.isNaN(to[row]) ? end : to[row]) - from[row]))
                .toArray();
    }

    /** The rows without a date of removal. */
    IntPredicate unremoved() {
        double[] to = removals();
        return row -> Double.isNaN(to[row]);
    }

    /** The age at which each row's units came under observation. */
    IntToDoubleFunction entries() {
        Optional<double[]> given = columns.get(Role.ENTRY).map(column -> of(column, true));
        double[] entries = given.or(() -> request.find(LifeParameters.START)
                        .map(moment -> moment.instant(request))
                        .map(start -> Arrays.stream(columns.get(Role.INSTALLED)
                                        .orElseThrow()
                                        .withBlanks()
                                        .instants())
                                .map(installed -> inUnits(start - installed))
                                .toArray()))
                .orElse(new double[0]);
        return row -> row < entries.length && entries[row] > 0 ? entries[row] : 0;
    }

    /** Reports the first rows in which a column is not sound. */
    static void require(DataColumn column, IntPredicate sound, String predicate, String remedy) {
        DataColumn whole = column.withBlanks();
        Problems problems = new Problems();
        IntStream.range(0, whole.size())
                .filter(sound.negate())
                .limit(10)
                .forEach(row -> problems.add(
                        whole.problem(row, "The column " + Words.quote(column.label()) + " " + predicate, remedy)));
        problems.throwIfAny();
    }

    private double[] removals() {
        DataColumn installed = columns.get(Role.INSTALLED).orElseThrow();
        DataColumn removed = columns.get(Role.REMOVED)
                .orElseThrow(() -> new InputException(installed.problem(
                        0,
                        "There are dates of installation, but none of failure or removal.",
                        "Set 'columns.removed', or 'columns.time' to a column of ages.")));
        return removed.size() == 0
                ? DoubleStream.generate(() -> Double.NaN)
                        .limit(installed.withBlanks().size())
                        .toArray()
                : dates(removed);
    }

    /** Databases write "not yet" as a date such as 9999-12-31 or 1900-01-01. */
    private static double[] dates(DataColumn column) {
        return Arrays.stream(column.withOpenEnds().instants())
                .map(instant -> REAL_DATES.contains(instant) ? instant : Double.NaN)
                .toArray();
    }

    private double inUnits(double seconds) {
        return seconds / scale.seconds().orElseThrow();
    }
}
