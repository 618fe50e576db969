package org.sojourn.data.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Finds the rows that sum up others: totals, subtotals, averages and footers. A label alone does not tell, since a
 * severity may be "Average" and a person "Max". The row must also be unlike the data, or be their sum, or end the table.
 */
final class Summaries {
    private static final int LONGEST_LABEL = 40;
    private static final String SUMS =
            "(?:grand |sub ?-?|sous-)?tota(?:ls?|le|ux|al|les)|sum|summe|summa|suma|somme|somma"
                    + "|soma|gesamt(?:summe|ergebnis)?|insgesamt|zwischensumme|ergebnis|razem|celkem|yhteensa|итого|всего|合計|小計|総計|計|σ|∑";
    private static final String MEANS = "averages?|avg|mean|median|mittel(?:wert)?|durchschnitt|moyenne|media|promedio"
            + "|gemiddelde?|srednia|среднее|平均|ø|overall";
    private static final String OTHERS =
            "min|max|minimum|maximum|count|anzahl|n|all|std|sd|st(?:d|andard)?\\.? ?dev\\w*"
                    + "|variance|range|mtbf|mttf|mttr|availability|rate";
    private static final Pattern EXACT =
            Pattern.compile("(?:" + SUMS + "|" + MEANS + ")(?: general)?\\.?(?: ?\\(.*\\))? ?[:=]?");
    private static final Pattern LOOSE = Pattern.compile(
            "(?:" + SUMS + "|" + MEANS + "|" + OTHERS + ")(?:[ .:=(].*)?|.* (?:" + SUMS + "|" + MEANS + "):?");
    private static final Pattern SUM = Pattern.compile("(?:.* )?(?:" + SUMS + ")(?:[ .:=(].*)?");

    private final List<Row> rows;
    private final int[] values;
    private final int[] dates;
    private final int[] filled;
    private final boolean[] found;
    private int sinceLast;

    private Summaries(List<Row> rows) {
        this.rows = rows;
        values = Header.columnsOf(rows, Cell::isValue);
        dates = Header.columnsOf(rows, Cell::isDate);
        filled = Header.columnsOf(rows, cell -> !cell.isEmpty());
        found = new boolean[rows.size()];
    }

    /** Returns the rows of data, and adds the others to {@code passed}. */
    static List<Row> remove(List<Row> rows, List<Row> passed) {
        Summaries summaries = new Summaries(rows);
        int end = rows.size();
        while (end > 1 && summaries.endsTheTable(end - 1)) {
            summaries.found[--end] = true;
        }
        List<Row> data = new ArrayList<>(end);
        for (int i = 0; i < rows.size(); i++) {
            if (summaries.found[i] || end > 1 && summaries.standsAmongData(i, end)) {
                summaries.found[i] = true;
                summaries.sinceLast = i + 1;
            }
            (summaries.found[i] ? passed : data).add(rows.get(i));
        }
        return data;
    }

    private boolean endsTheTable(int i) {
        Row row = rows.get(i);
        int label = label(row);
        if (label < 0) {
            return isFooter(i);
        }
        String text = Cell.fold(row.cell(label).text());
        boolean alone = rows.subList(0, i).stream()
                .noneMatch(
                        other -> other.cell(label).text().equals(row.cell(label).text()));
        boolean inBlock = i + 1 < rows.size() || isExact(rows.get(i - 1));
        return isUnlikeData(row, label) || alone && (EXACT.matcher(text).matches() || inBlock && !text.contains(" "));
    }

    private boolean standsAmongData(int i, int end) {
        Row row = rows.get(i);
        int label = label(row);
        return label >= 0
                && (isUnlikeData(row, label)
                        || SUM.matcher(Cell.fold(row.cell(label).text())).matches()
                                && (isSum(row, sinceLast, i) || isSum(row, 0, i) || i == 0 && isSum(row, 1, end)));
    }

    /** The column of the row's label, or -1. A row with a date is data. */
    private int label(Row row) {
        for (int column : dates) {
            String text = row.cell(column).text();
            if (!text.isEmpty()
                    && (Character.isDigit(text.charAt(0)) || row.cell(column).isDate())) {
                return text.endsWith("otal") ? column : -1;
            }
        }
        for (int column = 0; column < row.width(); column++) {
            String text = row.cell(column).text();
            if (!text.isEmpty()
                    && text.length() <= LONGEST_LABEL
                    && mayBeLabel(text)
                    && LOOSE.matcher(Cell.fold(text)).matches()) {
                return column;
            }
        }
        return -1;
    }

    /** A quick test, which numbers, keys such as U123, and single Latin letters fail. */
    private static boolean mayBeLabel(String text) {
        return text.indexOf(' ') > 0
                || text.charAt(0) > 127
                || text.length() > 1
                        && text.charAt(0) > '9'
                        && (text.indexOf(':') > 0 || !Character.isDigit(text.charAt(text.length() - 1)));
    }

    private boolean isExact(Row row) {
        return label(row) >= 0
                && EXACT.matcher(Cell.fold(row.cell(label(row)).text())).matches();
    }

    /** The label takes the place of a value, or the row lacks the first value, which numbers or dates the others. */
    private boolean isUnlikeData(Row row, int label) {
        return Arrays.binarySearch(values, label) >= 0
                || values.length > 1 && filled[0] == values[0] && row.isEmpty(values[0])
                || isExact(row) && dates.length > 0 && Arrays.stream(dates).allMatch(row::isEmpty);
    }

    private boolean isSum(Row row, int from, int to) {
        return to > from
                && Arrays.stream(values)
                        .anyMatch(column -> Arrays.stream(DecimalMark.values()).anyMatch(mark -> {
                            double total = mark.read(row.cell(column));
                            double sum = IntStream.range(from, to)
                                    .filter(i -> !found[i])
                                    .mapToDouble(i -> mark.read(rows.get(i).cell(column)))
                                    .sum();
                            return Math.abs(sum - total) <= 1e-3 * total;
                        }));
    }

    /** A sentence or a count of rows, alone in its row below a table of several columns. */
    private boolean isFooter(int i) {
        Row row = rows.get(i);
        String text = row.lead().text();
        boolean apart = row.line() > rows.get(i - 1).lastLine() + 1;
        return filled.length > 1
                && row.text().equals(text)
                && !row.hasValue()
                && (text.matches("(?i)\\(?\\d+ (?:rows?|records?|issues?|bugs?)\\b.*")
                        || text.contains(" ")
                                && (apart || Arrays.binarySearch(values, 0) >= 0 && text.split(" ").length > 3));
    }
}
