package org.sojourn.core.result;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;

/** A value or a cell of a result. */
public sealed interface Datum {
    /** Stands where there is nothing to give. */
    Datum MISSING = new Missing();

    /** A number. It may be infinite, but is never NaN. Whole numbers are written without a fraction. */
    record Real(double value) implements Datum {
        public Real {
            if (Double.isNaN(value)) {
                throw new IllegalArgumentException("a result holds NaN");
            }
        }
    }

    /** Words. */
    record Text(String value) implements Datum {}

    /**
     * True or false, such as whether a requirement is met.
     *
     * @since 1.1
     */
    record Truth(boolean value) implements Datum {}

    /** Data under names, such as a rate sequence that another study takes over as a parameter. */
    record Group(Map<String, Datum> entries) implements Datum {
        public Group {
            entries = Collections.unmodifiableMap(new LinkedHashMap<>(entries));
        }
    }

    /** A list of data. */
    record Sequence(List<Datum> items) implements Datum {
        public Sequence {
            items = List.copyOf(items);
        }
    }

    /** See {@link #MISSING}. */
    record Missing() implements Datum {}

    static Datum of(double number) {
        return new Real(number);
    }

    static Datum of(String text) {
        return new Text(text);
    }

    /**
     * True or false.
     *
     * @since 1.1
     */
    static Datum of(boolean truth) {
        return new Truth(truth);
    }

    /** The number, if this is one. */
    default OptionalDouble number() {
        return this instanceof Real real ? OptionalDouble.of(real.value()) : OptionalDouble.empty();
    }

    /** As text, with numbers written by {@code numbers}; empty if it is missing. */
    default String text(DoubleFunction<String> numbers) {
        return switch (this) {
            case Real real -> numbers.apply(real.value());
            case Text text -> text.value();
            case Truth truth -> Boolean.toString(truth.value());
            case Group group ->
                group.entries().entrySet().stream()
                        .map(e -> e.getKey() + ": " + e.getValue().text(numbers))
                        .collect(Collectors.joining(", ", "{", "}"));
            case Sequence list ->
                list.items().stream().map(item -> item.text(numbers)).collect(Collectors.joining(", ", "[", "]"));
            case Missing missing -> "";
        };
    }
}
