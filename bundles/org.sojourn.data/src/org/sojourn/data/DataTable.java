package org.sojourn.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.Progress;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Problem;
import org.sojourn.core.input.Values;
import org.sojourn.core.result.Column;
import org.sojourn.core.result.Note;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Table;
import org.sojourn.core.text.Spelling;
import org.sojourn.core.text.Words;
import org.sojourn.data.internal.Body;
import org.sojourn.data.internal.Cell;
import org.sojourn.data.internal.Row;
import org.sojourn.data.internal.Settings;
import org.sojourn.data.internal.Sheets;

/**
 * A table that a user brought, as CSV, TSV, text in columns, xlsx or a list in the study. Reading finds the encoding,
 * the separator, the header and the rows of data. Cells are converted when a {@link DataColumn} is asked for them, so a
 * fault in a column that nobody needs does no harm. Every fault is an {@link InputException}.
 */
public final class DataTable {
    private static final int PREVIEW_ROWS = 20;
    private static final int PREVIEW_COLUMNS = 30;

    private final Body body;
    private final Values request;
    private final List<DataColumn> columns;

    private DataTable(Body body, Values request) {
        this.body = body;
        this.request = request;
        Settings settings = new Settings(request);
        columns = IntStream.range(0, body.width())
                .filter(i -> !body.heading(i).isEmpty() || body.cells(i).anyMatch(cell -> !cell.isEmpty()))
                .mapToObj(i -> new DataColumn(body, i, settings))
                .toList();
    }

    /** Reads the table that the parameter {@code data} names, as the request's {@link DataParameters} settle it. */
    public static DataTable read(Values request, Parameter<DataSource> data, Progress progress) {
        Body body = request.get(data)
                .file()
                .map(file -> Body.of(Sheets.read(file, new Settings(request), false, progress))
                        .upright())
                .orElseGet(() -> Body.ofList(request.source(data).orElseThrow()));
        return new DataTable(body, request);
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
            result.table(table.firstRows());
            List<Note> notes = reading.apply(table);
            notes.stream().limit(1).forEach(note -> result.conclusion(note.text()));
            notes.stream().skip(1).forEach(result::note);
        } catch (InputException e) {
            e.problems().forEach(problem -> result.warning(problem.toString()));
        }
        return Optional.of(result.build());
    }

    /** The columns that are not empty, from left to right. */
    public List<DataColumn> columns() {
        return columns;
    }

    /** The column that a parameter such as {@link DataParameters#COLUMN} names by heading, number or letter, if it is given. */
    public Optional<DataColumn> namedBy(Parameter<String> parameter) {
        return new Settings(request).find(parameter).map(name -> {
            List<DataColumn> found = find(name);
            if (found.size() == 1) {
                return found.getFirst();
            }
            throw new InputException(
                    found.isEmpty()
                            ? request.problem(
                                    parameter,
                                    "The table has no column " + Words.quote(name) + ".",
                                    Spelling.suggest(
                                            name,
                                            columns.stream()
                                                    .map(DataColumn::label)
                                                    .toList()))
                            : request.problem(
                                    parameter,
                                    "Several columns are headed " + Words.quote(name) + ".",
                                    "Give its number, such as "
                                            + (found.getFirst().index() + 1) + "."));
        });
    }

    /** The column that {@code column} names, or else the only one that holds numbers other than 1, 2, 3 and so on. */
    public DataColumn column() {
        return namedBy(DataParameters.COLUMN).orElseGet(() -> {
            List<DataColumn> numeric =
                    columns.stream().filter(DataColumn::holdsNumbers).toList();
            List<DataColumn> data =
                    numeric.stream().filter(c -> !c.countsRows()).toList();
            return onlyOf(!data.isEmpty() ? data : numeric.isEmpty() ? columns : numeric);
        });
    }

    /** The one candidate. Where there are several, the user is asked to name one. */
    public DataColumn onlyOf(List<DataColumn> candidates) {
        if (candidates.size() == 1) {
            return candidates.getFirst();
        }
        List<DataColumn> offered = candidates.isEmpty() ? columns : candidates;
        throw new InputException(new Problem(
                body.location(),
                DataParameters.COLUMN.name(),
                "Several columns could be meant.",
                "Set 'column'. "
                        + Spelling.suggest(
                                "", offered.stream().map(DataColumn::label).toList())));
    }

    private List<DataColumn> find(String name) {
        String wanted = plain(name);
        return Stream.<Predicate<DataColumn>>of(
                        c -> c.heading().equals(name),
                        c -> plain(c.heading()).equals(wanted),
                        c -> plain(c.heading().replaceFirst("\\s*[(\\[].*", "")).equals(wanted),
                        c -> wanted.equals(Integer.toString(c.index() + 1)),
                        c -> c.index() < 26 && wanted.equals(Character.toString('a' + c.index())))
                .map(test -> columns.stream().filter(test).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private static String plain(String name) {
        return Cell.normalize(name).toLowerCase(Locale.ROOT).replaceAll("[\\s_-]+", " ");
    }

    private Table firstRows() {
        List<Column> shown = new ArrayList<>();
        shown.add(Column.of(
                Quantity.of("row", "Row"),
                body.rows().stream().limit(PREVIEW_ROWS).mapToDouble(Row::line).toArray()));
        columns.stream()
                .limit(PREVIEW_COLUMNS)
                .forEach(column -> shown.add(Column.ofTexts(
                        Quantity.of("column-" + (column.index() + 1), column.label()),
                        body.cells(column.index())
                                .limit(PREVIEW_ROWS)
                                .map(Cell::text)
                                .toList())));
        int rows = body.rows().size();
        return new Table(
                "preview",
                (rows > PREVIEW_ROWS ? "The first " + PREVIEW_ROWS + " of " : "") + Words.count(rows, "row"),
                shown);
    }
}
