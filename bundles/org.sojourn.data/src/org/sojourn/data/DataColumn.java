package org.sojourn.data;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sojourn.core.input.Location;
import org.sojourn.core.input.Problem;
import org.sojourn.core.input.Range;
import org.sojourn.core.result.Note;
import org.sojourn.core.text.TimeScale;
import org.sojourn.data.internal.Cell;
import org.sojourn.data.internal.Cells;
import org.sojourn.data.internal.Conversion;
import org.sojourn.data.internal.Dates;
import org.sojourn.data.internal.Instants;
import org.sojourn.data.internal.PeriodLabels;

/**
 * One column of a {@link DataTable}. Its entries are counted from 0, and end with its last cell that is not empty. Where
 * entries are read, each cell that does not fit is a problem with its row.
 */
public final class DataColumn {
    private final DataTable table;
    private final Cells cells;
    private final Optional<DataColumn> givenClock;
    private final ColumnContent content;
    private final Map<Cells, DataColumn> views = new IdentityHashMap<>();
    private Instants instants;

    DataColumn(DataTable table, Cells cells) {
        this(table, cells, Optional.empty(), new ColumnContent(cells));
    }

    private DataColumn(DataTable table, Cells cells, Optional<DataColumn> givenClock, ColumnContent content) {
        this.table = table;
        this.cells = cells;
        this.givenClock = givenClock;
        this.content = content;
    }

    /** The text above the column, or empty. */
    public String heading() {
        return cells.heading().text();
    }

    /** The heading, or the column's number where it has none: what {@code column} takes. */
    public String label() {
        return cells.label();
    }

    /**
     * The heading in lower case, without accents, brackets and a unit at its end: "time to failure" for
     * {@code Time_toFailure (h)}.
     *
     * @since 1.1
     */
    public String words() {
        return cells.heading().words();
    }

    /**
     * Whether the heading's {@link #words} match, with or without its unit and what it has in brackets.
     *
     * @since 1.1
     */
    public boolean isHeaded(String regex) {
        return cells.heading().is(regex);
    }

    /**
     * Whether some of the heading's words match.
     *
     * @since 1.1
     */
    public boolean mentions(String regex) {
        return cells.heading().mentions(regex);
    }

    /** The place in the table, from 0. */
    public int index() {
        return cells.index();
    }

    /** The number of entries. */
    public int size() {
        return cells.size();
    }

    /** Whether most cells are numbers. */
    public boolean holdsNumbers() {
        return content.holds(ColumnContent.Kind.NUMBERS);
    }

    /** Whether most cells are dates. */
    public boolean holdsDates() {
        return content.holds(ColumnContent.Kind.DATES);
    }

    /**
     * Whether the cells are numbers that {@link #instants} could take for dates of this century, under a heading that
     * names no unit. Only a heading can tell whether they are.
     *
     * @since 1.1
     */
    public boolean holdsDateNumbers() {
        return holdsNumbers()
                && cells.sample().stream()
                        .allMatch(
                                cell -> cell.text()
                                        .matches(
                                                "(?:3[6-9]|[45]\\d)\\d{3}(?:[.,]\\d+)?|20\\d{6}|1\\d{9}(?:\\d{3})?(?:\\.\\d+)?|1\\.\\d+e\\+?(?:9|12)"))
                && timeUnit()
                        .filter(unit -> cells.sample().getFirst().text().length() < 10 && !mentions("week|day|month"))
                        .isEmpty();
    }

    /**
     * Whether most cells are numbers, with or without a unit, or durations.
     *
     * @since 1.1
     */
    public boolean holdsAmounts() {
        return content.holds(ColumnContent.Kind.AMOUNTS);
    }

    /**
     * Whether most cells are such as 15:30, which may also be durations.
     *
     * @since 1.1
     */
    public boolean holdsTimesOfDay() {
        return content.holds(ColumnContent.Kind.TIMES_OF_DAY);
    }

