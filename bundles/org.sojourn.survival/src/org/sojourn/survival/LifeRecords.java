package org.sojourn.survival;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Range;
import org.sojourn.core.input.Request;
import org.sojourn.core.result.Note;
import org.sojourn.core.text.TimeScale;
import org.sojourn.core.text.Words;
import org.sojourn.data.DataColumn;
import org.sojourn.data.DataParameters;
import org.sojourn.data.DataTable;
import org.sojourn.survival.LifeColumns.Role;
import org.sojourn.survival.Lifetimes.Life;
import org.sojourn.survival.Statuses.Status;

/**
 * The lifetimes in a table, with a row for each unit or group of units. A model that reads them declares
 * {@link LifeParameters#ALL}. Every fault, and every doubt about what a column means, is an {@link InputException}.
 *
 * @since 1.1
 */
public final class LifeRecords {
    private static final double NEVER = Double.POSITIVE_INFINITY;

    private final DataTable table;
    private final Request request;
    private final LifeColumns columns;
    private final Ages ages;
    private final List<Note> remarks = new ArrayList<>();
    private final List<Life> lives = new ArrayList<>();
    private final int[] rows;
    private final Lifetimes lifetimes;

    private LifeRecords(DataTable table, Request request) {
        this.table = table;
        this.request = request;
        columns = new LifeColumns(table);
        if (columns.needsAges() && !(columns.has(Role.FAILURES) && columns.has(Role.SUSPENSIONS))) {
            throw new InputException(request.problem(
                    LifeParameters.COLUMNS,
                    "No column of the table is known to hold the ages of the units.",
                    "Set 'columns.time', or 'lower' and 'upper' there, or for dates 'installed' and 'removed'. The table has "
                            + table.columns().stream()
                                    .limit(20)
                                    .map(column -> Words.quote(column.label()))
                                    .collect(Collectors.joining(", "))
                            + "."));
        }
        if (request.isGiven(LifeParameters.FAILED) && !columns.has(Role.STATUS)) {
            throw new InputException(request.problem(
                    LifeParameters.FAILED,
                    "No column of the table is known to hold the status.",
                    "Set 'columns.status'."));
        }
        ages = new Ages(table, columns, request, remarks);
        rows = new int[2 * table.rows()];
        if (columns.needsAges()) {
            readSideBySide();
        } else if (columns.has(Role.TIME) && columns.used().size() == 1 && !columns.hasMarks()) {
            // A plain list of times may end above the last row of its table.
            DataColumn column = columns.used().getFirst();
            double[] times = ages.of(column, true);
            Ages.require(
                    column, row -> row >= column.size() || !Double.isNaN(times[row]), "has no entry.", Ages.GIVE_AGE);
            IntStream.range(0, column.size()).forEach(row -> add(row, times[row], times[row], 1, 0));
        } else {
            readRows();
        }
        lifetimes = new Lifetimes(lives);
        if (lifetimes.longest() == 0) {
            throw new InputException(columns.used()
                    .getFirst()
                    .problem(
                            0,
                            lives.isEmpty() ? "All counts are 0." : "All observed times are 0.",
                            "Give the times for which the units ran."));
        }
    }

    /** Reads a table. The request may also have {@link DataParameters#COLUMN}, for the column of ages. */
    public static LifeRecords read(DataTable table, Request request) {
        return new LifeRecords(table, request);
    }

    /** In the {@link #scale}. */
    public Lifetimes lifetimes() {
        return lifetimes;
    }

    /** The study's unit of time, or else that of the records. */
    public TimeScale scale() {
        return ages.scale();
    }

    /** The column that says how each unit failed. */
    public Optional<DataColumn> modes() {
        return columns.get(Role.MODE);
    }

    /** What a column of the table holds for each of the lives. Texts that differ only in letter case are spelt alike. */
    public List<String> labels(DataColumn column) {
        List<String> texts = column.texts();
        Map<String, String> spellings = new HashMap<>();
        UnaryOperator<String> first = text -> spellings.computeIfAbsent(text.toLowerCase(Locale.ROOT), key -> text);
        return IntStream.range(0, lives.size())
                .mapToObj(i -> first.apply(texts.get(rows[i])))
                .toList();
    }

    /** What was read and what was not, given the other columns that the model uses. The first note has the counts. */
    public List<Note> notes(List<DataColumn> alsoUsed) {
        List<DataColumn> used = new ArrayList<>(columns.used());
        modes().ifPresent(used::remove);
        used.addAll(alsoUsed);
        used.removeIf(column -> column.size() == 0);
        List<Note> notes = new ArrayList<>(table.notes(used));
        notes.set(
                0,
                new Note(
                        false,
                        notes.getFirst().text() + " They hold " + Words.count((long) lifetimes.failures(), "failure")
                                + " and " + Words.count((long) lifetimes.suspensions(), "suspension") + "."));
        notes.addAll(remarks);
        notes.addAll(new LifeDoubts(table, columns, lifetimes).find(request));
        return notes;
    }

