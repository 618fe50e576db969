package org.sojourn.markov.internal;

import java.util.Arrays;

/** Numbers distinct rates in the order in which they come, as long as a number fits into a char. */
final class RateCodes {
    static final int NONE = -1;

    private static final int MAX_CODES = 1 << Character.SIZE;

    private double[] rates = new double[16];
    private int count;
    /** An open-addressing table from a rate to its code plus 1. */
    private int[] slots = new int[256];

    /** The code of a rate that has one, or else {@link #NONE}. */
    int find(double rate) {
        return slots[slot(rate)] - 1;
    }

    /** The rate's code, which may be new, or {@link #NONE} if there are too many. */
    int add(double rate) {
        int slot = slot(rate);
        if (slots[slot] != 0 || count == MAX_CODES) {
            return slots[slot] - 1;
        }
        if (count == rates.length) {
            rates = Arrays.copyOf(rates, 2 * count);
        }
        rates[count++] = rate;
        slots[slot] = count;
        if (8 * count > slots.length) {
            slots = new int[2 * slots.length];
            for (int code = 0; code < count; code++) {
                slots[slot(rates[code])] = code + 1;
            }
        }
        return count - 1;
    }

    /** The rates by their codes. */
    double[] table() {
        return Arrays.copyOf(rates, count);
    }

    private int slot(double rate) {
        int mask = slots.length - 1;
        long bits = Double.doubleToRawLongBits(rate);
        int slot = (int) ((bits ^ bits >>> 32) * 0x9E3779B97F4A7C15L >>> 40) & mask;
        while (slots[slot] != 0 && rates[slots[slot] - 1] != rate) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }
}
