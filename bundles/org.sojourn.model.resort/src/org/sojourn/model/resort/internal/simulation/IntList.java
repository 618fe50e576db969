package org.sojourn.model.resort.internal.simulation;

import java.util.Arrays;

/** A list of numbers that is cheap to clear and to copy. */
final class IntList {
    private int[] items = new int[8];
    private int size;

    void add(int item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size);
        }
        items[size++] = item;
    }

    int get(int index) {
        return items[index];
    }

    int size() {
        return size;
    }

    void clear() {
        size = 0;
    }

    void sort() {
        Arrays.sort(items, 0, size);
    }

    void copyFrom(IntList other) {
        size = 0;
        for (int i = 0; i < other.size; i++) {
            add(other.items[i]);
        }
    }
}
