package org.sojourn.model.resort.internal.states;

import java.util.ArrayList;
import java.util.List;

/** Units of one type that need not be told apart: its occurrences in one gate, a pool of spares, or one shared unit. */
final class Slot {
    /** The slot as {@code count} members of an assembly. Each failed unit takes {@code weight} of them down. */
    record Place(Assembly assembly, Slot slot, int count, int weight) {
        int working() {
            return count - weight * slot.failed;
        }
    }

    final int type;
    private final int size;
    private final List<Place> places = new ArrayList<>();
    private int failed;

    Slot(int type, int size) {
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
