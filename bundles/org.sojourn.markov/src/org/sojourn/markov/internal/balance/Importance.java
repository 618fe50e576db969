package org.sojourn.markov.internal.balance;

import java.util.Arrays;
import org.sojourn.markov.internal.Dense;
import org.sojourn.markov.internal.Precision;

/** For each entry of a positive vector, the part of its relative error that shows in a {@link Goal}: at most 1. */
final class Importance {
    /** Vectors are gone through in chunks of this length, so that several loops over one chunk stay in the cache. */
    static final int CHUNK = 1024;

    /** The sum of the vector, which need not be 1. */
    final double total;

    private final Goal goal;
    private final double[] x;
    private final double floor;
    private final double[] inverseSums;

    Importance(Goal goal, double[] x) {
        this.goal = goal;
        this.x = x;
        total = Dense.sum(x);
        floor = Math.max(1e-300, Precision.FLOOR * (goal.restart() < 0 ? total : x[goal.restart()]));
        inverseSums = new double[goal.sums() == null ? 0 : goal.sums().size()];
        for (int m = 0; m < inverseSums.length; m++) {
            inverseSums[m] = 1 / Math.max(Dense.dot(x, goal.sums().get(m)), floor);
        }
    }

    /** Writes the importance of the entries {@code from..from+length-1} to the start of the chunk. */
    void fill(double[] chunk, int from, int length) {
        double inverse = 1 / (goal.sums() == null ? floor : total);
        Arrays.fill(chunk, inverse);
        for (int m = 0; m < inverseSums.length; m++) {
            double[] weights = goal.sums().get(m);
            double inverseSum = inverseSums[m];
            for (int i = 0; i < length; i++) {
                double factor = weights[from + i] * inverseSum;
                chunk[i] = factor > chunk[i] ? factor : chunk[i];
            }
        }
        for (int i = 0; i < length; i++) {
            double share = chunk[i] * x[from + i];
            chunk[i] = share < 1 ? share : 1;
        }
        if (goal.restart() >= from && goal.restart() < from + length) {
            chunk[goal.restart() - from] = 1;
        }
    }

    /**
     * The most by which the goal can differ, relatively, between this vector and another, each divided by its sum.
     *
     * @param least entries that differ by no more than this share count as equal
     */
    double distance(Importance other, double least) {
        double[] chunk = new double[CHUNK];
        double distance = 0;
        for (int from = 0; from < x.length; from += CHUNK) {
            distance = goal.join(distance, distance(other, least, chunk, from, Math.min(CHUNK, x.length - from)));
        }
        return distance;
    }

    private double distance(Importance other, double least, double[] chunk, int from, int length) {
        fill(chunk, from, length);
        double scale = total / other.total;
        double distance = 0;
        for (int i = 0; i < length; i++) {
            double difference = Math.abs(other.x[from + i] * scale / x[from + i] - 1);
            distance = goal.join(distance, difference <= least ? 0 : chunk[i] * difference);
        }
        return distance;
    }
}
