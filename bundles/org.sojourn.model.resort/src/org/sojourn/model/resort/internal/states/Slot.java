package org.sojourn.model.resort.internal.states;

import java.util.ArrayList;
import java.util.List;

/** Units of one type that need not be told apart: its occurrences in one gate, a pool of spares, or one shared unit. */
final class Slot {
    /** The slot as {@code count} members of an assembly. Each failed unit takes {@code weight} of them down. */
    record Place(Assembly assembly, Slot slot, int count, int weight) implements Member {
        @Override
        public int working() {
            return count - weight * slot.failed;
        }

        @Override
        public double capacity() {
            return slot.capacity;
        }

        /** A shared unit is in use if it is in use anywhere. */
        @Override
        public void use(int members, int[] inUse) {
            inUse[slot.index] = Math.max(inUse[slot.index], Math.min(members, slot.working()));
        }
    }

    final int index;
    final int type;
    private final double capacity;
    private final int size;
    private final List<Place> places = new ArrayList<>();
    private int failed;

    Slot(int index, int type, int size, double capacity) {
        this.index = index;
        this.capacity = capacity;
        this.type = type;
        this.size = size;
    }

    Place placeIn(Assembly assembly, int count, int weight) {
        places.add(new Place(assembly, this, count, weight));
        return places.getLast();
    }

    int working() {
        return size - failed;
    }

    /** Fails that many more units, or repairs them if the number is negative. */
    void change(int change) {
        failed += change;
        for (int i = 0; i < places.size(); i++) {
            Place place = places.get(i);
            place.assembly().change(place, change);
        }
    }
}