    /**
     * Whether the cells are whole numbers from 0 that do not {@linkplain #identifiesRows identify rows}.
     *
     * @since 1.1
     */
    public boolean holdsCounts() {
        return content.holds(ColumnContent.Kind.WHOLE_NUMBERS) && !identifiesRows();
    }

    /** Whether the column only numbers the rows, from 0 or 1. */
    public boolean countsRows() {
        return Cell.countUp(cells);
    }

    /**
     * Whether it holds row numbers, ticket numbers or keys, by its heading and its values.
     *
     * @since 1.1
     */
    public boolean identifiesRows() {
        return content.identifiesRows();
    }

    /**
     * Whether the user has named it in {@link DataParameters#IGNORE_COLUMNS}. Such a column is never guessed.
     *
     * @since 1.1
     */
    public boolean isIgnored() {
        return table.ignores(this);
    }

    /**
     * This column with an entry for each row of the table. A cell that is empty, "-" or "n/a" then reads as NaN.
     *
     * @since 1.1
     */
    public DataColumn withBlanks() {
        return view(cells.withBlanks());
    }

    /**
     * As {@link #withBlanks}, for a column of ends: "Inf", "*", "open" and "ongoing" read as NaN too.
     *
     * @since 1.1
     */
    public DataColumn withOpenEnds() {
        return view(cells.withOpenEnds());
    }

    /**
     * This column with 508 in place of "508+" or ">508"; it is this very one if it has no such {@linkplain #isLowerBound bound}.
     *
     * @since 1.1
     */
    public DataColumn withoutBounds() {
        return cells.stream().anyMatch(Cell::isLowerBound) ? new DataColumn(table, cells.withoutBounds()) : this;
    }

    /**
     * Whether a row has such as "508+" or ">508".
     *
     * @since 1.1
     */
    public boolean isLowerBound(int row) {
        return cells.isLowerBound(row);
    }

    /**
     * These dates at the times of day of another column, where that is not the one that {@link #instants} would find.
     *
     * @since 1.1
     */
    public DataColumn at(DataColumn timesOfDay) {
        return new DataColumn(table, cells, Optional.of(timesOfDay), content);
    }

    /**
     * The text in each row of the table.
     *
     * @since 1.1
     */
    public List<String> texts() {
        return cells.withBlanks().texts();
    }

    /**
     * How often each text stands there, the most frequent first. Letter case does not count, nor do empty cells.
     *
     * @since 1.1
     */
    public Map<String, Integer> tally() {
        Map<String, Integer> counts = new LinkedHashMap<>();
        cells.texts().stream().filter(text -> !text.isEmpty()).forEach(text -> counts.merge(text, 1, Integer::sum));
        Map<String, String> spellings = new HashMap<>();
        Map<String, Integer> folded = new LinkedHashMap<>();
        counts.forEach((text, n) ->
                folded.merge(spellings.computeIfAbsent(Selection.key(text), key -> text), n, Integer::sum));
        Map<String, Integer> tally = new LinkedHashMap<>();
        folded.entrySet().stream()
                .sorted(Collections.reverseOrder(Map.Entry.comparingByValue()))
                .forEach(entry -> tally.put(entry.getKey(), entry.getValue()));
        return tally;
    }

    /** The entries as bare numbers in {@code range}. No unit is converted: use {@link #times} or {@link #rates} for that. */
    public double[] numbers(Range range) {
        return cells.numbers(range);
    }

    /**
     * The entries as times in {@code unit}, which {@link DataTable#scale} gives. They count in the unit of their cell,
     * or else of the heading or of a column of units, or else already in that one.
     *
     * @since 1.1
     */
    public double[] times(Range range, TimeScale unit) {
        return conversion(1).read(range, unit);
    }

    /**
     * As {@link #times}, for rates.
     *
     * @since 1.1
     */
    public double[] rates(Range range, TimeScale unit) {
        return conversion(-1).read(range, unit);
    }

