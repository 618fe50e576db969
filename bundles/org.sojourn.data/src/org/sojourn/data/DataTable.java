package org.sojourn.data;

import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.Progress;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.InputFile;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Problem;
import org.sojourn.core.input.Problems;
import org.sojourn.core.input.Request;
import org.sojourn.core.input.Values;
import org.sojourn.core.result.Note;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Table;
import org.sojourn.core.text.Spelling;
import org.sojourn.core.text.TimeScale;
import org.sojourn.data.internal.Body;
import org.sojourn.data.internal.Cells;
import org.sojourn.data.internal.ListedTable;
import org.sojourn.data.internal.Settings;
import org.sojourn.data.internal.Sheets;

/**
 * A table that a user brought, as CSV, TSV, text in columns, a workbook or a list in the study. Reading finds the encoding,
 * the separator, the header and the rows of data. Cells are converted when a {@link DataColumn} is asked for them, so a
 * fault in a column that nobody needs does no harm. Every fault is an {@link InputException}.
 */
public final class DataTable {
    private static final int PREVIEW_ROWS = 20;
    private static final int PREVIEW_COLUMNS = 30;
    /** A request is checked and then solved. What the check has converted serves again. */
    private static final AtomicReference<SoftReference<Recent>> LAST = new AtomicReference<>(new SoftReference<>(null));

    private final Body body;
    private final Settings settings;
    private final List<DataColumn> columns;
    private final ColumnNames names;
    private final Set<Integer> ignored;
    private final Set<Integer> selecting;
    private Optional<DataColumn> sole = Optional.empty();

    private record Recent(Parameter<DataSource> data, DataTable table) {}

    private DataTable(Body body, Settings settings) {
        this.body = body;
        this.settings = settings;
        columns = IntStream.range(0, body.width())
                .mapToObj(i -> new DataColumn(this, new Cells(body, i, settings)))
                .filter(column -> !column.heading().isEmpty() || column.size() > 0)
                .toList();
        names = new ColumnNames(columns, settings.request());
        ignored = names.indices(
                DataParameters.IGNORE_COLUMNS,
                settings.find(DataParameters.IGNORE_COLUMNS).orElse(List.of()));
        selecting = names.indices(
                DataParameters.WHERE,
                settings.find(DataParameters.WHERE).orElse(Map.of()).keySet());
    }

    /** Reads the table that the parameter {@code data} names, as the request's {@link DataParameters} settle it. */
    public static DataTable read(Values request, Parameter<DataSource> data, Progress progress) {
        Recent last = LAST.get().get();
        if (last != null && last.table.settings.request() == request && last.data == data) {
            return last.table;
        }
        Settings settings = new Settings(request, progress);
        Body body = request.get(data)
                .file()
                .map(file -> Sheets.table(file, settings))
                .orElseGet(() -> ListedTable.read(request.source(data).orElseThrow()));

        DataTable whole = new DataTable(body, settings);
        DataTable table = settings.find(DataParameters.WHERE)
                .filter(where -> !where.isEmpty())
                .map(where -> new DataTable(RowFilter.apply(whole.names, body, where, request), settings))
                .orElse(whole);
        LAST.set(new SoftReference<>(new Recent(data, table)));
        return table;
    }

    /**
     * A result for {@code Solver.preview}: the first rows, and what the model makes of them. Faults become warnings.
     *
     * @param reading says what the model would read, such as {@code table -> table.column().notes()}
     * @return empty if {@code data} is left out or not valid
     */
    public static Optional<Result> preview(
            Values request, Parameter<DataSource> data, Function<DataTable, List<Note>> reading) {
        if (!request.isValid(data) || !request.isGiven(data)) {
            return Optional.empty();
        }
        Result.Builder result = Result.builder();
        try {
            DataTable table = read(request, data, Progress.NONE);
            result.table(Preview.of(
                    table.body, table.columns.stream().limit(PREVIEW_COLUMNS).toList(), PREVIEW_ROWS, true));
            List<Note> notes = reading.apply(table);
            notes.stream().limit(1).forEach(note -> result.conclusion(note.text()));
            notes.stream().skip(1).forEach(result::note);
        } catch (InputException e) {
            e.problems().forEach(problem -> result.warning(problem.toString()));
        }
        return Optional.of(result.build());
    }

    /**
     * The first rows of a file as text, without any model. Each column's label is what {@code column} takes.
     *
     * @since 1.1
     */
    public static Table glance(InputFile file, int rows) {
        Request nothing = Request.read(List.of(), new Node.Mapping(Map.of(), file.namedAt()), new Problems());
        Settings settings = new Settings(nothing, Progress.NONE);
        DataTable table = new DataTable(Sheets.table(file, settings), settings);
        return Preview.of(table.body, table.columns, rows, false);
    }

    /** The columns that are not empty, from left to right. */
    public List<DataColumn> columns() {
        return columns;
    }

    /**
     * The number of rows of data that {@code where} has kept.
     *
     * @since 1.1
     */
    public int rows() {
        return body.rows().size();
    }

    /** The column that a parameter such as {@link DataParameters#COLUMN} names by heading, number or letter, if it is given. */
    public Optional<DataColumn> namedBy(Parameter<String> parameter) {
        return settings.find(parameter).map(name -> named(parameter, name));
    }

