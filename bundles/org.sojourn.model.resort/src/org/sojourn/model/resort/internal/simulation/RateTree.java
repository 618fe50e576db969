package org.sojourn.model.resort.internal.simulation;

/** Rates with their partial sums. A sum is always made afresh from its parts, so a tiny rate survives a huge one. */
final class RateTree {
    private final int size;
    private final double[] sums;

    RateTree(int size) {
        this.size = Math.max(size, 2);
        sums = new double[2 * this.size];
    }

    void copyFrom(RateTree other) {
        System.arraycopy(other.sums, 0, sums, 0, sums.length);
    }

    double total() {
        return sums[1];
    }

    double get(int index) {
        return sums[size + index];
    }

    void set(int index, double rate) {
        int i = size + index;
        sums[i] = rate;
        for (i /= 2; i > 0; i /= 2) {
            sums[i] = sums[2 * i] + sums[2 * i + 1];
        }
    }

    /** The index whose rate covers a point between 0 and the total. */
    int find(double point) {
        double rest = point;
        int i = 1;
        while (i < size) {
            i *= 2;
            if (rest >= sums[i] && sums[i + 1] > 0) {
                rest -= sums[i++];
            }
        }
        return i - size;
    }
}
