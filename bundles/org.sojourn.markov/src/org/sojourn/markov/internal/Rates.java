package org.sojourn.markov.internal;

import java.util.BitSet;

/**
 * The off-diagonal part of a generator, in compressed rows. Generated chains have few distinct rates, so an entry
 * holds a two-byte code into a table of them, unless there are too many.
 */
public final class Rates {
    final int[] start;
    final int[] target;
    /** For each entry its place in {@link #values}; null if each entry has its own. */
    final char[] code;

    final double[] values;

    Rates(int[] start, int[] target, char[] code, double[] values) {
        this.start = start;
        this.target = target;
        this.code = code;
        this.values = values;
    }

    public int size() {
        return start.length - 1;
    }

    public int entries() {
        return start[size()];
    }

    public int begin(int state) {
        return start[state];
    }

    public int end(int state) {
        return start[state + 1];
    }

    public int target(int entry) {
        return target[entry];
    }

    public double rate(int entry) {
        return values[code == null ? entry : code[entry]];
    }

    public double exit(int state) {
        double sum = 0;
        for (int k = start[state]; k < start[state + 1]; k++) {
            sum += rate(k);
        }
        return sum;
    }

    /** Without the rows of those states. */
    public Rates absorbing(BitSet states) {
        int n = size();
        int[] kept = new int[n + 1];
        for (int s = 0; s < n; s++) {
            kept[s + 1] = kept[s] + (states.get(s) ? 0 : end(s) - begin(s));
        }
        if (kept[n] == entries()) {
            return this;
        }
        Rates cut = blank(kept);
        for (int s = 0; s < n; s++) {
            for (int k = kept[s], from = start[s]; k < kept[s + 1]; k++, from++) {
                cut.copy(k, target[from], this, from);
            }
        }
        return cut;
    }

    /** A matrix with those rows and this one's table of rates, to be filled by {@link #copy}. */
    private Rates blank(int[] rows) {
        int entries = rows[rows.length - 1];
        return code == null
                ? new Rates(rows, new int[entries], null, new double[entries])
                : new Rates(rows, new int[entries], new char[entries], values);
    }

    private void copy(int entry, int column, Rates source, int sourceEntry) {
        target[entry] = column;
        if (code == null) {
            values[entry] = source.values[sourceEntry];
        } else {
            code[entry] = source.code[sourceEntry];
        }
    }
}
