package org.sojourn.core.input;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import org.sojourn.core.text.Spelling;
import org.sojourn.core.text.TimeScale;
import org.sojourn.core.text.Unit;
import org.sojourn.core.text.Words;

/** Reads single words and numbers. Each method throws {@link InvalidValue} for text that it refuses. */
final class Scalars {
    private Scalars() {}

    static double real(Node.Scalar scalar, Range range, Reading reading) {
        double x = reading.quantity(scalar, range::describe);
        if (!range.contains(x)) {
            throw new InvalidValue(scalar.text() + " is out of range.", "Give " + range.describe() + ".");
        }
        return x + 0.0; // turns -0 into 0
    }

    static int whole(String text, Shape.Whole shape) {
        double x = new AmountSyntax(TimeScale.UNNAMED)
                .require(text, Unit.NONE, shape::describe)
                .number();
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
}
