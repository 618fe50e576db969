package org.sojourn.model.prism.internal.syntax;

import java.util.List;
import org.sojourn.core.input.InputException;

/** An expression as it was written: names are not yet resolved, nor types checked. */
public sealed interface Expression
        permits Expression.Literal,
                Expression.Identifier,
                Expression.Label,
                Expression.Operation,
                Expression.Call,
                Expression.Threshold,
                Expression.Quantified,
                Expression.Filter,
                Expression.Refused,
                Question {
    /** How deeply expressions may nest, formulas and constants included. It keeps recursion well within a stack. */
    int MAX_DEPTH = 400;

    /** An operator such as P takes as much stack as this many more levels. */
    int OPERATOR_DEPTH = 4;

    /** Where the expression starts. */
    Place place();

    /** A number, or a truth value as 0 or 1. */
    record Literal(double value, ValueType type, Place place) implements Expression {}

    /** A variable, a constant or a formula. */
    record Identifier(String name, Place place) implements Expression {}

    /** A label or the name of a property, in double quotes. */
    record Label(String name, Place place) implements Expression {}

    /** An operator with its operands. A run of {@code & | + *} is one operation, evaluated from the left. */
    record Operation(Operator operator, List<Expression> operands, Place place) implements Expression {}

    /** A function with its arguments. It goes by name, since renaming a module may change it. */
    record Call(String function, List<Expression> arguments, Place place) implements Expression {}

    /** A question with a threshold, as in {@code P>0.5 [ … ]}. */
    record Threshold(Question question, Operator relation, Expression bound, Place place) implements Expression {}

    /** {@code E [ path ]} or {@code A [ path ]}: whether some path, or every path, is such. */
    record Quantified(boolean every, Question path, Place place) implements Expression {}

    /** {@code filter(kind, value, states)}, or its older form in braces. */
    record Filter(FilterKind kind, Expression value, Expression states, Place place) implements Expression {}

    /** In place of a property that Sojourn leaves out. */
    record Refused(Refusal refusal, Place place) implements Expression {}

    static InputException tooDeep(Place place) {
        return place.fault(
                "The expression nests more deeply than the limit of " + MAX_DEPTH + " levels.",
                "Write it with fewer levels of brackets, conditions and formulas.");
    }
}
