package org.sojourn.core.text;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Puts figures into the words that an engineer uses, for conclusions and messages. */
public final class Words {
    /** Seconds in a year of 365 days. */
    static final double YEAR = 31_536_000;

    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

    private Words() {}

    /** A user's text in quotes, cut short if it is long. */
    public static String quote(String text) {
        return "'" + printable(text.length() > 80 ? text.substring(0, 77) + "..." : text) + "'";
    }

    /**
     * A user's text with a space for each control character, so that it stays on its line and cannot steer a terminal.
     *
     * @since 1.1
     */
    public static String printable(String text) {
        return CONTROL.matcher(text).replaceAll(" ");
    }

    /**
     * As {@link #printable}, but with its line breaks.
     *
     * @since 1.1
     */
    public static String printableLines(String text) {
        return CONTROL.matcher(text).replaceAll(control -> control.group().equals("\n") ? "\n" : " ");
    }

    /** {@code first-failed} for {@code FIRST_FAILED}. */
    public static String name(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** "1 state" or "2,935 states". */
    public static String count(long n, String noun) {
        return Numbers.withCommas(Long.toString(n)) + " " + noun + (n == 1 ? "" : "s");
    }

    /** "12.3 %". A fraction below 1 never reads "100 %". */
    public static String percent(double fraction) {
        String digits = Numbers.format(fraction, fraction > 0.9 && fraction < 1 ? 4 : 3);
        return (Double.isFinite(fraction) && Math.abs(fraction) >= 1e-4
                        ? new BigDecimal(digits).scaleByPowerOfTen(2).toPlainString()
                        : Numbers.format(100 * fraction, 3))
                + " %";
    }

    /** "1,180 hours", or "1,180 time units" where the study names none. */
    public static String time(double t, TimeScale scale) {
        TimeScale named = scale.name().isEmpty() ? new TimeScale("time units") : scale;
        String number = Numbers.grouped(t, Math.abs(t) < 100 ? 3 : 4);
        return number + " " + (number.equals("1") ? named.singular() : named.plural());
    }

    /** "6.8 minutes" or "2.1 years", in the unit that suits the length. */
    public static String duration(double seconds) {
        TimeScale scale = Stream.of("years", "days", "hours", "minutes", "seconds")
                .map(TimeScale::new)
                .filter(s -> seconds >= 2 * s.seconds().orElseThrow())
                .findFirst()
                .orElse(new TimeScale(seconds >= 1 ? "seconds" : "ms"));
        return time(seconds / scale.seconds().orElseThrow(), scale);
    }

    /** "99.9987 % (4 nines, 6.83 minutes of downtime a year)". Both probabilities are given, since neither follows from the other. */
    public static String availability(double availability, double unavailability, TimeScale scale) {
        if (unavailability == 0) {
            return "100 %";
        }
        List<String> asides = new ArrayList<>();
        int nines = (int) Math.floor(-Math.log10(unavailability) + 1e-12);
        if (nines > 0) {
            asides.add(count(nines, "nine"));
        }
        scale.seconds().ifPresent(s -> asides.add(duration(unavailability * YEAR) + " of downtime a year"));
        String figure =
                unavailability < 1e-12 ? Numbers.probability(availability, unavailability, 6) : percent(availability);
        return figure + (asides.isEmpty() ? "" : " (" + String.join(", ", asides) + ")");
    }
}
