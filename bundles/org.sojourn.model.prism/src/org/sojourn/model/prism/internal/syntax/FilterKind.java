package org.sojourn.model.prism.internal.syntax;

import java.util.Optional;

/** What a filter makes of a property's values in some states. */
public enum FilterKind {
    MIN,
    MAX,
    SUM,
    AVG,
    RANGE,
    ARGMIN,
    ARGMAX,
    COUNT,
    FORALL,
    EXISTS,
    FIRST,
    STATE,
    PRINT,
    PRINTALL;

    /** The type that the values must have; empty for any. */
    public Optional<ValueType> operandType() {
        if (compareTo(ARGMAX) <= 0) {
            return Optional.of(ValueType.DOUBLE);
        }
        return compareTo(EXISTS) <= 0 ? Optional.of(ValueType.BOOL) : Optional.empty();
    }

    public ValueType resultType(ValueType operand) {
        return switch (this) {
            case AVG -> ValueType.DOUBLE;
            case COUNT -> ValueType.INT;
            case ARGMIN, ARGMAX -> ValueType.BOOL;
            default -> operand;
        };
    }
}