    /**
     * The entries as probabilities. A cell or the heading may give them in per cent.
     *
     * @since 1.1
     */
    public double[] probabilities() {
        return conversion(0).read(Range.PROBABILITY, TimeScale.UNNAMED);
    }

    /**
     * The unit of time that the heading or the cells state.
     *
     * @since 1.1
     */
    public Optional<TimeScale> timeUnit() {
        return Conversion.unitOf(cells, units().map(DataColumn::cells));
    }

    /** The {@link #instants} as dates in UTC. */
    public List<LocalDateTime> dates() {
        return Arrays.stream(read().seconds())
                .filter(Double::isFinite)
                .mapToObj(Dates::at)
                .toList();
    }

    /**
     * The entries as seconds since 1970 in UTC. A column of times of day or of zones that goes with this one is part of
     * them. Numbers are taken as a spreadsheet's serial days, as 20250314 or as Unix time, by their size.
     *
     * @since 1.1
     */
    public double[] instants() {
        return read().seconds().clone();
    }

    /**
     * The seconds by which the zone of one of the {@link #instants} is ahead of UTC, or NaN if it was taken as written.
     *
     * @since 1.1
     */
    public double zoneOffset(int entry) {
        return read().offset(entry);
    }

    /**
     * Whether most {@link #instants} are known only to the day.
     *
     * @since 1.1
     */
    public boolean holdsWholeDays() {
        return read().areWholeDays();
    }

    /**
     * The periods that the entries name, if all are weeks, months, quarters, years, numbered days or sprints. A column of
     * years that goes with this one is part of them.
     *
     * @since 1.1
     */
    public Optional<PeriodNumbers> periods() {
        return PeriodLabels.of(
                cells, () -> Companions.year(this, table.columns()).map(years -> years.numbers(Range.closed(0, 9999))));
    }

    /** Where an entry stands. */
    public Location location(int entry) {
        return cells.location(entry);
    }

    /** A problem with an entry. */
    public Problem problem(int entry, String cause, String remedy) {
        return cells.problem(entry, cause, remedy);
    }

    /**
     * What was read, for the result. The first note has the sheet, column, rows and span; the others, what was passed
     * over. For {@link DataTable#column} they account for the other columns too; else see {@link DataTable#notes}.
     */
    public List<Note> notes() {
        if (!holdsDates() && !cells.stream().allMatch(cell -> cell.isAmount() || cell.isMissing())) {
            numbers(Range.ANY); // reports each cell that is no number
        }
        return table.notesOn(this);
    }

    Cells cells() {
        return cells;
    }

    /** This column, and those that are part of its entries. */
    List<DataColumn> withCompanions() {
        List<DataColumn> all = new ArrayList<>(List.of(this));
        if (holdsDates() || instants != null) {
            Stream.of(clock(), Companions.zone(table.columns()))
                    .flatMap(Optional::stream)
                    .forEach(all::add);
        } else {
            units().ifPresent(all::add);
            Companions.year(this, table.columns())
                    .filter(years -> periods().isPresent())
                    .ifPresent(all::add);
        }
        return all;
    }

    private DataColumn view(Cells other) {
        return other == cells
                ? this
                : views.computeIfAbsent(other, key -> new DataColumn(table, other, givenClock, content));
    }

    private Conversion conversion(int power) {
        return new Conversion(
                cells, power, units().filter(column -> power != 0).map(column -> column.cells.withBlanks()));
    }

    private Optional<DataColumn> units() {
        return Companions.units(this, table.columns());
    }

    private Optional<DataColumn> clock() {
        return givenClock.or(() -> Companions.clock(this, table.columns()).filter(clock -> !clock.isIgnored()));
    }

    private Instants read() {
        if (instants == null) {
            instants = new Instants(
                    cells,
                    clock().map(column -> column.cells.withBlanks()),
                    Companions.zone(table.columns()).map(column -> column.cells.withBlanks()));
        }
        return instants;
    }
}
