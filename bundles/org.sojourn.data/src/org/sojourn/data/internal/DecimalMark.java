package org.sojourn.data.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Location;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.Words;
import org.sojourn.data.DataParameters;

/** The two ways to write a number: 1,234.5 and 1.234,5. Spaces and apostrophes group digits in both. */
public enum DecimalMark {
    POINT('.', ','),
    COMMA(',', '.');

    private static final int LONGEST = 400;
    private static final int OTHER_ROWS = 200;
    private static final int MOST_VOTES = 2000;

    private final char mark;
    private final Pattern plain;
    private final Pattern grouped;

    DecimalMark(char mark, char group) {
        this.mark = mark;
        plain = Pattern.compile(
                "[-+]?(?:\\d++(?:[%1$s]\\d*+)?|[%1$s]\\d++)(?:[eEdD][-+]?\\d++)?".replace("%1$s", "" + mark));
        grouped = Pattern.compile(
                "[-+]?[1-9]\\d{0,2}([" + group + " '\u2019])\\d{3}(?:\\1\\d{3})*+(?:[" + mark + "]\\d*+)?");
    }

    static DecimalMark named(String name) {
        return valueOf(name.toUpperCase(Locale.ROOT));
    }

    /** The mark that the user gave or that the cells show, or else that the rest of their table shows. */
    public static DecimalMark of(List<Cell> cells, Body table, Settings settings, IntFunction<Location> location) {
        Optional<DecimalMark> known = settings.find(DataParameters.DECIMAL_MARK)
                .map(DecimalMark::named)
                .or(() -> shownBy(cells.stream()));
        if (known.isPresent()) {
            return known.get();
        }
        OptionalInt doubtful = IntStream.range(0, cells.size())
                .filter(i -> isDoubtful(cells.get(i)))
                .findFirst();
        if (doubtful.isEmpty()) {
            return POINT;
        }
        String text = cells.get(doubtful.getAsInt()).text();
        DecimalMark asFraction = text.contains(",") ? COMMA : POINT;
        // Fractions with a point are the usual thing, as long as all numbers have them.
        boolean usual = asFraction == POINT
                && !table.isSeparatedBySemicolons()
                && cells.stream().allMatch(cell -> isDoubtful(cell) || POINT.read(cell) == 0 || !cell.isNumber());
        if (usual
                || cells.stream().anyMatch(cell -> !cell.typed() && cell.text().matches("[-+]?\\d{4,}"))) {
            return asFraction;
        }
        return shownBy(table.unselected().stream().limit(OTHER_ROWS).flatMap(row -> row.cells().stream()))
                .orElseThrow(() -> new InputException(
                        location.apply(doubtful.getAsInt()),
                        Words.quote(text) + " could be " + Numbers.exact(POINT.read(Cell.of(text))) + " or "
                                + Numbers.exact(COMMA.read(Cell.of(text))) + ".",
                        "Set 'decimal-mark' to point for the first, or to comma for the second."));
    }

    /** The number, or NaN. */
    public double read(Cell cell) {
        String text = cell.text();
        if (cell.typed()) {
            return Double.parseDouble(text);
        }
        if (text.isEmpty() || text.length() > LONGEST || text.charAt(0) > '9') {
            return Double.NaN;
        }
        double simple = readSimple(text);
        if (!Double.isNaN(simple)) {
            return simple;
        }
        if (!plain.matcher(text).matches()) {
            Matcher groups = grouped.matcher(text);
            if (!groups.matches()) {
                return Double.NaN;
            }
            text = text.replace(groups.group(1), "");
        }
        double x = Double.parseDouble(text.replace(mark, '.').replace('d', 'e').replace('D', 'e'));
        return Double.isFinite(x) ? x + 0.0 : Double.NaN;
    }

    /** Why {@link #read} refuses the cell. */
    public String fault(Cell cell, String where) {
        return cell.fault(where, cell.isNumber() ? "a number with a decimal " + Words.name(this) : "a number");
    }

    /** Up to 15 digits around the mark, or NaN. Both terms of the quotient are exact, so it is rounded once, as parsing is. */
    private double readSimple(String text) {
        long digits = 0;
        long scale = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == mark && scale == 0 && i > 0) {
                scale = 1;
            } else if (c >= '0' && c <= '9' && i < 15) {
                digits = 10 * digits + c - '0';
                scale *= 10;
            } else {
                return Double.NaN;
            }
        }
        return digits / (double) Math.max(1, scale);
    }

    private static boolean isDoubtful(Cell cell) {
        return hasMark(cell) && Math.abs(POINT.read(cell) - COMMA.read(cell)) > 0;
    }

    private static boolean hasMark(Cell cell) {
        return !cell.typed() && (cell.text().indexOf('.') >= 0 || cell.text().indexOf(',') >= 0);
    }

    /** The mark of most of the cells that only one mark can read. */
    private static Optional<DecimalMark> shownBy(Stream<Cell> cells) {
        int[] votes = new int[2];
        cells.filter(DecimalMark::hasMark)
                .filter(cell -> Double.isNaN(POINT.read(cell)) != Double.isNaN(COMMA.read(cell)))
                .limit(MOST_VOTES)
                .forEach(cell -> votes[Double.isNaN(POINT.read(cell)) ? 1 : 0]++);
        return votes[0] + votes[1] == 0 ? Optional.empty() : Optional.of(votes[0] >= votes[1] ? POINT : COMMA);
    }
}
