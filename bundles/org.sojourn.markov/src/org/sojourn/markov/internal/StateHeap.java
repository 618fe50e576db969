package org.sojourn.markov.internal;

import java.util.Arrays;

/** A priority queue of states, least key first. A state may be in it several times. */
public final class StateHeap {
    private double[] keys = new double[16];
    private int[] states = new int[16];
    private int size;

    public boolean isEmpty() {
        return size == 0;
    }

    public void add(double key, int state) {
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, RatesBuilder.grown(size));
            states = Arrays.copyOf(states, keys.length);
        }
        int at = size++;
        for (int parent = (at - 1) / 2; at > 0 && keys[parent] > key; at = parent, parent = (at - 1) / 2) {
            keys[at] = keys[parent];
            states[at] = states[parent];
        }
        keys[at] = key;
        states[at] = state;
    }

    public double leastKey() {
        return keys[0];
    }

    /** Removes the entry with the least key, and gives its state. */
    public int poll() {
        int least = states[0];
        double key = keys[--size];
        int at = 0;
        for (int child = 1; child < size; at = child, child = 2 * at + 1) {
            if (child + 1 < size && keys[child + 1] < keys[child]) {
                child++;
            }
            if (keys[child] >= key) {
                break;
            }
            keys[at] = keys[child];
            states[at] = states[child];
        }
        keys[at] = key;
        states[at] = states[size];
        return least;
    }
}
