package org.sojourn.data.internal;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sojourn.core.input.Amount;
import org.sojourn.core.text.Words;

/**
 * One cell.
 *
 * @param typed whether its source holds it as a number, so that {@code text} is plain and no decimal mark is in doubt
 */
public record Cell(String text, boolean typed) {
    public static final Cell EMPTY = new Cell("", false);

    private static final Set<String> MISSING =
            Set.of("", "-", "--", "\u2013", "\u2014", "n/a", "#n/a", "na", "n.a.", "nan", "nat", "null", "none", "\\n");
    private static final Pattern OPEN = Pattern.compile(
            "(?i)\\+?inf(?:inity)?|[*\u221E]|(?:still )?(?:open|ongoing|active|down|running|in (?:service|use))|present|unresolved|pending|(?:0000-00-00|0001-01-01|0?1[/.]0?1[/.]0001).*");
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
    private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
    private static final Pattern SUPERSCRIPT = Pattern.compile("(?<=[0-9])(?=[\\p{No}\u207B])");

    public static Cell of(String raw) {
        String text = normalize(raw);
        return text.isEmpty() ? EMPTY : new Cell(text, false);
    }

    /** Without surrounding space and invisible marks, and with full-width and no-break forms as plain ones. */
    public static String normalize(String raw) {
        for (int i = 0; i < raw.length(); i++) {
            if (raw.charAt(i) > 127) {
                // Superscripts would otherwise turn 10² into 102.
                String kept = SUPERSCRIPT
                        .matcher(INVISIBLE.matcher(raw).replaceAll(""))
                        .replaceAll("^");
                return Normalizer.normalize(kept, Normalizer.Form.NFKC)
                        .replace('\u2212', '-')
                        .strip();
            }
        }
        return raw.strip();
    }

    /** In lower case and without accents, for comparing. */
    public static String fold(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        return Normalizer.isNormalized(lower, Normalizer.Form.NFD)
                ? lower
                : ACCENTS.matcher(Normalizer.normalize(lower, Normalizer.Form.NFD))
                        .replaceAll("");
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

    /** Whether it is empty, or says that there is no value. */
    public boolean isMissing() {
        return text.length() <= 4 && MISSING.contains(text.toLowerCase(Locale.ROOT));
    }

    /** Whether it stands for an end that has not come. */
    public boolean isOpenEnd() {
        return OPEN.matcher(text).matches();
    }

    /** Whether it is such as 508+ or >508, which stand for more than the amount. */
    public boolean isLowerBound() {
        return withoutBound() != this;
    }

    /** The amount of a {@linkplain #isLowerBound lower bound}; any other cell as it is. */
    Cell withoutBound() {
        boolean plus = text.endsWith("+");
        Cell amount = plus || text.startsWith(">")
                ? of(plus ? text.substring(0, text.length() - 1) : text.substring(1))
                : this;
        return amount != this && amount.isAmount() ? amount : this;
    }

    /** Whether it is a formula that no spreadsheet has computed. */
    public boolean isFormula() {
        return text.startsWith("=");
    }

    /** Whether it is a number, with or without a unit, or a duration. */
    public boolean isAmount() {
        return isNumber() || Amounts.hasUnit(text);
    }

    /** Whether it is such as "min" or "FIT". */
    public boolean isUnitOfTime() {
        return !text.matches("[A-Z]")
                && Heading.unitOf(text).filter(Amount::hasUnit).isPresent();
    }

    public boolean isTimeOfDay() {
        return Dates.isTimeOfDay(text);
    }

    /** Whether it is a number with either decimal mark. */
    public boolean isNumber() {
        return !Double.isNaN(DecimalMark.POINT.read(this)) || !Double.isNaN(DecimalMark.COMMA.read(this));
    }

    public boolean isDate() {
        return !typed && Dates.isDate(text);
    }

    boolean isValue() {
        return isAmount() || isDate() || PeriodLabels.namesYear(text);
    }

    /** The sentence that says that this is not {@code wanted}; {@code where} is empty or such as " in column 2". */
    public String fault(String where, String wanted) {
        return isEmpty()
                ? "The cell" + where + " is empty."
                : Words.quote(text)
                        + where
                        + (isFormula() ? " is a formula without a saved value." : " is not " + wanted + ".");
    }

    /** The sentence that says how to mend a {@link #fault}. */
    public String remedy(String wanted) {
        return isFormula()
                ? "Open the file in a spreadsheet and save it, so that its formulas are computed."
                : "Write " + wanted + " there, or delete the row.";
    }
}
