package org.sojourn.markov.internal;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A sparse matrix laid out for fast products with a vector.
 *
 * <p>Rows are short and uneven, so a plain loop spends its time on mispredicted branches and on waiting for one
 * addition after another. Here rows of about equal length are interleaved in slices of four. The product is then held
 * up by memory, so an entry is as short as it can be: mostly one int for both its column and the code of its rate.
 */
public final class SlicedMatrix {
    public static final int SLICE = 4;

    private final int size;
    /** The state of each turn; null for sweeps, whose vectors are in the order of the turns. */
    private final int[] rows;
    /** In that order, each row's own factor. */
    private final double[] factors;

    /** For sweeps, by turn, the share by which a row's change is overdone; else null. */
    private final float[] excess;

    private final int[] sliceStart;
    /** Shifted by {@link #codeBits}, above the entry's place in {@link #values}. */
    private final int[] columns;
    /** 0 if the codes do not fit beside the columns. */
    private final int codeBits;
    /** The codes if they stand apart; null if they do not, or if each entry has a value of its own. */
    private final char[] codes;

    private final double[] values;

    /**
     * Takes the rows of a matrix or of its transpose, divided by a number.
     *
     * @param order the rows in the order of their turns, as {@link #sortByLength} leaves them
     * @param place the index of each state in the vectors, or null if that is its own number
     * @param factor a number for each state, whose meaning {@link #multiply} and {@link #sweep} give
     */
    public SlicedMatrix(Rows matrix, double divisor, int[] order, int[] place, IntToDoubleFunction factor) {
        size = order.length;
        rows = place == null ? order : null;
        factors = new double[size];
        excess = place == null ? null : new float[size];
        sliceStart = new int[Math.ceilDiv(size, SLICE) + 1];
        int[] next = new int[size];
        for (int i = 0; i < size; i++) {
            int end = sliceStart[i / SLICE] + SLICE * matrix.lengths()[order[i]];
            sliceStart[i / SLICE + 1] = Math.max(sliceStart[i / SLICE + 1], end);
            next[order[i]] = sliceStart[i / SLICE] + i % SLICE;
            factors[i] = factor.applyAsDouble(order[i]);
        }
        columns = new int[sliceStart[sliceStart.length - 1]];
        double[] table = matrix.rates().table();
        boolean coded =
                table.length <= Math.min(Character.MAX_VALUE, matrix.rates().entries() / 8);
        // A length that is a power of 2 lets a mask stand in for the range check.
        values = new double[coded ? 2 * Integer.highestOneBit(Math.max(1, table.length)) : columns.length];
        codeBits = coded && (long) size * values.length <= 1L << Integer.SIZE
                ? Integer.numberOfTrailingZeros(values.length)
                : 0;
        codes = coded && codeBits == 0 ? new char[columns.length] : null;
        // Code 0 keeps the value 0, for the entries that fill up short rows.
        for (int i = 0; coded && i < table.length; i++) {
            values[i + 1] = table[i] / divisor;
        }
        for (int state = 0; state < size; state++) {
            fill(matrix, state, divisor, place, next);
        }
    }

    /** The rows of a matrix, or of its transpose without making that, and their lengths. */
    public record Rows(Rates rates, boolean transposed, int[] lengths) {
        /** Each state collects from its targets, which goes backward in time. */
        public static Rows outgoing(Rates rates) {
            return new Rows(
                    rates,
                    false,
                    IntStream.range(0, rates.size()).map(rates::length).toArray());
        }

        /** Each state collects from its sources. */
        public static Rows incoming(Rates rates) {
            int[] lengths = new int[rates.size()];
            for (int k = 0, end = rates.entries(); k < end; k++) {
                lengths[rates.target(k)]++;
            }
            return new Rows(rates, true, lengths);
        }
    }

    private void fill(Rows matrix, int state, double divisor, int[] place, int[] next) {
        Rates rates = matrix.rates();
        double backward = 0;
        for (int k = rates.begin(state), end = rates.end(state); k < end; k++) {
            int row = matrix.transposed() ? rates.target(k) : state;
            int column = matrix.transposed() ? state : rates.target(k);
            int at = next[row];
            next[row] = at + SLICE;
            columns[at] = (place == null ? column : place[column]) << codeBits;
            if (place != null) {
                backward += (place[row] - place[column] >>> Integer.SIZE - 1) * rates.rate(k);
            }
            if (codeBits > 0) {
                columns[at] |= rates.rateIndex(k) + 1;
            } else if (codes != null) {
                codes[at] = (char) (rates.rateIndex(k) + 1);
            } else {
                values[at] = rates.rate(k) / divisor;
            }
        }
        if (place != null) {
            double share = backward * factors[place[state]];
            excess[place[state]] = (float) (share * (1 - share));
        }
    }

