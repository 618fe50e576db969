package org.sojourn.model.faulttree.internal.tree;

/** The kinds of gate. The last three are constraints: they have no output, and act on their inputs. */
public enum GateType {
    AND,
    OR,
    ATLEAST,
    NOT,
    /** True where an odd number of its inputs are. */
    XOR,
    PAND,
    POR,
    SPARE,
    SEQ,
    MUTEX,
    /** The first input makes the others occur, with some probability. */
    DEPENDENCY;

    public boolean isConstraint() {
        return compareTo(SEQ) >= 0;
    }

    public boolean isStatic() {
        return compareTo(XOR) <= 0;
    }

    public boolean negates() {
        return this == NOT || this == XOR;
    }

    /** Whether the order in which its inputs occur matters, so that it takes a chain to solve. */
    public boolean needsChain() {
        return !isStatic() && this != DEPENDENCY;
    }
}
