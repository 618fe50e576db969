package org.sojourn.markov.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sojourn.core.LimitException;

/** Writes {@link Rates} row by row, adding up repeated targets and storing each distinct rate once. */
public final class RatesBuilder {
    private static final int MAX_LENGTH = Integer.MAX_VALUE - 8;
    /** Up to this length, searching a row for a repeated target is faster than an index of all states. */
    private static final int SHORT_ROW = 24;

    private static final int MARK_BITS = 12;

    /** A short loop that is called often is compiled sooner than a long one. */
    private static final int PACKED_AT_ONCE = 512;

    private static final int PAGE = 1 << 18;

    /** It has either codes or values. */
    private record Page(int[] target, char[] code, double[] values) {}

    private int[] start;
    private int[] target;
    private char[] code;
    private double[] values;
    /** The full pages before the arrays above, and how many entries those arrays hold. */
    private final List<Page> pages = new ArrayList<>();

    private int filled;
    private int rows;
    private int entries;
    private int highestTarget = -1;

    private final RateCodes codes = new RateCodes();

    private int[] rowTargets = new int[SHORT_ROW];
    private double[] rowRates = new double[SHORT_ROW];
    private int rowLength;
    /** By a hash of the target, 1 plus the last row that had such a one. It spares most rows the search for a repeat. */
    private int[] lastRow;
    /** For a target, where it may stand in a long row. */
    private int[] place = new int[0];

    public RatesBuilder() {
        this(16, 16);
    }

    /** With room for that many rows and entries. It grows beyond them if it must. */
    public RatesBuilder(int expectedRows, int expectedEntries) {
        start = new int[expectedRows + 1];
        target = new int[expectedEntries];
        code = new char[expectedEntries];
    }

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

    /** Adds the transitions {@code from..end-1} and ends the row. Tells whether one of them was a self-loop. */
    public boolean addRow(int[] targets, double[] rates, int from, int end) {
        if (rowLength == 0 && code != null && end - from <= target.length - filled && copy(targets, rates, from, end)) {
            filled += end - from;
            entries += end - from;
            nextRow();
            return false;
        }
        boolean loops = false;
        for (int k = from; k < end; k++) {
            loops |= targets[k] == rows;
            add(targets[k], rates[k]);
        }
        endRow();
        return loops;
    }

    /** Writes a row behind the others, unless it may have a repeated target, a self-loop, a new rate or a fault. */
    private boolean copy(int[] targets, double[] rates, int from, int end) {
        if (lastRow == null) {
            lastRow = new int[1 << MARK_BITS];
        }
        int[] marks = lastRow;
        int stamp = rows + 1;
        marks[mark(rows)] = stamp;
        int highest = highestTarget;
        double exit = 0;
        for (int k = from, at = filled; k < end; k++, at++) {
            int to = targets[k];
            int known = codes.find(rates[k]);
            if (marks[mark(to)] == stamp || known == RateCodes.NONE || to < 0) {
                return false;
            }
            marks[mark(to)] = stamp;
            highest = Math.max(highest, to);
            exit += rates[k];
            target[at] = to;
            code[at] = (char) known;
        }
        highestTarget = highest;
        return exit < Double.POSITIVE_INFINITY;
    }

    private static int mark(int state) {
        return state * 0x9E3779B9 >>> Integer.SIZE - MARK_BITS;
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
        nextRow();
    }

    private void nextRow() {
        if (++rows == start.length) {
            start = Arrays.copyOf(start, grown(rows));
        }
        start[rows] = entries;
    }

    private void append(int to, double rate) {
        if (filled == target.length) {
            grow();
        }
        int known = code == null ? RateCodes.NONE : encode(rate);
        if (known != RateCodes.NONE) {
            code[filled] = (char) known;
        } else {
            values[filled] = rate;
        }
        target[filled++] = to;
        entries++;
    }

    /** A large matrix grows by pages, so that it is copied only once, at the end. */
    private void grow() {
        int length = grown(entries) - entries;
        if (filled >= PAGE) {
            pages.add(new Page(target, code, values));
            filled = 0;
        }
        int capacity = filled == 0 && entries > 0 ? PAGE : filled + length;
        target = filled == 0 ? new int[capacity] : Arrays.copyOf(target, capacity);
        if (code == null) {
            values = filled == 0 ? new double[capacity] : Arrays.copyOf(values, capacity);
        } else {
            code = filled == 0 ? new char[capacity] : Arrays.copyOf(code, capacity);
        }
    }

    /** The rate's code, or none after giving up codes because there are too many rates. */
    private int encode(double rate) {
        int known = codes.add(rate);
        if (known == RateCodes.NONE) {
            double[] table = codes.table();
            values = new double[target.length];
            for (int k = 0; k < filled; k++) {
                values[k] = table[code[k]];
            }
            code = null;
        }
        return known;
    }

    public Rates build() {
        if (rows == 0 || rowLength > 0 || highestTarget >= rows) {
            throw new IllegalArgumentException("state " + Math.max(rows, highestTarget) + " has no ended row");
        }
        pages.add(new Page(target, code, values));
        int[] allTargets = pages.size() == 1 && entries == target.length ? target : new int[entries];
        double[] table = codes.table();
        int codeBits = code == null ? 0 : Rates.codeBits(rows, table.length);
        char[] allCodes = code == null || codeBits > 0 ? null : new char[entries];
        double[] allValues = code == null ? new double[entries] : table;
        int at = 0;
        for (Page page : pages) {
            int length = Math.min(page.target.length, entries - at);
            for (int k = 0; codeBits > 0 && k < length; k += PACKED_AT_ONCE) {
                pack(page, k, Math.min(length, k + PACKED_AT_ONCE), codeBits);
            }
            System.arraycopy(page.target, 0, allTargets, at, length);
            if (allCodes != null) {
                System.arraycopy(page.code, 0, allCodes, at, length);
            }
            for (int k = 0; code == null && k < length; k++) {
                allValues[at + k] = page.code == null ? page.values[k] : table[page.code[k]];
            }
            at += length;
        }
        pages.clear();
        return new Rates(Arrays.copyOf(start, rows + 1), allTargets, codeBits, allCodes, allValues);
    }

    private static void pack(Page page, int from, int to, int codeBits) {
        int[] targets = page.target;
        char[] codes = page.code;
        for (int k = from; k < to; k++) {
            targets[k] = targets[k] << codeBits | codes[k];
        }
    }
}
