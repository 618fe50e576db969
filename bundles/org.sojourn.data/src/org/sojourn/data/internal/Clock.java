package org.sojourn.data.internal;

import java.util.Optional;

/**
 * The digits of a time of day within a text, such as 9:30 or 15:30:00.250. It is found without a regular expression,
 * which would take most of the time for a million dates.
 *
 * @param from where it starts in the text
 * @param to where it ends
 * @param rest the seconds since the full hour
 */
record Clock(int from, int to, int hour, double rest) {
    static Optional<Clock> in(String text) {
        for (int colon = text.indexOf(':'); colon >= 0; colon = text.indexOf(':', colon + 1)) {
            int from = colon;
            while (isDigit(text, from - 1)) {
                from--;
            }
            if (from < colon && from >= colon - 2 && !text.startsWith("+", from - 1) && isSixtieth(text, colon)) {
                return Optional.of(read(text, from, colon));
            }
        }
        return Optional.empty();
    }

    /** Since midnight; {@code half} is a, p or empty. */
    double seconds(String half) {
        return 3600 * (half.isEmpty() || hour > 12 ? hour : hour % 12 + (half.equals("p") ? 12 : 0)) + rest;
    }

    private static Clock read(String text, int from, int colon) {
        int to = colon + 3;
        double rest = 60 * Integer.parseInt(text, colon + 1, to, 10);
        if (text.startsWith(":", to) && isSixtieth(text, to)) {
            rest += Integer.parseInt(text, to + 1, to + 3, 10);
            to += 3;
            if ((text.startsWith(".", to) || text.startsWith(",", to)) && isDigit(text, to + 1)) {
                for (double place = 0.1; isDigit(text, ++to); place /= 10) {
                    rest += place * (text.charAt(to) - '0');
                }
            }
        }
        return new Clock(from, to, Integer.parseInt(text, from, colon, 10), rest);
    }

    /** Whether 00 to 59 follows the colon. */
    private static boolean isSixtieth(String text, int colon) {
        return isDigit(text, colon + 1)
                && isDigit(text, colon + 2)
                && !isDigit(text, colon + 3)
                && text.charAt(colon + 1) < '6';
    }

    private static boolean isDigit(String text, int at) {
        return at >= 0 && at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
    }
}
