package org.sojourn.markov.internal;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * A sparse matrix laid out for fast products with a vector.
 *
 * <p>Rows are short and uneven, so a plain loop spends its time on mispredicted branches and on waiting for one
 * addition after another. Here rows of about equal length are interleaved in slices of four.  */
public final class SlicedMatrix {
    public static final int SLICE = 4;

    /** Where each row's result goes. The last slice is filled up with repeats of its last row. */
    private final int[] rows;
    /** In that order, each row's own factor. */
    private final double[] factors;

    private final int[] sliceStart;
    private final int[] columns;
    /** As in {@link Rates}: for each entry its place in {@link #values}, or null if each has its own. */
    private final char[] codes;

    private final double[] values;

    /**
     * Takes the rows of a matrix, divided by a number.
     *
     * @param order the rows in the order of their turns, as {@link #sortByLength} leaves them
     * @param place the index of each state in the vectors, or null if that is its own number
     * @param factor a number for each state, whose meaning {@link #multiply} and {@link #sweep} give
     */
    public SlicedMatrix(Rates matrix, double divisor, int[] order, int[] place, IntToDoubleFunction factor) {
        int n = order.length;
        int slices = Math.ceilDiv(n, SLICE);
        sliceStart = new int[slices + 1];
        for (int i = 0; i < n; i++) {
            int end = sliceStart[i / SLICE] + SLICE * matrix.length(order[i]);
            sliceStart[i / SLICE + 1] = Math.max(sliceStart[i / SLICE + 1], end);
        }
        columns = new int[sliceStart[slices]];
        double[] table = matrix.table();
        boolean coded = table.length <= Math.min(Character.MAX_VALUE, matrix.entries() / 8);
        codes = coded ? new char[columns.length] : null;
        // A length that is a power of 2 lets a mask stand in for the range check.
        values = new double[coded ? 2 * Integer.highestOneBit(Math.max(1, table.length)) : columns.length];
        // Code 0 keeps the value 0, for the entries that fill up short rows.
        for (int i = 0; coded && i < table.length; i++) {
            values[i + 1] = table[i] / divisor;
        }
        rows = new int[slices * SLICE];
        factors = new double[rows.length];
        int task = 1 << 14;
        Parallel.run(0, Math.ceilDiv(rows.length, task), Budget.SPARSE_ENTRY * columns.length / 2, part -> {
            for (int i = part * task, end = Math.min(rows.length, i + task); i < end; i++) {
                int state = order[Math.min(i, n - 1)];
                rows[i] = place == null ? state : place[state];
                factors[i] = factor.applyAsDouble(state);
                fill(sliceStart[i / SLICE] + i % SLICE, matrix, state, divisor, place);
            }
        });
    }

    private void fill(int first, Rates matrix, int row, double divisor, int[] place) {
        for (int k = matrix.begin(row), end = matrix.end(row), at = first; k < end; k++, at += SLICE) {
            columns[at] = place == null ? matrix.target(k) : place[matrix.target(k)];
            if (codes == null) {
                values[at] = matrix.rate(k) / divisor;
            } else {
                codes[at] = (char) (matrix.rateIndex(k) + 1);
            }
        }
    }

    /** The factor of the row that has the given turn. */
    public double factor(int turn) {
        return factors[turn];
    }

    /** Sorts a stretch of an order by the length of the rows, and keeps the order among rows of one length. */
    public static void sortByLength(Rates matrix, int[] order, int from, int to) {
        int longest = 63;
        int[] next = new int[longest + 2];
        int[] stretch = Arrays.copyOfRange(order, from, to);
        for (int row : stretch) {
            next[Math.min(matrix.length(row), longest) + 1]++;
        }
        for (int length = 0; length < longest; length++) {
            next[length + 1] += next[length];
        }
        for (int row : stretch) {
            order[from + next[Math.min(matrix.length(row), longest)]++] = row;
        }
    }

    /** The nominal seconds for the turns {@code from..to-1}. */
    public double cost(int from, int to) {
        return Budget.SPARSE_ENTRY * (sliceStart[Math.ceilDiv(to, SLICE)] - sliceStart[from / SLICE] + (to - from));
    }

    /** For the turns {@code from..to-1}, sets y_s to row s times x, plus its factor times x_s. Tiny results become 0. */
    public void multiply(double[] x, double[] y, int from, int to) {
        for (int slice = from / SLICE, last = Math.ceilDiv(to, SLICE); slice < last; slice++) {

            turn(slice, x, y, 0);
        }
    }

    /** Sets each x_s in turn to its factor times row s times x, but to no less than a positive number. */
    public void sweep(double[] x, double least) {
        for (int slice = 0; slice < sliceStart.length - 1; slice++) {
            turn(slice, x, x, least);
        }
    }

    private void turn(int slice, double[] x, double[] y, double least) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int end = sliceStart[slice + 1];
        if (codes == null) {
            for (int k = sliceStart[slice]; k < end; k += SLICE) {
                a += values[k] * x[columns[k]];
                b += values[k + 1] * x[columns[k + 1]];
                c += values[k + 2] * x[columns[k + 2]];
                d += values[k + 3] * x[columns[k + 3]];
            }
        } else {
            int mask = values.length - 1;
            for (int k = sliceStart[slice]; k < end; k += SLICE) {
                a += values[codes[k] & mask] * x[columns[k]];
                b += values[codes[k + 1] & mask] * x[columns[k + 1]];
                c += values[codes[k + 2] & mask] * x[columns[k + 2]];
                d += values[codes[k + 3] & mask] * x[columns[k + 3]];
            }
        }
        store(slice * SLICE, a, x, y, least);
        store(slice * SLICE + 1, b, x, y, least);
        store(slice * SLICE + 2, c, x, y, least);
        store(slice * SLICE + 3, d, x, y, least);
    }

    private void store(int turn, double sum, double[] x, double[] y, double least) {
        if (x == y) {
            double balanced = sum * factors[turn];
            y[rows[turn]] = balanced < least ? least : balanced;
        } else {
            double moved = sum + factors[turn] * x[rows[turn]];
            y[rows[turn]] = moved < Precision.NEGLIGIBLE ? 0 : moved;
        }
    }
}
