package org.sojourn.core.text;

/** What a number measures. {@code symbol} may hold {@code {time}} and {@code {times}} for the study's time unit. */
public record Unit(String symbol) {
    public static final Unit NONE = new Unit("");
    public static final Unit TIME = new Unit("{times}");
    public static final Unit RATE = new Unit("per {time}");

    /** Such as "hours" or "per hour"; empty where it needs a time unit that the study does not name. */
    public String label(TimeScale scale) {
        return symbol.contains("{time") && scale.name().isEmpty()
                ? ""
                : symbol.replace("{times}", scale.plural()).replace("{time}", scale.singular());
    }
}
