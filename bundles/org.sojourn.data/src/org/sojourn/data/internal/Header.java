package org.sojourn.data.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Where the data start in a sheet, and what their columns are called.
 *
 * @param titles how many rows stand above the header
 * @param start the index of the first row of data
 * @param headings empty if there is no header
 */
record Header(int titles, int start, List<String> headings) {
    private static final int SAMPLE = 200;
    private static final int LOWEST = 60;
    private static final int LONGEST_UNIT = 12;
    /** What stands where a value is missing or mistyped. Such a cell is a fault in the data, never a heading. */
    private static final Pattern FAILED_VALUE = Pattern.compile(
            "(?i)n/?a|nan|null|none|nil|unknown|missing|tbd|-?inf(inity)?|[-?.\u2013\u2014]++|#[a-z/0]++[!?]|#n/a|=.*"
                    + "|(?:[~<>(+$-]|ca\\.?|about|approx\\.?)? ?\\d[^\\p{L}]*+(?:\\p{L}{1,5}[^\\p{L}]*+)?");

    /** What a row of units has under the columns that have no unit. */
    private static final Pattern NO_UNIT =
            Pattern.compile("(?i)[(\\[].*[)\\]]|[-#%1\u2013]?|units?:?|count|number|n[or]?\\.?|pcs\\.?"
                    + "|each|ea|stk\\.?|cycles|km|miles|m|[dmyj]+[-/.][dmyj]+[-/.][dmyj]+.*|(?:h+:)?m+:s+|h+:m+|utc");

    private static final Pattern HEADING_WORD = Pattern.compile(
            "(?i)time|fail|fault|hour|day|second|minute|week|count|interval|date|creat|bug|defect|mt[bt][fr]|rate|durat|zeit|dauer|^(if|ft|fc|cfc|t|tbf|ttf|age)$");

    static Header find(Sheet sheet) {
        List<Row> rows = sheet.rows();
        int[] columns = columnsOf(rows, Cell::isValue);
        int at = -1;
        for (int i = 0; i < Math.min(rows.size() - 1, LOWEST); i++) {
            int candidate = i;
            if ((isHeader(rows.get(i), columns) || at == i - 1 && at >= 0 && isSparseUnits(rows.get(i), columns))
                    && IntStream.range(0, i).allMatch(above -> isPreamble(rows, above, candidate, columns))) {
                at = i;
            }
        }
        int width = rows.stream()
                .skip(at + 1)
                .limit(SAMPLE)
                .mapToInt(Row::width)
                .max()
                .orElse(1);
        if (at < 0) {
            int start = 0;
            while (start < rows.size() && isTitle(rows.get(start), width)) {
                start++;
            }
            boolean unsplit = start > 0 && sheet.separator().equals(Optional.of(Separator.SPACE));
            List<String> headings = unsplit ? respace(rows.get(start - 1), width) : List.of();
            return new Header(headings.isEmpty() ? start : start - 1, start, headings);
        }
        Row row = rows.get(at);
        if (at > 0
                && (rows.get(at - 1).line() == row.line() - 1 || soundsLikeHeader(rows.get(at - 1)))
                && rows.get(at - 1).width() >= row.width()
                && isHeader(rows.get(at - 1), columns)) {
            Row above = rows.get(at - 1);
            if (holdsUnits(row)
                    || soundsLikeHeader(above) && (mostlyUnits(row, columns) || isSparseUnits(row, columns))) {
                return new Header(
                        at - 1,
                        at + 1,
                        IntStream.range(0, above.width())
                                .mapToObj(i -> withUnit(above.cell(i), row.cell(i)))
                                .toList());
            }
            if (columns.length == 1
                    && above.line() == row.line() - 1
                    && soundsLikeHeader(above)
                    && !soundsLikeHeader(row)) {
                return new Header(at - 1, at, texts(above));
            }
        }
        if (sheet.separator().equals(Optional.of(Separator.SPACE)) && row.width() != width) {
            List<String> headings = respace(row, width);
            return new Header(headings.isEmpty() ? at + 1 : at, at + 1, headings);
        }
        return new Header(at, at + 1, texts(row));
    }

