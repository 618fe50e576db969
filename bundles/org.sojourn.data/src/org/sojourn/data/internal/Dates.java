package org.sojourn.data.internal;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads dates as issue trackers, version control and spreadsheets write them. All but the digits of the clock repeats
 * from row to row, so an instance remembers what it has read.
 */
public final class Dates {
    public static final int DAY = 86_400;
    /** The days from a spreadsheet's day 0 to 1970. */
    public static final int SERIAL_1970 = 25_569;

    private static final int LONGEST = 90;
    private static final int LONGEST_LEAD = 9;
    private static final Pattern COMPACT =
            Pattern.compile("(\\d{4})-?(\\d\\d)-?(\\d\\d)[T_ ](\\d\\d)(\\d\\d)(\\d\\d)?((?:Z|[-+ ]).*)?");
    private static final Pattern DOTTED = Pattern.compile("(?<=.{7} )(\\d{1,2})[.h](\\d\\d)(?:\\.(\\d\\d))?(?!\\d)");
    private static final Pattern BEFORE_CLOCK =
            Pattern.compile("(?:(?<=\\d)[t:_]|,? (?:at|um|a|a las|as|alle|om|klo?\\.?|-)|,)? *(午[前後])? *$");
    private static final Pattern MERIDIEM =
            Pattern.compile("^ ?(?:([ap])\\.? ?m\\b\\.?|(vorm|nachm)\\w*\\.?|uhr\\b|h\\b)?");
    private static final Pattern FIELDS = Pattern.compile(
            "(\\d{1,4}|\\p{L}{3,13})(?:st|nd|rd|th|er)?([-/.,年 ]{1,2})(\\d{1,2}|\\p{L}{3,13})(?:st|nd|rd|th)?[-/.,月 ]{1,2}(\\d{1,4})(?:日|\\.| г\\.| r\\.)?");
    /** Without a month's name, both separators are the same, so that 0.5,12 is no date. */
    private static final Pattern NUMERIC = Pattern.compile("\\d+([-/.] ?)\\d+\\1\\d+\\.?|.*年.*月.*");

    /** It stands for no date, and would pass for 2001. */
    private static final Pattern FIRST_YEAR = Pattern.compile("\\b0001\\b");

    private static final Pattern FILLERS = Pattern.compile(" del? | of | {2,}");
    private static final Pattern EDGES = Pattern.compile("^[ ,]+|[ ,]+$");
    private static final Pattern WEEKDAY = Pattern.compile("^[\\p{L}-]{2,14}\\.?,? (?:den )?");
    private static final Pattern UNSPACED = Pattern.compile("^(\\d\\d)([a-z]{3})(\\d\\d(?:\\d\\d)?)$");

    private final Map<String, Optional<Frame>> frames = new HashMap<>();

    /**
     * A day whose three fields may still be read in several orders.
     *
     * @param orders those that its spelling allows
     */
    record Day(int first, int second, int third, List<DateOrder> orders) {
        /** The day, if it exists. {@code order} counts only where the spelling leaves it open. */
        Optional<LocalDate> in(DateOrder order) {
            try {
                return Optional.of(
                        switch (orders.size() == 1 ? orders.getFirst() : order) {
                            case DAY_FIRST -> LocalDate.of(year(third), second, first);
                            case MONTH_FIRST -> LocalDate.of(year(third), first, second);
                            case YEAR_FIRST -> LocalDate.of(year(first), second, third);
                        });
            } catch (DateTimeException e) {
                return Optional.empty();
            }
        }
    }

    /** What stands around the clock. A time of day alone has no {@code day}; {@code half} is a, p or empty. */
    record Frame(Optional<Day> day, String half, Optional<ZoneId> zone, String zoneName) {}

    /** A date or a time of day; {@code seconds} since midnight, or NaN if none is written. */
    record Written(Frame frame, double seconds) {}

    /** The text as a date, a time of day or both, if it is spelt like one. */
    Optional<Written> parse(String text) {
        if (text.length() < 4 || text.length() > LONGEST) {
            return Optional.empty();
        }
        String spelt = text.contains(":") || text.length() < 13 ? text : withColons(text);
        Optional<Clock> found = Clock.in(spelt);
        if (found.isEmpty()) {
            return frames.computeIfAbsent(spelt, all -> frame(all, ""))
                    .filter(frame -> frame.day.isPresent())
                    .map(frame -> new Written(frame, Double.NaN));
        }
        Clock clock = found.get();
        String before = spelt.substring(0, clock.from());
        String after = spelt.substring(clock.to());
        return frames.computeIfAbsent(before + '\n' + after, key -> frame(before, after))
                .map(frame -> new Written(frame, clock.seconds(frame.half)))
                .filter(written -> written.seconds <= DAY);
    }

    static boolean isDate(String text) {
        return text.length() >= 6
                && text.length() <= LONGEST
                && text.chars().filter(Character::isDigit).count() >= 3
                && new Dates().parse(text).flatMap(date -> date.frame.day).isPresent();
    }

    static boolean isTimeOfDay(String text) {
        return text.indexOf(':') > 0
                && new Dates()
                        .parse(text)
                        .filter(date -> date.frame.day.isEmpty())
                        .isPresent();
    }

