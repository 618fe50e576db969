package org.sojourn.core.input;

import java.util.Optional;
import java.util.regex.Pattern;
import org.sojourn.core.text.TimeScale;
import org.sojourn.core.text.Unit;

/**
 * A typed key for one input of a model. It is required unless it has a default or is optional. Keep each in a constant:
 * values are looked up by its identity.
 *
 * @param <T> the value that a solver gets
 */
public final class Parameter<T> {
    private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9]*(-[a-z0-9]+)*");

    private final String name;
    private final String label;
    private final Type<T> type;
    private final String help;
    private final Unit unit;
    private final Optional<String> defaultText;
    private final boolean optional;
    private final boolean setting;

    private Parameter(
            String name,
            String label,
            Type<T> type,
            String help,
            Unit unit,
            Optional<String> defaultText,
            boolean optional,
            boolean setting) {
        this.name = name;
        this.label = label;
        this.type = type;
        this.help = help;
        this.unit = unit;
        this.defaultText = defaultText;
        this.optional = optional;
        this.setting = setting;
    }

    /**
     * @param name the key in a study and the flag, such as {@code failure-rate}
     * @param label what a form shows, such as "Failure rate"
     * @param help a sentence or two, with what leaving it out means if it is optional
     */
    public static <T> Parameter<T> of(String name, String label, Type<T> type, String help) {
        return new Parameter<>(requireName(name), label, type, help, type.unit(), Optional.empty(), false, false);
    }

    /** Returns the name if it is lower-case words joined by hyphens, and throws otherwise. */
    public static String requireName(String name) {
        if (!NAME.matcher(name).matches()) {
            throw new IllegalArgumentException("'" + name + "' is not lower-case words joined by hyphens");
        }
        return name;
    }

    /** With a dimension, so that its numbers may carry units. The items of a list and the values of a map have it too. */
    public Parameter<T> withUnit(Unit newUnit) {
        return new Parameter<>(name, label, type, help, newUnit, defaultText, optional, setting);
    }

    /** With a default, written as it would be in a study: a number, a quantity or a word. */
    public Parameter<T> withDefault(String text) {
        Problems problems = new Problems();
        // The unit may be declared after the default.
        Unit written = Amount.parse(text)
                .filter(Amount::hasUnit)
                .map(a -> a.timePower() > 0 ? Unit.TIME : Unit.RATE)
                .orElse(unit);
        if (StudyUnits.of(TimeScale.HOURS)
                .read(type, written, new Node.Scalar(text, Location.of("default")), name, problems)
                .isEmpty()) {
            throw new IllegalArgumentException(problems.list().toString());
        }
        return new Parameter<>(name, label, type, help, unit, Optional.of(text), true, setting);
    }

    /** May be left out; read it with {@link Values#find}. */
    public Parameter<T> asOptional() {
        return new Parameter<>(name, label, type, help, unit, defaultText, true, setting);
    }

    /** Steers the computation or the output and describes no part of the system. Sensitivity analysis passes it by. */
    public Parameter<T> asSetting() {
        return new Parameter<>(name, label, type, help, unit, defaultText, optional, true);
    }

    public String name() {
        return name;
    }

    public String label() {
        return label;
    }

    public Type<T> type() {
        return type;
    }

    public String help() {
        return help;
    }

    public Unit unit() {
        return unit;
    }

    public Optional<String> defaultText() {
        return defaultText;
    }

    public boolean isRequired() {
        return !optional;
    }

    public boolean isSetting() {
        return setting;
    }
}
