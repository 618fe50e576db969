package org.sojourn.model.faulttree.internal.tree;

import org.sojourn.core.input.Location;
import org.sojourn.core.text.Words;

/** A gate or a basic event. */
public sealed interface Element permits Event, Gate {
    /** Empty for a gate that is nested in another. */
    String name();

    /** Words for a person, or empty. */
    String label();

    Location location();

    /** The numbers of its inputs. */
    default int[] inputs() {
        return new int[0];
    }

    default boolean is(GateType kind) {
        return this instanceof Gate gate && gate.type() == kind;
    }

    default boolean isConstraint() {
        return this instanceof Gate gate && gate.type().isConstraint();
    }

    /** For messages. */
    default String title() {
        return name().isEmpty() ? "the gate at " + location() : Words.quote(name());
    }
}
