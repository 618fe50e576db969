package org.sojourn.model.prism.internal.syntax;

/** The type of an expression. */
public enum ValueType {
    BOOL("true or false"),
    INT("a whole number"),
    DOUBLE("a real number");

    private final String description;

    ValueType(String description) {
        this.description = description;
    }

    public String description() {
        return description;
    }

    /** Whether a value of the other type may stand where this one is wanted. */
    public boolean accepts(ValueType other) {
        return this == other || this == DOUBLE && other == INT;
    }
}
