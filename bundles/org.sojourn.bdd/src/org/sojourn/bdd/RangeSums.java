package org.sojourn.bdd;

/**
 * Adds amounts to ranges of places, in constant time and without the subtraction that a running sum would need. A
 * range is noted at both its ends, in the row of the smallest aligned block that holds it; it covers that block's middle.
 */
final class RangeSums {
    private final double[][] rows;

    RangeSums(int places) {
        rows = new double[Integer.SIZE - Integer.numberOfLeadingZeros(places) + 1][places];
    }

    /** Both ends are included; a range that is empty is passed by. */
    void add(int first, int last, double amount) {
        if (first < last) {
            double[] row = rows[Integer.SIZE - Integer.numberOfLeadingZeros(first ^ last)];
            row[first] += amount;
            row[last] += amount;
        } else if (first == last) {
            rows[0][first] += amount;
        }
    }

    double[] totals() {
        double[] totals = rows[0].clone();
        for (int r = 1; r < rows.length; r++) {
            int half = 1 << r - 1;
            for (int middle = half; middle < totals.length; middle += 2 * half) {
                double sum = 0;
                for (int i = middle - half; i < middle; i++) {
                    sum += rows[r][i];
                    totals[i] += sum;
                }
                sum = 0;
                for (int i = Math.min(middle + half, totals.length) - 1; i >= middle; i--) {
                    sum += rows[r][i];
                    totals[i] += sum;
                }
            }
        }
        return totals;
    }
}
