package org.sojourn.data.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Location;
import org.sojourn.core.input.Problem;
import org.sojourn.core.input.Problems;
import org.sojourn.core.result.Note;
import org.sojourn.core.text.Words;

/** The rows of data in a sheet, their headings, and notes on every row that is not among them. */
public final class Body {
    private static final Pattern COMMENT = Pattern.compile("(?s)(?:#(?![A-Z/0]++[!?]|N/A|\\d)|//|%|```).*");
    private static final Pattern RULE = Pattern.compile("[-=+:|_ ]{3,}+");
    private static final int MOST_QUOTED = 3;
    private static final int MOST_CAPTIONS = 200;
    private static final int MOST_ACROSS = 4;

    private final Sheet sheet;
    private final List<String> headings;
    private final List<Note> notes;
    private final List<Row> unselected;
    private final List<Caption> captions;
    private final int width;

    private Body(Sheet sheet, List<String> headings, List<Note> notes, List<Caption> captions) {
        this(sheet, headings, notes, captions, sheet.rows());
    }

    private Body(Sheet sheet, List<String> headings, List<Note> notes, List<Caption> captions, List<Row> unselected) {
        this.captions = captions;
        this.unselected = unselected;
        this.sheet = sheet;
        this.headings = headings;
        this.notes = notes;
        width = Math.max(
                headings.size(),
                sheet.rows().stream().mapToInt(Row::width).max().orElse(1));
    }

    /** Rows that are all data. */
    static Body ofPlain(Sheet sheet) {
        return new Body(sheet, List.of(), List.of(), List.of());
    }

    /** Tells the data from titles, the header, comments and rows of totals. */
    public static Body of(Sheet sheet) {
        if (sheet.rows().stream().noneMatch(Row::hasValue)) {
            throw new InputException(
                    sheet.location(
                            sheet.rows().isEmpty() ? 0 : sheet.rows().getLast().line()),
                    "The table holds no numbers or dates"
                            + (sheet.rows().isEmpty()
                                    ? "."
                                    : "; its last row is "
                                            + Words.quote(sheet.rows().getLast().text()) + "."),
                    sheet.rows().stream()
                            .flatMap(row -> row.cells().stream())
                            .filter(Cell::isFormula)
                            .findFirst()
                            .map(formula -> formula.remedy(""))
                            .orElse("Give a table with one entry in each row."));
        }
        Header header = Header.find(sheet);
        List<Row> passed = new ArrayList<>(sheet.rows().subList(0, header.titles()));
        List<Row> rows = new ArrayList<>();
        List<Row> top = sheet.rows().subList(header.titles(), header.start());
        for (Row row : sheet.rows().subList(header.start(), sheet.rows().size())) {
            (isRemark(row) || top.stream().anyMatch(row::repeats) ? passed : rows).add(row);
        }
        rows = Summaries.remove(rows, passed);
        List<Note> notes = new ArrayList<>(sheet.notes());
        if (!passed.isEmpty()) {
            notes.add(new Note(
                    false,
                    "Passed over " + Words.count(passed.size(), "row") + " of titles, comments or totals: "
                            + passed.stream()
                                    .limit(MOST_QUOTED)
                                    .map(row -> "row " + row.line() + " " + Words.quote(row.text()))
                                    .collect(Collectors.joining(", "))
                            + (passed.size() > MOST_QUOTED ? " and more." : ".")));
        }
        noteEmptyRows(sheet.rows().subList(header.start(), sheet.rows().size())).ifPresent(notes::add);
        Body body = new Body(
                sheet.with(rows),
                header.headings(),
                notes,
                passed.stream()
                        .limit(MOST_CAPTIONS)
                        .filter(row -> top.stream().noneMatch(row::repeats))
                        .flatMap(row -> Caption.in(row).stream())
                        .toList());
        body.refuseShiftedCells();
        return body;
    }

    /** As {@link #of}, where a line with the size or a row of numbers as labels may stand above the data. */
    public static Body ofMatrix(Sheet sheet) {
        List<Row> all = sheet.rows();
        boolean sized = all.size() > 2
                && all.getFirst().width() == 1
                && DecimalMark.POINT.read(all.getFirst().lead()) == all.size() - 1;
        Body body = of(sized ? sheet.with(all.subList(1, all.size())) : sheet).withoutMargin();
        Row top = body.rows().getFirst();
        List<Row> rest = body.rows().subList(1, body.rows().size());
        boolean corner = !top.cell(0).isNumber()
                && IntStream.range(0, rest.size())
                        .allMatch(i -> rest.get(i).cell(0).equals(top.cell(i + 1)));
        if (body.headings.isEmpty()
                && !rest.isEmpty()
                && (corner
                        || top.cells().stream().noneMatch(Cell::isNumber)
                        || rest.size() == body.width && Cell.countUp(top.cells()))) {
            return new Body(
                    sheet.with(rest), top.cells().stream().map(Cell::text).toList(), body.notes, body.captions);
        }
        return body;
    }

