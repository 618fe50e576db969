package org.sojourn.markov.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A sparse matrix laid out for fast products with a vector.
 *
 * <p>Rows are short and uneven, so a plain loop spends its time on mispredicted branches and on waiting for one
 * addition after another. Here rows of about equal length are interleaved in slices of four. An entry is as
 * short as it can be: mostly one int for both its column and the code of its rate.
 */
public final class SlicedMatrix {
    public static final int SLICE = 4;

    /** The slices in one call. A loop that is entered once and runs long is compiled late, and several times over. */
    private static final int AT_ONCE = 32;

    private final int size;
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
     */
    public SlicedMatrix(Rows matrix, double divisor, int[] order, int[] place) {
        size = order.length;
        sliceStart = new int[Math.ceilDiv(size, SLICE) + 1];
        int[] next = new int[size];
        for (int slice = 0; slice < sliceStart.length - 1; slice++) {
            layOut(slice, matrix.lengths(), order, next);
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

    /** Takes the product of each row with a vector. There are only two kinds, so that the compiler inlines both. */
    public interface Sink {
        void take(int turn, double sum);
    }

    private void layOut(int slice, int[] lengths, int[] order, int[] next) {
        int longest = 0;
        for (int turn = slice * SLICE; turn < Math.min(size, (slice + 1) * SLICE); turn++) {
            longest = Math.max(longest, lengths[order[turn]]);
            next[order[turn]] = sliceStart[slice] + turn % SLICE;
        }
        sliceStart[slice + 1] = sliceStart[slice] + SLICE * longest;
    }

    private void fill(Rows matrix, int state, double divisor, int[] place, int[] next) {
        Rates rates = matrix.rates();
        for (int k = rates.begin(state), end = rates.end(state); k < end; k++) {
            int row = matrix.transposed() ? rates.target(k) : state;
            int column = matrix.transposed() ? state : rates.target(k);
            int at = next[row];
            next[row] = at + SLICE;
            columns[at] = (place == null ? column : place[column]) << codeBits;
            if (codeBits > 0) {
                columns[at] |= rates.rateIndex(k) + 1;
            } else if (codes != null) {
                codes[at] = (char) (rates.rateIndex(k) + 1);
            } else {
                values[at] = rates.rate(k) / divisor;
            }
        }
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

    /** Hands on the product of each row with x, for the turns {@code from..to-1}, of which the first begins a slice. The sink may change x. */
    public void multiply(double[] x, int from, int to, Sink sink) {
        int last = to / SLICE;
        for (int slice = from / SLICE; slice < last; slice += AT_ONCE) {
            turns(x, slice, Math.min(last, slice + AT_ONCE), sink);
        }
        for (int turn = last * SLICE; turn < to; turn++) {
            sink.take(turn, row(turn, x));
        }
    }

    private void turns(double[] x, int first, int last, Sink sink) {
        for (int slice = first; slice < last; slice++) {
            if (codeBits > 0) {
                packedTurn(slice, x, sink);
            } else {
                turn(slice, x, sink);
            }
        }
    }

    private double row(int turn, double[] x) {
        double sum = 0;
        for (int k = sliceStart[turn / SLICE] + turn % SLICE; k < sliceStart[turn / SLICE + 1]; k += SLICE) {
            int code = codeBits > 0 ? columns[k] & values.length - 1 : codes == null ? k : codes[k];
            sum += values[code] * x[columns[k] >>> codeBits];
        }
        return sum;
    }

    private void packedTurn(int slice, double[] x, Sink sink) {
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
        handOn(slice * SLICE, a, b, c, d, sink);
    }

    private void turn(int slice, double[] x, Sink sink) {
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
        handOn(slice * SLICE, a, b, c, d, sink);
    }

    private static void handOn(int turn, double a, double b, double c, double d, Sink sink) {
        sink.take(turn, a);
        sink.take(turn + 1, b);
        sink.take(turn + 2, c);
        sink.take(turn + 3, d);
    }
}
