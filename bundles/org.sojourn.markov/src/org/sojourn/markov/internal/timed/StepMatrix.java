package org.sojourn.markov.internal.timed;

import java.util.Arrays;
import org.sojourn.markov.internal.Budget;
import org.sojourn.markov.internal.Precision;
import org.sojourn.markov.internal.Rates;

/**
 * The matrix P = I + Q/Λ, laid out for fast products with a vector.
 *
 * <p>Rows are short and uneven, so a plain loop spends its time on mispredicted branches and on waiting for one
 * addition after another. Here the rows of each block are sorted by length and interleaved in slices of four. Where
 * they fit, an entry's column and the index of its rate share one {@code int}, since memory is the next bottleneck.
 */
final class StepMatrix {
    static final int BLOCK = 256;
    private static final int SLICE = 4;

    private final int size;
    /** The rows in sliced order. The last slice is filled up with repeats of its last row. */
    private final int[] rows;
    /** In that order, the diagonal. */
    private final double[] stay;

    private final int[] sliceStart;
    private final int[] entries;
    /** The bits of an entry that index {@link #values}, or 0 if each entry has its own value. */
    private final int indexBits;

    private final double[] values;
    /** For each block, the lowest block that it or a later one feeds, and the highest that it or an earlier one does. */
    private final int[] lowestFed;

    private final int[] highestFed;

    /** Each state collects from the states in its row of the given matrix: pass the transposed rates to go forward. */
    StepMatrix(Rates collected, double[] exits, double rate) {
        size = collected.size();
        rows = sortedRows(collected);
        stay = new double[rows.length];
        sliceStart = new int[rows.length / SLICE + 1];
        for (int i = 0; i < rows.length; i++) {
            stay[i] = (rate - exits[rows[i]]) / rate;
            sliceStart[i / SLICE + 1] = sliceStart[i / SLICE] + SLICE * length(collected, rows[i]);
        }
        entries = new int[sliceStart[rows.length / SLICE]];
        double[] table = collected.table();
        int bits = bitsFor(table.length + 1);
        indexBits = bits + bitsFor(size) <= Integer.SIZE && table.length < collected.entries() / 8 ? bits : 0;
        values = new double[indexBits == 0 ? entries.length : 1 << indexBits];
        // Index 0 is left as the value 0, for the entries that fill up short rows.
        for (int i = 0; indexBits > 0 && i < table.length; i++) {
            values[i + 1] = table[i] / rate;
        }
        lowestFed = new int[blocks()];
        Arrays.setAll(lowestFed, block -> block);
        highestFed = lowestFed.clone();
        for (int i = 0; i < rows.length; i++) {
            fill(i, collected, rate);
        }
        for (int block = 1, mirror = blocks() - 2; mirror >= 0; block++, mirror--) {
            highestFed[block] = Math.max(highestFed[block], highestFed[block - 1]);
            lowestFed[mirror] = Math.min(lowestFed[mirror], lowestFed[mirror + 1]);
        }
    }

    private static int bitsFor(int count) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(count - 1);
    }

    private static int length(Rates matrix, int row) {
        return matrix.end(row) - matrix.begin(row);
    }

    private static int[] sortedRows(Rates matrix) {
        int n = matrix.size();
        int[] sorted = new int[Math.ceilDiv(n, SLICE) * SLICE];
        long[] keys = new long[Math.min(n, BLOCK)];
        for (int first = 0; first < n; first += BLOCK) {
            int count = Math.min(BLOCK, n - first);
            for (int i = 0; i < count; i++) {
                keys[i] = (long) length(matrix, first + i) << Integer.SIZE | first + i;
            }
            Arrays.sort(keys, 0, count);
            for (int i = 0; i < count; i++) {
                sorted[first + i] = (int) keys[i];
            }
        }
        Arrays.fill(sorted, n, sorted.length, sorted[n - 1]);
        return sorted;
    }

    private void fill(int i, Rates collected, double rate) {
        int at = sliceStart[i / SLICE] + i % SLICE;
        for (int k = collected.begin(rows[i]); k < collected.end(rows[i]); k++, at += SLICE) {
            int column = collected.target(k);
            if (indexBits == 0) {
                entries[at] = column;
                values[at] = collected.rate(k) / rate;
            } else {
                entries[at] = column << indexBits | collected.rateIndex(k) + 1;
            }
            lowestFed[column / BLOCK] = Math.min(lowestFed[column / BLOCK], i / BLOCK);
            highestFed[column / BLOCK] = Math.max(highestFed[column / BLOCK], i / BLOCK);
        }
    }

    int blocks() {
        return Math.ceilDiv(size, BLOCK);
    }

    /** The first state of a block, or the number of states for the block after the last. */
    int firstState(int block) {
        return (int) Math.min(size, (long) block * BLOCK);
    }

    int lowestFed(int block) {
        return lowestFed[block];
    }

    int highestFed(int block) {
        return highestFed[block];
    }

    /** The nominal seconds of a product over the blocks {@code from..to-1}. */
    double cost(int from, int to) {
        return Budget.SPARSE_ENTRY * (sliceStart[firstSlice(to)] - sliceStart[firstSlice(from)] + (to - from) * BLOCK);
    }

    private int firstSlice(int block) {
        return Math.ceilDiv(firstState(block), SLICE);
    }

    /** Sets the blocks {@code from..to-1} of y to those of the product with x. */
    void multiply(double[] x, double[] y, int from, int to) {
        for (int slice = firstSlice(from), last = firstSlice(to); slice < last; slice++) {
            int i = slice * SLICE;
            double a = stay[i] * x[rows[i]];
            double b = stay[i + 1] * x[rows[i + 1]];
            double c = stay[i + 2] * x[rows[i + 2]];
            double d = stay[i + 3] * x[rows[i + 3]];
            int end = sliceStart[slice + 1];
            if (indexBits == 0) {
                for (int k = sliceStart[slice]; k < end; k += SLICE) {
                    a += values[k] * x[entries[k]];
                    b += values[k + 1] * x[entries[k + 1]];
                    c += values[k + 2] * x[entries[k + 2]];
                    d += values[k + 3] * x[entries[k + 3]];
                }
            } else {
                for (int k = sliceStart[slice]; k < end; k += SLICE) {
                    a += unpack(entries[k], x);
                    b += unpack(entries[k + 1], x);
                    c += unpack(entries[k + 2], x);
                    d += unpack(entries[k + 3], x);
                }
            }
            y[rows[i]] = flush(a);
            y[rows[i + 1]] = flush(b);
            y[rows[i + 2]] = flush(c);
            y[rows[i + 3]] = flush(d);
        }
    }

    private double unpack(int entry, double[] x) {
        return values[entry & (values.length - 1)] * x[entry >>> indexBits];
    }

    private static double flush(double probability) {
        return probability < Precision.NEGLIGIBLE ? 0 : probability;
    }
}
