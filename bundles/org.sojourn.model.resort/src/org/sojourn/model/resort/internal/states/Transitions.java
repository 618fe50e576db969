package org.sojourn.model.resort.internal.states;

import java.util.Arrays;

/** The transitions of the generated states, row by row, each with the law of its rate. Targets may repeat in a row. */
public final class Transitions {
    private int[] ends = new int[16];
    private int[] targets = new int[16];
    private double[] rates = new double[16];
    private RateLaw[] laws = new RateLaw[16];
    private int rows;
    private int size;

    void add(int target, double rate, RateLaw law) {
        if (size == targets.length) {
            int room = size + size / 2;
            targets = Arrays.copyOf(targets, room);
            rates = Arrays.copyOf(rates, room);
            laws = Arrays.copyOf(laws, room);
        }
        targets[size] = target;
        rates[size] = rate;
        laws[size++] = law;
    }

    void endRow() {
        if (++rows == ends.length) {
            ends = Arrays.copyOf(ends, 2 * rows);
        }
        ends[rows] = size;
    }

    public int size() {
        return size;
    }

    public int begin(int state) {
        return ends[state];
    }

    public int end(int state) {
        return ends[state + 1];
    }

    public int target(int transition) {
        return targets[transition];
    }

    public double rate(int transition) {
        return rates[transition];
    }

    public RateLaw law(int transition) {
        return laws[transition];
    }
}
