package org.sojourn.markov.internal;

import java.util.Arrays;
import org.sojourn.core.LimitException;

/** Writes {@link Rates} row by row, adding up repeated targets and storing each distinct rate once. */
public final class RatesBuilder {
    private static final int MAX_LENGTH = Integer.MAX_VALUE - 8;
    private static final int MAX_CODES = 1 << 16;
    /** Up to this length, searching a row for a repeated target is faster than an index of all states. */
    private static final int SHORT_ROW = 24;

    private int[] start = new int[16];
    private int[] target = new int[16];
    private char[] code = new char[16];
    private double[] values = new double[16];
    private int rows;
    private int entries;
    private int highestTarget = -1;

    /** An open-addressing table from a rate to its code plus 1. */
    private int[] slots = new int[64];

    private int codes;

    private int[] rowTargets = new int[SHORT_ROW];
    private double[] rowRates = new double[SHORT_ROW];
    private int rowLength;
    /** For a target, where it may stand in a long row. */
    private int[] place = new int[0];

    public static void requireRate(double rate) {
        if (!(rate >= 0 && rate < Double.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException("a rate is " + rate);
        }
    }

    /** The next capacity of a full array. */
    public static int grown(int length) {
        if (length >= MAX_LENGTH) {
            throw new LimitException("The chain has more than 2 billion transitions.", "Make the model smaller.");
        }
        return (int) Math.min(MAX_LENGTH, length + (length >> 1) + 16L);
    }

    public void add(int to, double rate) {
        requireRate(rate);
        if (to < 0) {
            throw new IllegalArgumentException("a target is " + to);
        }
        if (to == rows || rate == 0) {
            return;
        }
        highestTarget = Math.max(highestTarget, to);
        int at = find(to);
        if (at >= 0) {
            rowRates[at] += rate;
            return;
        }
        if (rowLength == rowTargets.length) {
            rowTargets = Arrays.copyOf(rowTargets, grown(rowLength));
            rowRates = Arrays.copyOf(rowRates, rowTargets.length);
        }
        rowTargets[rowLength] = to;
        rowRates[rowLength++] = rate;
        if (rowLength > SHORT_ROW) {
            if (to >= place.length) {
                place = Arrays.copyOf(place, grown(to));
            }
            place[to] = rowLength - 1;
        }
    }

    private int find(int to) {
        for (int i = Math.min(rowLength, SHORT_ROW) - 1; i >= 0; i--) {
            if (rowTargets[i] == to) {
                return i;
            }
        }
        return to < place.length && place[to] < rowLength && rowTargets[place[to]] == to ? place[to] : -1;
    }

    public void endRow() {
        double exit = 0;
        for (int i = 0; i < rowLength; i++) {
            append(rowTargets[i], rowRates[i]);
            exit += rowRates[i];
        }
        if (exit == Double.POSITIVE_INFINITY) {
            throw new LimitException(
                    "The rates out of one state add up to more than 1e308.", "Choose a shorter unit of time.");
        }
        rowLength = 0;
        if (++rows == start.length) {
            start = Arrays.copyOf(start, grown(rows));
        }
        start[rows] = entries;
    }

    private void append(int to, double rate) {
        if (entries == target.length) {
            target = Arrays.copyOf(target, grown(entries));
            if (code == null) {
                values = Arrays.copyOf(values, target.length);
            } else {
                code = Arrays.copyOf(code, target.length);
            }
        }
        int known = code == null ? -1 : encode(rate);
        if (known >= 0) {
            code[entries] = (char) known;
        } else {
            values[entries] = rate;
        }
        target[entries++] = to;
    }

    /** The rate's code, or −1 after giving up codes because there are too many rates. */
    private int encode(double rate) {
        int slot = slot(rate);
        if (slots[slot] != 0) {
            return slots[slot] - 1;
        }
        if (codes == MAX_CODES) {
            double[] plain = new double[target.length];
            for (int k = 0; k < entries; k++) {
                plain[k] = values[code[k]];
            }
            values = plain;
            code = null;
            return -1;
        }
        if (codes == values.length) {
            values = Arrays.copyOf(values, 2 * codes);
        }
        values[codes++] = rate;
        slots[slot] = codes;
        if (4 * codes > slots.length) {
            slots = new int[2 * slots.length];
            for (int c = 0; c < codes; c++) {
                slots[slot(values[c])] = c + 1;
            }
        }
        return codes - 1;
    }

    private int slot(double rate) {
        int mask = slots.length - 1;
        int slot = (int) (Double.doubleToRawLongBits(rate) * 0x9E3779B97F4A7C15L >>> 40) & mask;
        while (slots[slot] != 0 && values[slots[slot] - 1] != rate) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    public Rates build() {
        if (rows == 0 || rowLength > 0 || highestTarget >= rows) {
            throw new IllegalArgumentException("state " + Math.max(rows, highestTarget) + " has no ended row");
        }
        target = Arrays.copyOf(target, entries);
        code = code == null ? null : Arrays.copyOf(code, entries);
        values = Arrays.copyOf(values, code == null ? entries : codes);
        return new Rates(Arrays.copyOf(start, rows + 1), target, code, values);
    }
}
