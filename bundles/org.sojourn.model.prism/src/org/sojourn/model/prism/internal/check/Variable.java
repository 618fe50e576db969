package org.sojourn.model.prism.internal.check;

import org.sojourn.model.prism.internal.syntax.ValueType;

/**
 * A variable of the model. A Boolean one ranges over 0 and 1.
 *
 * @param index its place among all variables
 * @param module the module that may write it; empty for a global variable
 */
public record Variable(String name, int index, String module, ValueType type, int low, int high, int initial) {
    /** A value as the language writes it. */
    public String text(int value) {
        return type == ValueType.BOOL ? Boolean.toString(value != 0) : Integer.toString(value);
    }

    /** Whether the variable may take that value. */
    public boolean admits(double value) {
        return value >= low && value <= high;
    }

    public String range() {
        return "[" + low + ".." + high + "]";
    }
}