    /**
     * Seconds since 1970 for a spreadsheet's serial day, for 20250314, or for Unix time in seconds or milliseconds, where
     * that falls between about 1970 and 2100. Else NaN.
     */
    static double ofNumber(double x) {
        if (x >= 25_000 && x < 75_000) {
            return Math.round((x - SERIAL_1970) * DAY * 1000) / 1000.0;
        }
        if (x >= 19_000_101 && x <= 21_001_231 && x == Math.rint(x)) {
            return new Day((int) x / 10_000, (int) x / 100 % 100, (int) x % 100, List.of(DateOrder.YEAR_FIRST))
                    .in(DateOrder.YEAR_FIRST)
                    .map(day -> (double) day.toEpochDay() * DAY)
                    .orElse(Double.NaN);
        }
        double seconds = x > 1e11 ? x / 1000 : x;
        return seconds >= 1e8 && seconds < 4.2e9 ? seconds : Double.NaN;
    }

    /** Seconds since 1970 as a date in UTC, to the millisecond. */
    public static LocalDateTime at(double seconds) {
        long millis = Math.round(seconds * 1000);
        return LocalDateTime.ofEpochSecond(
                Math.floorDiv(millis, 1000), Math.floorMod(millis, 1000) * 1_000_000, ZoneOffset.UTC);
    }

    /** Such as 2025-03-14 09:30, without the time at midnight. */
    public static String format(double seconds) {
        LocalDateTime date = at(seconds);
        return date.toLocalDate() + (date.toLocalTime().equals(LocalTime.MIDNIGHT) ? "" : " " + date.toLocalTime());
    }

    /** Two digits mean 1969 to 2068, as in POSIX. */
    static int year(int written) {
        return written >= 100 ? written : written + (written < 69 ? 2000 : 1900);
    }

    /** Spells the clocks of 20250314T153000Z, 14.3.2025 15.30 and 14/03/2025 15h30 as usual. */
    private static String withColons(String text) {
        Matcher compact = COMPACT.matcher(text);
        Matcher clock = compact.matches() ? compact.reset() : DOTTED.matcher(text);
        return clock.replaceFirst(found -> clock == compact
                ? "$1-$2-$3 $4:$5" + (found.group(6) == null ? "" : ":$6") + "$7"
                : "$1:$2" + (found.group(3) == null ? "" : ":$3"));
    }

    private static Optional<Frame> frame(String before, String after) {
        String folded = Cell.fold(before);
        Matcher lead = BEFORE_CLOCK.matcher(folded);
        Matcher meridiem = MERIDIEM.matcher(Cell.fold(after));
        if (!lead.find(Math.max(0, lead.regionEnd() - LONGEST_LEAD)) || !meridiem.find()) {
            return Optional.empty();
        }
        String half = lead.group(1) != null
                ? lead.group(1).equals("午後") ? "p" : "a"
                : meridiem.group(2) != null
                        ? meridiem.group(2).equals("vorm") ? "a" : "p"
                        : Objects.requireNonNullElse(meridiem.group(1), "");
        String left = folded.substring(0, lead.start());
        String right = meridiem.replaceFirst("").strip();
        // The zone may stand before the year or the day, or after them.
        String[] words = right.isEmpty() ? new String[0] : right.split(" ");
        for (int length = words.length; length > 0; length--) {
            for (int from : new int[] {0, words.length - length}) {
                String name = String.join(" ", List.of(words).subList(from, from + length));
                Optional<ZoneId> zone = Zones.named(name);
                if (zone.isPresent()) {
                    return frame(left + " " + right.replace(name, ""), half, zone, name);
                }
            }
        }
        return frame(left + " " + right, half, Optional.empty(), "");
    }

    private static Optional<Frame> frame(String date, String half, Optional<ZoneId> zone, String zoneName) {
        if (FIRST_YEAR.matcher(date).find()) {
            return Optional.empty();
        }
        String fields = EDGES.matcher(FILLERS.matcher(date).replaceAll(" ")).replaceAll("");
        Optional<Day> day = day(fields).or(() -> day(WEEKDAY.matcher(fields).replaceFirst("")));
        return day.isPresent() || fields.isEmpty()
                ? Optional.of(new Frame(day, half, zone, zoneName))
                : Optional.empty();
    }

    private static Optional<Day> day(String text) {
        Matcher fields = FIELDS.matcher(UNSPACED.matcher(text).replaceFirst("$1 $2 $3"));
        return Optional.of(fields)
                .filter(Matcher::matches)
                .map(found ->
                        new Day(field(found.group(1)), field(found.group(3)), field(found.group(4)), orders(found)))
                .filter(day -> day.first >= 0 && day.second >= 0 && !day.orders.isEmpty());
    }

    private static List<DateOrder> orders(Matcher fields) {
        String first = fields.group(1);
        int last = fields.group(4).length();
        boolean firstNamed = Character.isLetter(first.charAt(0));
        boolean secondNamed = Character.isLetter(fields.group(3).charAt(0));
        if (firstNamed && secondNamed
                || last == 3
                || !firstNamed
                        && !secondNamed
                        && !NUMERIC.matcher(fields.group()).matches()) {
            return List.of();
        }
        if (!firstNamed && first.length() > 2) {
            return first.length() == 4 && last <= 2 ? List.of(DateOrder.YEAR_FIRST) : List.of();
        }
        if (last == 1) {
            return List.of();
        }
        if (firstNamed || secondNamed || fields.group(2).startsWith(".")) {
            return List.of(firstNamed ? DateOrder.MONTH_FIRST : DateOrder.DAY_FIRST);
        }
        return last == 4 || first.length() == 1
                ? List.of(DateOrder.DAY_FIRST, DateOrder.MONTH_FIRST)
                : List.of(DateOrder.values());
    }

    private static int field(String text) {
        return Character.isDigit(text.charAt(0)) ? Integer.parseInt(text) : MonthNames.number(text);
    }
}