    /** The factor of the row that has the given turn. */
    public double factor(int turn) {
        return factors[turn];
    }

    /** Sorts a stretch of an order by the length of the rows, and keeps the order among rows of one length. */
    public static void sortByLength(Rows matrix, int[] order, int from, int to) {
        int longest = 63;
        int[] next = new int[longest + 2];
        int[] stretch = Arrays.copyOfRange(order, from, to);
        for (int row : stretch) {
            next[Math.min(matrix.lengths()[row], longest) + 1]++;
        }
        for (int length = 0; length < longest; length++) {
            next[length + 1] += next[length];
        }
        for (int row : stretch) {
            order[from + next[Math.min(matrix.lengths()[row], longest)]++] = row;
        }
    }

    /** The nominal seconds for the turns {@code from..to-1}. */
    public double cost(int from, int to) {
        return Budget.SPARSE_ENTRY * (sliceStart[Math.ceilDiv(to, SLICE)] - sliceStart[from / SLICE] + (to - from));
    }

    /** For the turns {@code from..to-1}, sets y_s to row s times x, plus its factor times x_s. Tiny results become 0. */
    public void multiply(double[] x, double[] y, int from, int to) {
        run(x, y, from, to, 0, 0);
    }

    /** As {@link #multiply}, but sets y_s to twice that less y_s, which is Chebyshev's recurrence. */
    public void reflect(double[] x, double[] y, int from, int to) {
        run(x, y, from, to, 1, 0);
    }

    /** Sets each x_s in turn to its factor times row s times x, but to no less than a positive number. */
    public void sweep(double[] x, double least, double boldness) {
        run(x, x, 0, size, least, boldness);
    }

    private void run(double[] x, double[] y, int from, int to, double setting, double boldness) {
        for (int slice = from / SLICE, last = Math.ceilDiv(to, SLICE); slice < last; slice++) {
            if (codeBits > 0) {
                packedTurn(slice, x, y, setting, boldness);
            } else {
                turn(slice, x, y, setting, boldness);
            }
        }
    }

    private void packedTurn(int slice, double[] x, double[] y, double setting, double boldness) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int mask = values.length - 1;
        for (int k = sliceStart[slice], end = sliceStart[slice + 1]; k < end; k += SLICE) {
            a += values[columns[k] & mask] * x[columns[k] >>> codeBits];
            b += values[columns[k + 1] & mask] * x[columns[k + 1] >>> codeBits];
            c += values[columns[k + 2] & mask] * x[columns[k + 2] >>> codeBits];
            d += values[columns[k + 3] & mask] * x[columns[k + 3] >>> codeBits];
        }
        store(slice * SLICE, a, x, y, setting, boldness);
        store(slice * SLICE + 1, b, x, y, setting, boldness);
        store(slice * SLICE + 2, c, x, y, setting, boldness);
        store(slice * SLICE + 3, d, x, y, setting, boldness);
    }

    private void turn(int slice, double[] x, double[] y, double setting, double boldness) {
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
        store(slice * SLICE, a, x, y, setting, boldness);
        store(slice * SLICE + 1, b, x, y, setting, boldness);
        store(slice * SLICE + 2, c, x, y, setting, boldness);
        store(slice * SLICE + 3, d, x, y, setting, boldness);
    }

    /** The setting is the least value of a sweep, or else how much of y_s is taken away. */
    private void store(int turn, double sum, double[] x, double[] y, double setting, double boldness) {
        if (turn >= size) {
            return;
        }
        if (x == y) {
            double balanced = sum * factors[turn];
            double change = balanced - y[turn];
            double result = balanced + boldness * excess[turn] * (change < -balanced ? -balanced : change);
            y[turn] = result < setting ? setting : result;
        } else {
            int row = rows[turn];
            double moved = sum + factors[turn] * x[row];
            double result = setting == 0 ? moved : 2 * moved - y[row];
            y[row] = Math.abs(result) < Precision.NEGLIGIBLE ? 0 : result;
        }
    }
}
