package org.sojourn.model.resort.internal.structure;

import java.util.List;
import java.util.function.Consumer;

/** How a system's working depends on its units. Unit types are known by their index. */
public sealed interface Structure {
    /** How many members this part adds to the gate that holds it. */
    default int members() {
        return this instanceof Units units ? units.count() : 1;
    }

    /** Visits the leaves from left to right. */
    default void forEachLeaf(Consumer<Units> action) {
        switch (this) {
            case Units units -> action.accept(units);
            case Tangle tangle -> tangle.gate().forEachLeaf(action);
            case Gate gate -> {
                for (Structure part : gate.parts()) {
                    part.forEachLeaf(action);
                }
            }
        }
    }

    /** All the occurrences of one type among the members of a gate. */
    record Units(int type, int count) implements Structure {}

    /**
     * Works while at most {@code tolerance} of its members are down.
     *
     * @param series whether its capacity is that of its weakest member, and not the sum
     */
    record Gate(List<Structure> parts, int tolerance, boolean series) implements Structure {
        public Gate {
            parts = List.copyOf(parts);
        }

        /** Works while all members do. */
        public static Gate series(List<Structure> parts) {
            return new Gate(parts, 0, true);
        }

        /** Works while that many members do. */
        public static Gate atLeast(int needed, List<Structure> parts) {
            return new Gate(parts, size(parts) - needed, false);
        }

        /** The number of members. */
        public static int size(List<Structure> parts) {
            return parts.stream().mapToInt(Structure::members).sum();
        }

        public int needed() {
            return size(parts) - tolerance;
        }

        /** The capacity before any member is taken in. */
        public double emptyCapacity() {
            return series ? Double.POSITIVE_INFINITY : 0;
        }

        /** The capacity after taking in that many working members, each with the given capacity. */
        public double combine(double soFar, int working, double each) {
            return series ? Math.min(soFar, each) : soFar + working * each;
        }
    }

    /** A gate whose parts have unit types in common, which occur nowhere outside it. See {@link Tangles}. */
    record Tangle(Gate gate) implements Structure {}
}