    /** This table, or its rows as columns if it is a list of values in one row, or a few such lists with a name to the left. */
    public Body upright() {
        List<Row> across = new ArrayList<>(rows());
        Row first = across.getFirst();
        boolean list = across.size() == 1
                && headings.size() <= 1
                && width >= 3
                && first.cells().stream().allMatch(Cell::isValue);
        boolean named = across.size() <= MOST_ACROSS
                && width > MOST_ACROSS + 1
                && across.stream()
                        .allMatch(row -> !row.cell(0).isValue()
                                && row.cells().stream().skip(1).allMatch(Cell::isValue))
                && headings.stream().skip(1).allMatch(PeriodLabels::isLabel);
        if (!list && !named) {
            return this;
        }
        if (named && !headings.isEmpty()) {
            across.addFirst(
                    new Row(first.line(), headings.stream().map(Cell::of).toList()));
        }
        return new Body(
                sheet.with(IntStream.range(list ? 0 : 1, width)
                        .mapToObj(i -> new Row(
                                first.line(),
                                across.stream().map(row -> row.cell(i)).toList()))
                        .toList()),
                list ? headings : across.stream().map(row -> row.cell(0).text()).toList(),
                notes,
                captions);
    }

    /** With only some of its rows, and notes that say which. */
    public Body select(List<Row> kept, List<Note> more) {
        return new Body(
                sheet.with(kept),
                headings,
                Stream.concat(notes.stream(), more.stream()).toList(),
                captions,
                unselected);
    }

    /** The rows before any were selected. They may show how dates and numbers are written. */
    List<Row> unselected() {
        return unselected;
    }

    public List<Row> rows() {
        return sheet.rows();
    }

    /** The units that the rows around the data state. */
    List<Caption> captions() {
        return captions;
    }

    boolean isWorksheet() {
        return !sheet.name().isEmpty();
    }

    public int width() {
        return width;
    }

    public String heading(int column) {
        return column < headings.size() ? headings.get(column) : "";
    }

    public Stream<Cell> cells(int column) {
        return rows().stream().map(row -> row.cell(column));
    }

    public List<Note> notes() {
        return notes;
    }

    public Location location() {
        return sheet.location(0);
    }

    public Location location(Row row) {
        return sheet.location(row.line());
    }

    /** Such as "log.xlsx, sheet 'Test', column 'Hours', rows 2 to 27", for the first {@code count} rows. */
    public String describe(String column, int count) {
        if (sheet.separator().isEmpty() && sheet.name().isEmpty()) {
            return "the list in the study";
        }
        return Stream.of(
                        sheet.file() + (sheet.form().isEmpty() ? "" : " (" + sheet.form() + ")"),
                        sheet.name().isEmpty() ? "" : "sheet " + Words.quote(sheet.name()),
                        column,
                        "rows " + rows().getFirst().line() + " to "
                                + rows().get(count - 1).line())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }

    boolean isSeparatedBySemicolons() {
        return sheet.separator().equals(Optional.of(Separator.SEMICOLON));
    }

    private static boolean isRemark(Row row) {
        String lead = row.lead().text();
        return !Character.isLetterOrDigit(lead.charAt(0))
                && (COMMENT.matcher(lead).matches() && !row.hasValue()
                        || (row.width() > 1 || lead.length() > 3)
                                && RULE.matcher(row.text()).matches());
    }

    /** In a single column, an empty row may be an entry that is missing. */
    private static Optional<Note> noteEmptyRows(List<Row> rows) {
        int[] empty = IntStream.range(1, rows.size())
                .flatMap(i -> IntStream.range(
                        rows.get(i - 1).lastLine() + 1, rows.get(i).line()))
                .limit(Rows.MAX_ROWS)
                .toArray();
        return empty.length == 0
                ? Optional.empty()
                : Optional.of(new Note(
                        rows.stream().allMatch(row -> row.width() == 1),
                        "Passed over " + Words.count(empty.length, "empty row") + " among the data, first row "
                                + empty[0] + "."));
    }

    /** Without the empty columns to the left. */
    private Body withoutMargin() {
        int margin = (int) IntStream.range(0, width)
                .takeWhile(i -> cells(i).allMatch(Cell::isEmpty))
                .count();
        return margin == 0
                ? this
                : new Body(
                        sheet.with(rows().stream()
                                .map(row -> new Row(row.line(), row.cells().subList(margin, row.width())))
                                .toList()),
                        headings.stream().skip(margin).toList(),
                        notes,
                        captions);
    }

    /** A separator inside a cell that is not quoted, as in 1,234.5, moves all later cells into the wrong columns. */
    private void refuseShiftedCells() {
        if (rows().isEmpty()) {
            throw new InputException(
                    location(), "The table has no rows of data.", "Give a table with one entry in each row.");
        }
        if (sheet.separator().isEmpty()) {
            return;
        }
        Map<Integer, Long> widths =
                rows().stream().collect(Collectors.groupingBy(Row::width, TreeMap::new, Collectors.counting()));
        int usual =
                Collections.max(widths.entrySet(), Map.Entry.comparingByValue()).getKey();
        boolean spaces = sheet.separator().get() == Separator.SPACE;
        int allowed = headings.isEmpty() ? usual : headings.size();
        Problems problems = new Problems();
        for (Row row : rows()) {
            if (row.width() > allowed || spaces && row.width() < allowed) {
                problems.add(new Problem(
                        location(row),
                        "",
                        "The row has " + Words.count(row.width(), "cell") + ", but the "
                                + (headings.isEmpty() ? "others have " : "header has ") + allowed + ".",
                        "Give one cell for each column, and quote a cell that holds a "
                                + Words.name(sheet.separator().get())
                                + ". If that is not the separator, set 'separator'."));
            }
        }
        problems.throwIfAny();
    }
}
