package org.sojourn.model.prism.internal.syntax;

import java.util.List;
import org.sojourn.core.input.InputException;

/** An expression as it was written: names are not yet resolved, nor types checked. */
public sealed interface Expression {
    /** How deeply expressions may nest, formulas and constants included. It keeps recursion well within a stack. */
    int MAX_DEPTH = 400;

    /** Where the expression starts. */
    Place place();

    /** A number, or a truth value as 0 or 1. */
    record Literal(double value, ValueType type, Place place) implements Expression {}

    /** A variable, a constant or a formula. */
    record Identifier(String name, Place place) implements Expression {}

    /** A label in double quotes. */
    record Label(String name, Place place) implements Expression {}

    /** An operator with its operands. A run of {@code & | + *} is one operation, evaluated from the left. */
    record Operation(Operator operator, List<Expression> operands, Place place) implements Expression {}

    /** A function with its arguments. It goes by name, since renaming a module may change it. */
    record Call(String function, List<Expression> arguments, Place place) implements Expression {}

    static InputException tooDeep(Place place) {
        return place.fault(
                "The expression nests more deeply than the limit of " + MAX_DEPTH + " levels.",
                "Write it with fewer levels of brackets, conditions and formulas.");
    }
}
