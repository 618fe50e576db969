package org.sojourn.data.internal;

import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sojourn.core.input.Amount;
import org.sojourn.core.text.TimeScale;

/**
 * Reads cells that have a unit. Beyond what a study may write, a table may have decimal commas, units in other languages,
 * and durations as programs export them. An instance remembers the units that it has met.
 */
final class Amounts {
    private static final TimeScale SECONDS = new TimeScale("seconds");
    private static final Pattern LEADING = Pattern.compile("([-+]?[\\d.,' ]*\\d(?:[eE][-+]?\\d+)?) ?+([\\p{L}%/].*)");
    private static final Pattern CLOCK = Pattern.compile(
            "(?:(\\d{1,6})(?: ?(?:d|days?),? ?|[.: ](?=\\d+:\\d\\d:)))?(\\d{1,9}):([0-5]\\d)(?::([0-5]\\d(?:[.,]\\d+)?))?(?: ?(?:h|hrs))?");
    private static final Pattern FRACTION = Pattern.compile("/ ?\\d");
    private static final Pattern SUM = Pattern.compile("(?!per|pro)\\p{L}+\\W*(?:and )?\\d");
    private static final Pattern TERM = Pattern.compile("\\G(\\d+(?:[.,]\\d+)?) ?(\\p{L}+|$)\\.?,? ?(?:and )?");

    private final Map<String, Optional<Amount>> units = new HashMap<>();
    private final DecimalMark mark;
    private final boolean minutes;
    private final Clocks clocks;

    /** What the fields of 1:30 or 1:12:30 count. */
    enum Clocks {
        /** Hours and minutes, and then seconds. */
        HOURS,
        /** Minutes and seconds, where there are two. */
        MINUTES,
        /** Days and hours, and then minutes. */
        DAYS
    }

    /** {@code minutes} tells whether "m" alone is known to mean minutes. */
    Amounts(DecimalMark mark, boolean minutes, Clocks clocks) {
        this.mark = mark;
        this.minutes = minutes;
        this.clocks = clocks;
    }

    /** Whether the text can be a duration, a rate or a share. */
    static boolean hasUnit(String text) {
        return text.length() > 1
                && text.length() < 60
                && (Character.isDigit(text.charAt(0)) || text.startsWith("P"))
                && (new Amounts(DecimalMark.POINT, true, Clocks.HOURS)
                                .read(text)
                                .isPresent()
                        || text.contains(",")
                                && new Amounts(DecimalMark.COMMA, true, Clocks.HOURS)
                                        .read(text)
                                        .isPresent());
    }

    /** The cell without its unit, to show the decimal mark. */
    static Cell numberIn(Cell cell) {
        Matcher leading = LEADING.matcher(cell.text());
        return !cell.typed() && leading.matches() ? Cell.of(leading.group(1)) : cell;
    }

    Optional<Amount> read(String text) {
        if (text.contains(":")) {
            return clock(text);
        }
        Matcher leading = LEADING.matcher(text);
        double number = leading.matches() ? mark.read(Cell.of(leading.group(1))) : Double.NaN;
        if (Double.isNaN(number)) {
            return text.startsWith("PT")
                            || text.startsWith("P") && text.length() > 2 && Character.isDigit(text.charAt(1))
                    ? iso(text)
                    : Optional.empty();
        }
        String rest = leading.group(2);
        if (FRACTION.matcher(rest).lookingAt()) {
            return Amount.parse(number + rest);
        }
        return SUM.matcher(rest).lookingAt()
                ? terms(text)
                : unit(rest, minutes).map(unit -> new Amount(number * unit.number(), unit.timePower(), unit.scale()));
    }

    Optional<Amount> unit(String text, boolean mIsMinutes) {
        return units.computeIfAbsent(mIsMinutes && text.equals("m") ? "min" : text, Heading::unitOf);
    }

    private Optional<Amount> clock(String text) {
        Matcher clock = CLOCK.matcher(text);
        if (!clock.matches()) {
            return Optional.empty();
        }
        if (clocks == Clocks.DAYS && clock.group(1) == null) {
            return seconds(
                    Dates.DAY * number(clock.group(2)) + 3600 * number(clock.group(3)) + 60 * number(clock.group(4)));
        }
        double upper = 60 * number(clock.group(2)) + number(clock.group(3));
        return seconds(Dates.DAY * number(clock.group(1))
                + (clock.group(4) == null && clocks == Clocks.MINUTES ? upper : 60 * upper + number(clock.group(4))));
    }

    /** Such as "2d 4h 30m", "1 hour and 5 minutes" or "1h30", in ever smaller units. */
    private Optional<Amount> terms(String text) {
        double sum = 0;
        double before = Double.POSITIVE_INFINITY;
        int end = 0;
        for (Matcher term = TERM.matcher(text); term.find(); end = term.end()) {
            String word = term.group(2).isEmpty() && before == 3600 ? "min" : term.group(2);
            // In "1y 6m" the m is no minute.
            double length = unit(word, before < 30 * Dates.DAY || end == 0 && text.endsWith("s"))
                    .filter(unit -> unit.timePower() > 0)
                    .map(unit -> unit.number() * unit.scale().seconds().orElseThrow())
                    .orElse(Double.NaN);
            if (!(length < before)) {
                return Optional.empty();
            }
            sum += length * number(term.group(1));
            before = length;
        }
        return end == text.length() ? seconds(sum) : Optional.empty();
    }

    private static Optional<Amount> iso(String text) {
        try {
            return seconds(Duration.parse(text).toMillis() / 1000.0);
        } catch (DateTimeParseException | ArithmeticException e) {
            return Optional.empty();
        }
    }

    private static Optional<Amount> seconds(double seconds) {
        return Optional.of(new Amount(seconds, 1, SECONDS));
    }

    private static double number(String digits) {
        return digits == null ? 0 : Double.parseDouble(digits.replace(',', '.'));
    }
}