    private void readSideBySide() {
        double[] failures = ages.of(columns.get(Role.FAILURES).orElseThrow(), true);
        double[] suspensions = ages.of(columns.get(Role.SUSPENSIONS).orElseThrow(), true);
        double[] counts = counts(Role.COUNT, 1);
        for (int row = 0; row < table.rows(); row++) {
            add(row, failures[row], failures[row], Double.isNaN(failures[row]) ? 0 : counts[row], 0);
            add(row, suspensions[row], NEVER, Double.isNaN(suspensions[row]) ? 0 : counts[row], 0);
        }
    }

    private void readRows() {
        DataColumn main = columns.get(Role.UPPER)
                .or(() -> columns.get(Role.TIME))
                .or(() -> columns.get(Role.INSTALLED))
                .orElseThrow();
        boolean between = columns.has(Role.LOWER);
        double[] upper =
                columns.has(Role.UPPER) || columns.has(Role.TIME) ? ages.of(main, between) : ages.sinceInstallation();
        double[] lower = between ? ages.of(columns.get(Role.LOWER).orElseThrow(), true) : upper;
        Status[] statuses = statuses(upper);
        IntToDoubleFunction entries = ages.entries();
        Ages.require(
                main,
                row -> !Double.isNaN(lower[row]) || !Double.isNaN(upper[row]),
                "has no entry, and nor has the lower end.",
                "Give one, or delete the row.");
        Ages.require(
                main,
                row -> !(upper[row] < lower[row]),
                "is below the lower end.",
                "Leave it empty for a unit that still works.");
        Ages.require(
                main,
                row -> statuses[row] == Status.SUSPENDED || !Double.isNaN(upper[row]),
                "has no entry for a unit that failed.",
                "Give the age by which it had failed.");
        Ages.require(
                main,
                row -> between || statuses[row] != Status.FAILED_BETWEEN,
                "has only one end of an interval.",
                "Set 'columns.lower' and 'columns.upper'.");
        Ages.require(
                main,
                row -> entries.applyAsDouble(row) <= (Double.isNaN(upper[row]) ? lower[row] : upper[row]),
                "gives a life that ends before its entry into the records.",
                "Both count from when the unit was new. Mend one, or delete the row.");
        double[] counts = counts(columns.has(Role.FAILURES) ? Role.FAILURES : Role.COUNT, 1);
        double[] suspensions = counts(Role.SUSPENSIONS, 0);
        for (int row = 0; row < upper.length; row++) {
            double entry = entries.applyAsDouble(row);
            boolean suspended = statuses[row] == Status.SUSPENDED;
            // Without a status to say "failed at this age", an empty lower end is one of 0.
            double from = !Double.isNaN(lower[row]) && statuses[row] != Status.FAILED_BEFORE
                    ? lower[row]
                    : statuses[row] == Status.FAILED && columns.has(Role.STATUS) ? upper[row] : 0;
            double last = Double.isNaN(upper[row]) ? from : upper[row];
            add(row, suspended ? last : Math.max(from, entry), suspended ? NEVER : upper[row], counts[row], entry);
            add(row, last, NEVER, suspensions[row], entry);
        }
    }

    private Status[] statuses(double[] upper) {
        IntPredicate open =
                columns.has(Role.UPPER) || columns.has(Role.TIME) ? row -> Double.isNaN(upper[row]) : ages.unremoved();
        Status[] statuses = columns.get(Role.STATUS)
                .map(column ->
                        Statuses.read(column, modes().filter(column::equals).isPresent(), open, request, remarks))
                .orElseGet(() -> IntStream.range(0, upper.length)
                        .mapToObj(row -> open.test(row) ? Status.SUSPENDED : Status.FAILED)
                        .toArray(Status[]::new));
        if (columns.hasMarks()) {
            DataColumn times = columns.get(Role.TIME).orElseThrow();
            Ages.require(
                    times,
                    row -> !times.isLowerBound(row) || !columns.has(Role.STATUS) || statuses[row] == Status.SUSPENDED,
                    "marks a suspension where the status says that the unit failed.",
                    "Mend one of them.");
            Arrays.setAll(statuses, row -> times.isLowerBound(row) ? Status.SUSPENDED : statuses[row]);
            remarks.add(new Note(false, "An age such as 508+ or >508 is that of a suspension."));
        }
        columns.get(Role.REMOVED)
                .ifPresent(removed -> Ages.require(
                        removed,
                        row -> !open.test(row) || statuses[row] == Status.SUSPENDED,
                        "has no date for a unit that failed.",
                        "Give it, or delete the row."));
        return statuses;
    }

    private double[] counts(Role role, double otherwise) {
        double[] counts = new double[table.rows()];
        Arrays.fill(counts, otherwise);
        columns.get(role).ifPresent(column -> {
            double[] numbers = column.withBlanks().numbers(Range.closed(0, 1e12));
            Arrays.setAll(counts, row -> role != Role.COUNT && Double.isNaN(numbers[row]) ? 0 : numbers[row]);
            Ages.require(
                    column,
                    row -> counts[row] == Math.rint(counts[row]),
                    "has no whole number of units.",
                    "Give one, or set 'columns." + Words.name(role) + "' to none.");
        });
        return counts;
    }

    private void add(int row, double lower, double upper, double count, double entry) {
        if (count > 0) {
            rows[lives.size()] = row;
            lives.add(new Life(lower, upper, count, entry));
        }
    }
}
