package org.sojourn.model.prism.internal.check;

/** What a term may ask about a state. */
public interface Valuation {
    /** The value of the variable with that index. */
    int value(int variable);

    /** Whether no command is enabled: the built-in label "deadlock". */
    boolean isDeadlock();
}
