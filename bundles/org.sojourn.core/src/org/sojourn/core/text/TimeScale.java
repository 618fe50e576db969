package org.sojourn.core.text;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A study's unit of time. Any name serves as a label; the usual ones also have a length. */
public record TimeScale(String name) {
    public static final TimeScale UNNAMED = new TimeScale("");

    /**
     * The unit of a study that has quantities with units and names none itself.
     *
     * @since 1.1
     */
    public static final TimeScale HOURS = new TimeScale("hours");

    private static final Map<String, Known> BY_WORD = Stream.of(Known.values())
            .flatMap(k -> Stream.concat(Stream.of(Words.name(k), Words.name(k) + "s"), k.abbreviations.stream())
                    .map(word -> Map.entry(word, k)))
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));

    private enum Known {
        MILLISECOND(1e-3, "ms", "msec"),
        SECOND(1, "s", "sec", "secs"),
        MINUTE(60, "min", "mins"),
        HOUR(3600, "h", "hr", "hrs"),
        DAY(86_400, "d"),
        WEEK(604_800, "w", "wk", "wks"),
        MONTH(Words.YEAR / 12, "mo", "mos"),
        YEAR(Words.YEAR, "y", "yr", "yrs", "a", "annum");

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
        return known().map(Words::name).orElseGet(() -> name.replaceFirst("(?<=\\p{L}{2}[^s])s$", ""));
    }

    public String plural() {
        return known().map(k -> Words.name(k) + "s").orElse(name);
    }

    /**
     * Whether both are one unit, however they are spelt.
     *
     * @since 1.1
     */
    public boolean isSameAs(TimeScale other) {
        return singular().strip().equalsIgnoreCase(other.singular().strip());
    }

    /**
     * Whether times can be turned into the other unit: it is the same, or both have a length.
     *
     * @since 1.1
     */
    public boolean convertsTo(TimeScale other) {
        return isSameAs(other) || known().isPresent() && other.known().isPresent();
    }

    private Optional<Known> known() {
        return Optional.ofNullable(BY_WORD.get(name.strip().toLowerCase(Locale.ROOT)));
    }
}
