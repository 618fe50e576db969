package org.sojourn.core.input;

import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.sojourn.core.text.Unit;
import org.sojourn.core.text.Words;

/**
 * Where a reader stands: the dotted path so far, and what collects the problems, files and units that it meets.
 *
 * @param unit that of the numbers here
 * @param exponent what the unit is raised to, where it {@linkplain Unit#exponent names one}
 */
record Reading(String path, Problems problems, Set<InputFile> files, StudyUnits units, Unit unit, double exponent) {
    /** An item or an entry, which has the unit of the whole. */
    Reading child(String key) {
        return new Reading(path.isEmpty() ? key : path + "." + key, problems, files, units, unit, exponent);
    }

    /** A field, in its own unit; {@code sibling} gives the number that another field of the group has. */
    Reading field(Parameter<?> field, ToDoubleFunction<String> sibling) {
        return new Reading(
                child(field.name()).path,
                problems,
                files,
                units,
                field.unit().within(unit),
                field.unit().exponent().map(sibling::applyAsDouble).orElse(exponent));
    }

    /** For the default of this field. The user did not write it, so a bare one makes no mix. */
    Reading ofDefault(Parameter<?> field) {
        boolean hasUnit = unit.timePower() != 0
                && field.defaultText()
                        .flatMap(Amount::parse)
                        .filter(Amount::hasUnit)
                        .isPresent();
        return hasUnit ? this : new Reading(path, problems, files, units, Unit.NONE, 1);
    }

    /** The quantity in the study's unit; {@code description} says what to give instead of text that is none. */
    double quantity(Node.Scalar scalar, Supplier<String> description) {
        double power = unit.timePower() * (unit.exponent().isPresent() ? exponent : 1);
        return units.read(scalar.text(), unit, power, description, scalar.location(), path);
    }

    <T> Optional<T> fail(Node node, String cause, String remedy) {
        problems.add(new Problem(node.location(), path, cause, remedy));
        return Optional.empty();
    }

    <T> Optional<T> mismatch(Node node, Shape wanted) {
        String cause =
                switch (node) {
                    case Node.Scalar scalar ->
                        scalar.text().isEmpty()
                                ? "The value is empty."
                                : Words.quote(scalar.text()) + " does not fit here.";
                    case Node.Sequence sequence -> "This list does not fit here.";
                    case Node.Mapping mapping -> "Keys with values do not fit here.";
                };
        return fail(node, cause, "Give " + wanted.describe() + ".");
    }
}
