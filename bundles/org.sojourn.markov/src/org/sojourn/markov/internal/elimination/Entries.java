package org.sojourn.markov.internal.elimination;

import java.util.Arrays;

/** A growing list of pairs of a state and a number. */
final class Entries {
    int[] states;
    double[] values;
    int size;

    Entries(int capacity) {
        states = new int[capacity];
        values = new double[capacity];
    }

    void add(int state, double value) {
        if (size == states.length) {
            states = Arrays.copyOf(states, size + size / 2 + 4);
            values = Arrays.copyOf(values, states.length);
        }
        states[size] = state;
        values[size++] = value;
    }

    /** Removes a state that is present, and gives its number. */
    double remove(int state) {
        int at = 0;
        while (states[at] != state) {
            at++;
        }
        double value = values[at];
        states[at] = states[--size];
        values[at] = values[size];
        return value;
    }
}
