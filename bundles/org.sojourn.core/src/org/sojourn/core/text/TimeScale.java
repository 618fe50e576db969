package org.sojourn.core.text;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** A study's unit of time. Any name serves as a label; the usual ones also have a length. */
public record TimeScale(String name) {
    public static final TimeScale UNNAMED = new TimeScale("");

    private enum Known {
        MILLISECOND(1e-3, "ms"),
        SECOND(1, "s", "sec", "secs"),
        MINUTE(60, "min", "mins"),
        HOUR(3600, "h", "hr", "hrs"),
        DAY(86_400, "d"),
        WEEK(604_800, "wk"),
        MONTH(Words.YEAR / 12, "mo"),
        YEAR(Words.YEAR, "y", "yr", "yrs");

        private final double seconds;
        private final List<String> abbreviations;

        Known(double seconds, String... abbreviations) {
            this.seconds = seconds;
            this.abbreviations = List.of(abbreviations);
        }
    }

    /** The unit's length in seconds, if it is one of milliseconds to years. A year has 365 days. */
    public OptionalDouble seconds() {
        return known().map(k -> OptionalDouble.of(k.seconds)).orElse(OptionalDouble.empty());
    }

    public String singular() {
        return known().map(Words::name).orElse(name.replaceFirst("(?<=\\p{L}{2}[^s])s$", ""));
    }

    public String plural() {
        return known().map(k -> Words.name(k) + "s").orElse(name);
    }

    private Optional<Known> known() {
        String word = name.strip().toLowerCase(Locale.ROOT);
        return Stream.of(Known.values())
                .filter(k -> word.equals(Words.name(k))
                        || word.equals(Words.name(k) + "s")
                        || k.abbreviations.contains(word))
                .findFirst();
    }
}
