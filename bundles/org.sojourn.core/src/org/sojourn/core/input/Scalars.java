package org.sojourn.core.input;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.Spelling;
import org.sojourn.core.text.Words;

/** Reads single words and numbers. Each method throws {@link InvalidValue} for text that it refuses. */
final class Scalars {
    private Scalars() {}

    static double real(String text, Range range) {
        double x = number(text, range.describe());
        if (!range.contains(x)) {
            throw new InvalidValue(text + " is out of range.", "Give " + range.describe() + ".");
        }
        return x + 0.0; // turns -0 into 0
    }

    static int whole(String text, Shape.Whole shape) {
        double x = number(text, shape.describe());
        if (x != Math.rint(x) || x < shape.min() || x > shape.max()) {
            throw new InvalidValue(
                    text + (x == Math.rint(x) ? " is out of range." : " is not a whole number."),
                    "Give " + shape.describe() + ".");
        }
        return (int) x;
    }

    static Optional<Boolean> flag(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> Optional.of(true);
            case "false", "no", "off" -> Optional.of(false);
            default -> Optional.empty();
        };
    }

    static String choice(String text, Collection<String> options) {
        return options.stream()
                .filter(text::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(
                        () -> new InvalidValue(Words.quote(text) + " is not known.", Spelling.suggest(text, options)));
    }

    private static double number(String text, String wanted) {
        OptionalDouble number = Numbers.parse(text);
        if (number.isEmpty()) {
            String remedy = text.matches("[-+]?[\\d.]*\\d,\\d.*")
                    ? "Write a decimal point, and no commas."
                    : "Give " + wanted + ".";
            throw new InvalidValue(Words.quote(text) + " is not a finite number.", remedy);
        }
        if (number.getAsDouble() == 0 && text.matches("[^eE]*[1-9].*")) {
            throw new InvalidValue(text + " is too close to 0 to compute with.", "Give 0, or at least 1e-300.");
        }
        return number.getAsDouble();
    }
}
