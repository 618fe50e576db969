package org.sojourn.data.internal;

import java.text.Normalizer;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.core.text.Words;

/**
 * One cell.
 *
 * @param typed whether its source holds it as a number, so that {@code text} is plain and no decimal mark is in doubt
 */
public record Cell(String text, boolean typed) {
    static final Cell EMPTY = new Cell("", false);

    static Cell of(String raw) {
        String text = normalize(raw);
        return text.isEmpty() ? EMPTY : new Cell(text, false);
    }

    /** Without surrounding space and invisible marks, and with full-width and no-break forms as plain ones. */
    public static String normalize(String raw) {
        for (int i = 0; i < raw.length(); i++) {
            if (raw.charAt(i) > 127) {
                // Superscripts would otherwise turn 10² into 102.
                String kept = raw.replaceAll("\\p{Cf}", "").replaceAll("(?<=\\d)(?=\\p{No})", "^");
                return Normalizer.normalize(kept, Normalizer.Form.NFKC)
                        .replace('\u2212', '-')
                        .strip();
            }
        }
        return raw.strip();
    }

    /** Whether the cells are 0, 1, 2 and so on, or 1, 2, 3 and so on. */
    public static boolean countUp(List<Cell> cells) {
        double first = cells.size() < 2 ? Double.NaN : DecimalMark.POINT.read(cells.getFirst());
        return (first == 0 || first == 1)
                && IntStream.range(0, cells.size()).allMatch(i -> DecimalMark.POINT.read(cells.get(i)) == first + i);
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }

    /** Whether it is a number with either decimal mark. */
    public boolean isNumber() {
        return !Double.isNaN(DecimalMark.POINT.read(this)) || !Double.isNaN(DecimalMark.COMMA.read(this));
    }

    public boolean isDate() {
        return !typed && Dates.parse(text).isPresent();
    }

    boolean isValue() {
        return isNumber() || isDate();
    }

    /** The sentence that says that this is not {@code wanted}; {@code where} is empty or such as " in column 2". */
    public String fault(String where, String wanted) {
        return isEmpty() ? "The cell" + where + " is empty." : Words.quote(text) + where + " is not " + wanted + ".";
    }
}
