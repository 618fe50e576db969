package org.sojourn.data.internal;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads dates as issue trackers, version control and spreadsheets write them. */
public final class Dates {
    private static final int LONGEST = 60;
    private static final Pattern TIME = Pattern.compile(
            "(?:t|,? at |,? +|^)(\\d{1,2}):(\\d\\d)(?::(\\d\\d)(?:[.,](\\d{1,9}))?)? ?(?:([ap])\\.?m\\.?)?");
    private static final Pattern ZONE =
            Pattern.compile(" ?(?:(?:utc|gmt)?([-+]\\d\\d(?::?\\d\\d)?)(?: utc)?|z|utc|gmt)$");
    private static final Pattern WEEKDAY = Pattern.compile("^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,? ");
    private static final Pattern FIELDS = Pattern.compile(
            "(\\d{1,4}|[a-z]{3,9})(?:st|nd|rd|th)?([-/.,年 ]{1,2})(\\d{1,2}|[a-z]{3,9})(?:st|nd|rd|th)?[-/.,月 ]{1,2}(\\d{1,4})日?");
    /** Without a month's name, both separators are the same, so that 0.5,12 is no date. */
    private static final Pattern NUMERIC = Pattern.compile("\\d+([-/.] ?)\\d+\\1\\d+|.*年.*月.*");

    private static final LocalDateTime SERIAL_ZERO = LocalDate.of(1899, 12, 30).atStartOfDay();
    private static final double DAY_MILLIS = 86_400_000;

    /**
     * A date whose three fields may still be read in several orders.
     *
     * @param orders those that its spelling allows
     */
    public record Written(
            String text,
            int first,
            int second,
            int third,
            List<DateOrder> orders,
            LocalTime time,
            Optional<ZoneOffset> offset) {
        /** The date in UTC, if it exists. {@code order} counts only where the spelling leaves it open. */
        public Optional<LocalDateTime> in(DateOrder order) {
            try {
                LocalDate date =
                        switch (orders.size() == 1 ? orders.getFirst() : order) {
                            case DAY_FIRST -> LocalDate.of(year(third), second, first);
                            case MONTH_FIRST -> LocalDate.of(year(third), first, second);
                            case YEAR_FIRST -> LocalDate.of(year(first), second, third);
                        };
                return Optional.of(date.atTime(time)
                        .minusSeconds(offset.map(ZoneOffset::getTotalSeconds).orElse(0)));
            } catch (DateTimeException e) {
                return Optional.empty();
            }
        }

        /** Two digits mean 1969 to 2068, as in POSIX. */
        private static int year(int written) {
            return written >= 100 ? written : written + (written < 69 ? 2000 : 1900);
        }
    }

    private Dates() {}

    /** The text as a date, if it is spelt like one. */
    public static Optional<Written> parse(String text) {
        if (text.length() < 6 || text.length() > LONGEST) {
            return Optional.empty();
        }
        String rest = WEEKDAY.matcher(text.toLowerCase(Locale.ROOT)).replaceFirst("");
        LocalTime time = LocalTime.MIDNIGHT;
        Optional<ZoneOffset> offset = Optional.empty();
        try {
            Matcher clock = TIME.matcher(rest);
            if (clock.find()) {
                time = time(clock);
                String after = rest.substring(clock.end());
                Matcher zone = ZONE.matcher(after);
                if (zone.find()) {
                    offset = Optional.of(zone.group(1) == null ? ZoneOffset.UTC : ZoneOffset.of(zone.group(1)));
                    after = after.substring(0, zone.start());
                }
                rest = (rest.substring(0, clock.start()) + " " + after.strip()).strip();
            }
        } catch (DateTimeException e) {
            return Optional.empty();
        }
        Matcher fields = FIELDS.matcher(rest);
        if (!fields.matches()) {
            return Optional.empty();
        }
        List<DateOrder> orders = orders(fields);
        return orders.isEmpty()
                ? Optional.empty()
                : Optional.of(new Written(
                        text,
                        field(fields.group(1)),
                        field(fields.group(3)),
                        field(fields.group(4)),
                        orders,
                        time,
                        offset));
    }

    /** A spreadsheet's serial day, or Unix time in seconds or milliseconds, where that falls between about 1970 and 2100. */
    public static Optional<LocalDateTime> ofNumber(double x) {
        if (x >= 25_000 && x < 75_000) {
            return Optional.of(SERIAL_ZERO.plus(Math.round(x * DAY_MILLIS), ChronoUnit.MILLIS));
        }
        double seconds = x > 1e11 ? x / 1000 : x;
        return seconds >= 1e8 && seconds < 4.2e9
                ? Optional.of(LocalDate.EPOCH.atStartOfDay().plus(Math.round(seconds * 1000), ChronoUnit.MILLIS))
                : Optional.empty();
    }

    /** Such as 2025-03-14 09:30, without the time at midnight. */
    public static String format(LocalDateTime date) {
        return date.toLocalDate() + (date.toLocalTime().equals(LocalTime.MIDNIGHT) ? "" : " " + date.toLocalTime());
    }

    private static List<DateOrder> orders(Matcher fields) {
        String first = fields.group(1);
        String second = fields.group(3);
        int last = fields.group(4).length();
        boolean firstNamed = Character.isLetter(first.charAt(0));
        boolean secondNamed = Character.isLetter(second.charAt(0));
        if (field(first) < 0
                || field(second) < 0
                || firstNamed && secondNamed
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

    /** A number, or the number of an English month; -1 for another word. */
    private static int field(String text) {
        if (Character.isDigit(text.charAt(0))) {
            return Integer.parseInt(text);
        }
        String name = text.toUpperCase(Locale.ROOT);
        return Stream.of(Month.values())
                .filter(month -> month.name().startsWith(name))
                .mapToInt(Month::getValue)
                .findFirst()
                .orElse(-1);
    }

    private static LocalTime time(Matcher clock) {
        int hour = Integer.parseInt(clock.group(1));
        if (clock.group(5) != null && hour <= 12) {
            hour = hour % 12 + (clock.group(5).equals("p") ? 12 : 0);
        }
        return LocalTime.of(
                hour,
                Integer.parseInt(clock.group(2)),
                clock.group(3) == null ? 0 : Integer.parseInt(clock.group(3)),
                clock.group(4) == null ? 0 : Integer.parseInt((clock.group(4) + "00000000").substring(0, 9)));
    }
}