    /** The columns whose cells pass a test in most rows that have a value. */
    static int[] columnsOf(List<Row> rows, Predicate<Cell> test) {
        List<Row> data = rows.stream().limit(SAMPLE).filter(Row::hasValue).toList();
        int width = data.stream().mapToInt(Row::width).max().orElse(0);
        return IntStream.range(0, Math.min(width, SAMPLE))
                .filter(i ->
                        2 * data.stream().filter(row -> test.test(row.cell(i))).count() > data.size())
                .toArray();
    }

    private static boolean isHeader(Row row, int[] columns) {
        List<Cell> cells = Arrays.stream(columns)
                .mapToObj(row::cell)
                .filter(cell -> !cell.isEmpty())
                .toList();
        return 2 * cells.size() >= columns.length
                && (row.width() > 1 || columns.length == 1)
                && (holdsUnits(row)
                        || cells.stream().noneMatch(Cell::isValue)
                                && 2 * cells.stream().filter(Header::isData).count() < Math.max(cells.size(), 1));
    }

    /** A title, or a line such as "Exported, 2025-03-14" that is set apart from the table. */
    private static boolean isPreamble(List<Row> rows, int index, int header, int[] columns) {
        Row row = rows.get(index);
        if (Arrays.stream(columns).noneMatch(i -> isData(row.cell(i)))) {
            return true;
        }
        boolean gap = rows.get(header).line() - row.line() > header - index;
        return !row.lead().isValue()
                && row.width() > 1
                && (gap && row.width() <= 2
                        || row.width() < rows.get(header).width()
                        || row.lead().text().endsWith(":"));
    }

    private static boolean isTitle(Row row, int width) {
        return !isData(row.lead())
                && (!row.hasValue()
                        || row.width() != width
                                && row.cells().stream().filter(Cell::isValue).count() < 2);
    }

    private static boolean holdsUnits(Row row) {
        return row.text().chars().anyMatch(Character::isLetter)
                && row.cells().stream().allMatch(Header::isUnit);
    }

    /** Units stand above the values, and words such as "text" or "date" above the other columns. */
    private static boolean mostlyUnits(Row row, int[] columns) {
        return Arrays.stream(columns)
                        .anyMatch(i -> Heading.unitOf(row.cell(i).text()).isPresent())
                && Arrays.stream(columns)
                        .mapToObj(row::cell)
                        .allMatch(cell -> isUnit(cell) || cell.text().matches("(?i)id|date|index|integer|failures"));
    }

    /** A row that has no values, has gaps as no header has, and names a unit or is labelled so. */
    private static boolean isSparseUnits(Row row, int[] columns) {
        return Arrays.stream(columns).mapToObj(row::cell).noneMatch(Cell::isValue)
                && Arrays.stream(columns).anyMatch(row::isEmpty)
                && (row.lead().text().matches("(?i)units?:?")
                        || Arrays.stream(columns).mapToObj(row::cell).anyMatch(Cell::isUnitOfTime));
    }

    private static boolean isUnit(Cell cell) {
        return NO_UNIT.matcher(cell.text()).matches()
                || Heading.unitOf(cell.text()).isPresent();
    }

    private static boolean isData(Cell cell) {
        return cell.isValue() || FAILED_VALUE.matcher(cell.text()).matches();
    }

    private static boolean soundsLikeHeader(Row row) {
        return row.cells().stream()
                .anyMatch(cell -> HEADING_WORD.matcher(cell.text()).find());
    }

    private static String withUnit(Cell name, Cell unit) {
        return unit.isMissing() || unit.text().length() > LONGEST_UNIT && !isUnit(unit)
                ? name.text()
                : name.text() + " (" + unit.text().replaceAll("^[(\\[]|[)\\]]$", "") + ")";
    }

    /** Headings above columns of text: behind a comment sign, or with none above the labels of the rows. */
    private static List<String> respace(Row row, int width) {
        List<String> words =
                new ArrayList<>(List.of(row.text().replaceFirst("^#\\s*", "").split("\\s+")));
        if (words.size() == width - 1 && width > 2) {
            words.addFirst("");
        }
        return words.size() == width ? words : List.of();
    }

    private static List<String> texts(Row row) {
        return row.cells().stream().map(Cell::text).toList();
    }
}
