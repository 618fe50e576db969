package org.sojourn.model.faulttree.internal.tree;

import java.util.Arrays;
import org.sojourn.core.input.Location;

/**
 * A gate or a constraint.
 *
 * @param parameter k of {@code ATLEAST}; the probability of a {@code DEPENDENCY}; {@link #STRICT} or 0 for a priority gate
 */
public record Gate(String name, String label, Location location, GateType type, double parameter, int[] inputs)
        implements Element {
    /** Marks a priority gate for which inputs that occur together are out of order. */
    public static final double STRICT = 1;

    /** A gate without a name. */
    public static Gate of(Location location, GateType type, double parameter, int... inputs) {
        return new Gate("", "", location, type, parameter, inputs);
    }

    public Gate named(String newName, String newLabel, Location where) {
        return new Gate(newName, newLabel, where, type, parameter, inputs);
    }

    public Gate withInputs(int[] others) {
        return new Gate(name, label, location, type, parameter, others);
    }

    /** How many inputs make an and, or or voting gate occur. */
    public int threshold() {
        return type == GateType.AND ? inputs.length : type == GateType.OR ? 1 : (int) parameter;
    }

    /** The events that a dependency makes occur. */
    public int[] dependents() {
        return Arrays.copyOfRange(inputs, 1, inputs.length);
    }
}
