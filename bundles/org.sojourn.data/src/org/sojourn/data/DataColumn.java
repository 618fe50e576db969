package org.sojourn.data;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Location;
import org.sojourn.core.input.Problem;
import org.sojourn.core.input.Problems;
import org.sojourn.core.input.Range;
import org.sojourn.core.result.Note;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.Words;
import org.sojourn.data.internal.Body;
import org.sojourn.data.internal.Cell;
import org.sojourn.data.internal.DateOrder;
import org.sojourn.data.internal.Dates;
import org.sojourn.data.internal.DecimalMark;
import org.sojourn.data.internal.Settings;

/** One column of a {@link DataTable}. Its entries are counted from 0, and end with its last cell that is not empty. */
public final class DataColumn {
    private static final int SAMPLE = 200;

    private final Body body;
    private final int index;
    private final Settings settings;
    private final List<Cell> cells;
    private DecimalMark mark;
    private List<LocalDateTime> dates;
    private boolean mixedZones;

    DataColumn(Body body, int index, Settings settings) {
        this.body = body;
        this.index = index;
        this.settings = settings;
        int size = body.rows().size();
        while (size > 0 && body.rows().get(size - 1).cell(index).isEmpty()) {
            size--;
        }
        cells = body.cells(index).limit(size).toList();
    }

    /** The text above the column, or empty. */
    public String heading() {
        return body.heading(index);
    }

    /** The heading, or the column's number where it has none: what {@code column} takes. */
    public String label() {
        return heading().isEmpty() ? Integer.toString(index + 1) : heading();
    }

    /** The place in the table, from 0. */
    public int index() {
        return index;
    }

    /** The number of entries. */
    public int size() {
        return cells.size();
    }

    /** Whether most cells are numbers. */
    public boolean holdsNumbers() {
        return mostly(Cell::isNumber);
    }

    /** Whether most cells are dates. */
    public boolean holdsDates() {
        return mostly(Cell::isDate);
    }

    /** Whether the column only numbers the rows, from 0 or 1. */
    public boolean countsRows() {
        return Cell.countUp(cells);
    }

    /** The entries. Each cell that is no number in {@code range} is a problem with its row. */
    public double[] numbers(Range range) {
        requireEntries();
        if (mark == null) {
            mark = DecimalMark.of(cells, body, settings, this::location);
        }
        double[] numbers = new double[size()];
        Problems problems = new Problems();
        for (int i = 0; i < numbers.length; i++) {
            Cell cell = cells.get(i);
            numbers[i] = mark.read(cell);
            if (Double.isNaN(numbers[i])) {
                problems.add(problem(i, mark.fault(cell, where()), "Write a number there, or delete the row."));
            } else if (!range.contains(numbers[i])) {
                problems.add(problem(i, cell.text() + where() + " is out of range.", "Give " + range.describe() + "."));
            }
        }
        problems.throwIfAny();
        return numbers;
    }

    /**
     * The entries as dates; those with an offset are turned to UTC. Numbers are taken as a spreadsheet's serial days or
     * as Unix time, by their size. Each cell that is no date is a problem with its row.
     */
    public List<LocalDateTime> dates() {
        if (dates == null) {
            dates = List.copyOf(readDates());
        }
        return dates;
    }

    private List<LocalDateTime> readDates() {
        requireEntries();
        if (holdsNumbers()) {
            double[] numbers = numbers(Range.ANY);
            return collectDates(i -> Dates.ofNumber(numbers[i]));
        }
        List<Optional<Dates.Written>> written =
                cells.stream().map(cell -> Dates.parse(cell.text())).toList();
        mixedZones = written.stream()
                        .flatMap(Optional::stream)
                        .map(date -> date.offset().isPresent())
                        .distinct()
                        .count()
                > 1;
        DateOrder order = DateOrder.of(written, settings, this::location);
        return collectDates(i -> written.get(i).flatMap(date -> date.in(order)));
    }

    /** Where an entry stands. */
    public Location location(int entry) {
        return body.location(body.rows().get(entry));
    }

    /** A problem with an entry. */
    public Problem problem(int entry, String cause, String remedy) {
        return new Problem(location(entry), "", cause, remedy);
    }

    /** What was read, for the result. The first note has the sheet, column, rows and span; the others, what was passed over. */
    public List<Note> notes() {
        List<Note> notes = new ArrayList<>();
        List<Note> doubts = new ArrayList<>();
        String what;
        if (holdsDates()) {
            what = Words.count(size(), "date") + " from " + Dates.format(Collections.min(dates())) + " to "
                    + Dates.format(Collections.max(dates()));
            if (mixedZones) {
                doubts.add(new Note(true, "Only some dates name a time zone. The others were taken as UTC."));
            }
        } else {
            DoubleSummaryStatistics all = Arrays.stream(numbers(Range.ANY)).summaryStatistics();
            what = Words.count(size(), "number") + " between " + Numbers.format(all.getMin(), 10) + " and "
                    + Numbers.format(all.getMax(), 10);
        }
        String column = heading().isEmpty() && body.width() == 1
                ? ""
                : "column " + (heading().isEmpty() ? label() : Words.quote(heading()));
        notes.add(new Note(false, "Read " + what + " in " + body.describe(column, size()) + "."));
        if (size() < body.rows().size()) {
            doubts.add(new Note(
                    true,
                    "The column is empty in the last " + Words.count(body.rows().size() - size(), "row")
                            + " of the table, from row "
                            + body.rows().get(size()).line() + " on."));
        }
        notes.addAll(body.notes());
        notes.addAll(doubts);
        return notes;
    }

    private List<LocalDateTime> collectDates(IntFunction<Optional<LocalDateTime>> read) {
        List<LocalDateTime> found = new ArrayList<>();
        Problems problems = new Problems();
        for (int i = 0; i < size(); i++) {
            Optional<LocalDateTime> date = read.apply(i);
            date.ifPresent(found::add);
            if (date.isEmpty()) {
                problems.add(problem(
                        i,
                        cells.get(i).fault(where(), "a date"),
                        "Write a date such as 2025-03-14 09:30 there, or delete the row."));
            }
        }
        problems.throwIfAny();
        return found;
    }

    private String where() {
        return body.width() == 1 ? "" : " in column " + Words.quote(label());
    }

    private void requireEntries() {
        if (cells.isEmpty()) {
            throw new InputException(
                    body.location(),
                    "The column " + Words.quote(label()) + " is empty.",
                    "Set 'column' to one that holds data.");
        }
    }

    private boolean mostly(Predicate<Cell> test) {
        List<Cell> sample =
                cells.stream().filter(cell -> !cell.isEmpty()).limit(SAMPLE).toList();
        return !sample.isEmpty() && 2 * sample.stream().filter(test).count() >= sample.size();
    }
}