    /**
     * The column of this heading, number or letter, which the user gave in {@code parameter}.
     *
     * @since 1.1
     */
    public DataColumn named(Parameter<?> parameter, String name) {
        return names.one(parameter, name);
    }

    /**
     * The column for a role: the one that {@code roles} names, or else the one that meets the first guess that any meets.
     * Where several do, the user is asked. A guess should test both heading and values.
     *
     * @param roles made by {@link DataParameters#columns}
     * @since 1.1
     */
    @SafeVarargs
    public final Optional<DataColumn> find(
            Parameter<Map<String, String>> roles, String role, Predicate<DataColumn>... guesses) {
        Map<String, String> given = new HashMap<>(settings.find(roles).orElse(Map.of()));
        boolean settled = given.containsKey(role);
        given.values().removeIf("none"::equalsIgnoreCase);
        if (settled) {
            return Optional.ofNullable(given.get(role)).map(name -> named(roles, name));
        }
        Set<Integer> taken = names.indices(roles, given.values());
        Optional<DataColumn> found = Optional.empty();
        for (Predicate<DataColumn> guess : guesses) {
            found = found.or(() -> guess(
                    role,
                    guess.and(column -> !taken.contains(column.index())),
                    "Set '" + roles.name() + "." + role + "'."));
        }
        return found;
    }

    /**
     * As the other {@code find}, for a model that has no parameter {@code columns}.
     *
     * @since 1.1
     */
    @SafeVarargs
    public final Optional<DataColumn> find(String role, Predicate<DataColumn>... guesses) {
        Optional<DataColumn> found = Optional.empty();
        for (Predicate<DataColumn> guess : guesses) {
            found = found.or(() -> guess(role, guess, "Name the others in 'ignore-columns'."));
        }
        return found;
    }

    /** The column that {@code column} names, or else the only one that holds numbers other than row or ticket numbers. */
    public DataColumn column() {
        sole = namedBy(DataParameters.COLUMN).or(() -> {
            List<DataColumn> open = columns.stream()
                    .filter(c -> !c.isIgnored() && !selecting.contains(c.index()))
                    .toList();
            List<DataColumn> numeric =
                    open.stream().filter(DataColumn::holdsAmounts).toList();
            List<DataColumn> data =
                    numeric.stream().filter(c -> !c.identifiesRows()).toList();
            List<DataColumn> others = open.stream()
                    .filter(c -> !c.identifiesRows() && c.size() > 0)
                    .toList();
            // Beside row numbers, a column that cannot be read is more likely meant, and its faults should be told.
            return Optional.of(onlyOf(!data.isEmpty() ? data : others.isEmpty() ? open : others));
        });
        return sole.orElseThrow();
    }

    /** The one candidate. Where there are several, the user is asked to name one. */
    public DataColumn onlyOf(List<DataColumn> candidates) {
        if (candidates.size() == 1) {
            return candidates.getFirst();
        }
        throw new InputException(new Problem(
                body.location(),
                DataParameters.COLUMN.name(),
                "Several columns could be meant.",
                "Set 'column'. "
                        + Spelling.suggest("", ColumnNames.labels(candidates.isEmpty() ? columns : candidates))));
    }

    /**
     * The study's unit of time. If it has none, the first that these columns state becomes it.
     *
     * @since 1.1
     */
    public TimeScale scale(DataColumn... timed) {
        TimeScale own = Stream.of(timed)
                .flatMap(column -> column.timeUnit().stream())
                .findFirst()
                .orElse(TimeScale.UNNAMED);
        return settings.request() instanceof Request study ? study.units().scaleOr(own) : own;
    }

    /**
     * What was read, for the result, once the columns that the model uses have been read. The first note describes the
     * first of them. Every other column is accounted for: those that could change the answer are named in warnings.
     *
     * @since 1.1
     */
    public List<Note> notes(List<DataColumn> used) {
        List<DataColumn> all = used.stream()
                .flatMap(column -> column.withCompanions().stream())
                .toList();
        Set<Integer> accounted = new HashSet<>(selecting);
        all.forEach(column -> accounted.add(column.index()));
        List<Note> notes = TableNotes.of(body, all);
        Accounting.repeatedRows(columns, all).ifPresent(notes::add);
        notes.addAll(Accounting.of(
                columns.stream().filter(c -> !accounted.contains(c.index())).toList(),
                rows(),
                all.stream().anyMatch(DataColumn::holdsDates)));
        return notes;
    }

    List<Note> notesOn(DataColumn column) {
        return sole.filter(only -> only.index() == column.index()).isPresent()
                ? notes(List.of(column))
                : TableNotes.of(body, column.withCompanions());
    }

    boolean ignores(DataColumn column) {
        return ignored.contains(column.index());
    }

    private Optional<DataColumn> guess(String role, Predicate<DataColumn> guess, String remedy) {
        List<DataColumn> found =
                columns.stream().filter(c -> !c.isIgnored()).filter(guess).toList();
        if (found.size() > 1) {
            throw new InputException(
                    body.location(),
                    "Several columns could hold the " + role + ": " + String.join(", ", ColumnNames.labels(found))
                            + ".",
                    remedy);
        }
        return found.stream().findFirst();
    }
}
