package org.sojourn.model.resort.internal.structure;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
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

    /** The types that it holds, rising. */
    default List<Integer> types() {
        Set<Integer> types = new TreeSet<>();
        forEachLeaf(units -> types.add(units.type()));
        return List.copyOf(types);
    }

    /** Whether any failure in this part takes it down. Pooled spares are taken to prevent that. */
    default boolean needsAll() {
        return this instanceof Units
                || this instanceof Gate gate
                        && gate.tolerance() == 0
                        && gate.parts().stream().allMatch(Structure::needsAll);
    }

    /** Whether this part is or holds a standby. */
    default boolean holdsStandby() {
        return switch (this) {
            case Units units -> false;
            case Tangle tangle -> tangle.gate().holdsStandby();
            case Gate gate -> {
                boolean found = gate.standby();
                for (int i = 0; i < gate.parts().size() && !found; i++) {
                    found = gate.parts().get(i).holdsStandby();
                }
                yield found;
            }
        };
    }

    /** All the occurrences of one type among the members of a gate. */
    record Units(int type, int count) implements Structure {}

    /** How the members of a gate work together. */
    enum Kind {
        /** Its capacity is that of its weakest member. */
        SERIES,
        /** All members are in use, and their capacities add up. */
        VOTE,
        /** Only as many working members as are needed are in use: the first ones. Their capacities add up. */
        STANDBY
    }

    /** Works while at most {@code tolerance} of its members are down. One gate may stand in several places. */
    record Gate(List<Structure> parts, int tolerance, Kind kind) implements Structure {
        public Gate {
            parts = List.copyOf(parts);
        }

        /** Works while all members do. */
        public static Gate series(List<Structure> parts) {
            return new Gate(parts, 0, Kind.SERIES);
        }

        /** Works while that many members do. */
        public static Gate atLeast(int needed, List<Structure> parts) {
            return new Gate(parts, size(parts) - needed, Kind.VOTE);
        }

        /** The number of members. */
        public static int size(List<Structure> parts) {
            return parts.stream().mapToInt(Structure::members).sum();
        }

        public boolean series() {
            return kind == Kind.SERIES;
        }

        public boolean standby() {
            return kind == Kind.STANDBY;
        }

        public int needed() {
            return size(parts) - tolerance;
        }

        /** The capacity before any member is taken in. */
        public double emptyCapacity() {
            return series() ? Double.POSITIVE_INFINITY : 0;
        }

        /** The capacity after taking in that many working members, each with the given capacity. */
        public double combine(double soFar, int working, double each) {
            return series() ? Math.min(soFar, each) : soFar + working * each;
        }
    }

    /** A gate whose parts have unit types in common, which occur nowhere outside it. See {@link Tangles}. */
    record Tangle(Gate gate) implements Structure {}
}
