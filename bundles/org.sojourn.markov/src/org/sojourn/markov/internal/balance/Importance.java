package org.sojourn.markov.internal.balance;

import org.sojourn.markov.internal.Dense;
import org.sojourn.markov.internal.Precision;

/**
 * For each entry of a positive vector, the part of its relative error that shows in a {@link Goal}: at most 1.
 * It is no less than the entry's share of the flow, or fast states would be extrapolated blindly.
 */
final class Importance {
    /** Vectors are gone through in chunks of this length, so that several loops over one chunk stay in the cache. */
    static final int CHUNK = 1024;

    private static final double GROSS = 1.1;

    /** The sum of the vector, which need not be 1. */
    final double total;

    private final Goal goal;
    private final double[] x;
    private final double inverse;
    private final double[][] sums;
    private final double[] inverseSums;

    /** The exit rates, and 1 over the total flow. */
    private final double[] exits;

    private final double inverseFlow;

    Importance(Goal goal, double[] x, double[] exits) {
        this.exits = exits;
        inverseFlow = 1 / Dense.dot(x, exits);
        this.goal = goal;
        this.x = x;
        total = Dense.sum(x);
        double floor = Math.max(1e-300, Precision.FLOOR * (goal.restart() < 0 ? total : x[goal.restart()]));
        inverse = 1 / (goal.sums() == null ? floor : total);
        sums = goal.sums() == null ? new double[0][] : goal.sums().toArray(new double[0][]);
        inverseSums = new double[sums.length];
        for (int m = 0; m < sums.length; m++) {
            inverseSums[m] = 1 / Math.max(Dense.dot(x, sums[m]), floor);
        }
    }

    double of(int entry) {
        double factor = Math.max(inverse, exits[entry] * inverseFlow);
        factor = sums.length == 0 ? factor : Math.max(factor, sums[0][entry] * inverseSums[0]);
        for (int m = 1; m < sums.length; m++) {
            factor = Math.max(factor, sums[m][entry] * inverseSums[m]);
        }
        return entry == goal.restart() ? 1 : Math.min(1, factor * x[entry]);
    }

    /**
     * The most by which the goal can differ, relatively, between this vector and another, each divided by its sum.
     *
     * @param least entries that differ by no more than this share count as equal
     */
    double distance(Importance other, double least) {
        double distance = 0;
        for (int from = 0; from < x.length; from += CHUNK) {
            distance = goal.join(distance, distance(other, least, from, Math.min(x.length, from + CHUNK)));
        }
        return distance;
    }

    /** The share of this vector's flow that passes through states to which the other gives far less. */
    double strayFlow(Importance other) {
        double scale = GROSS * total / other.total;
        double stray = 0;
        for (int s = 0; s < x.length; s++) {
            stray += x[s] > scale * other.x[s] ? x[s] * exits[s] : 0;
        }
        return stray * inverseFlow;
    }

    private double distance(Importance other, double least, int from, int to) {
        double scale = total / other.total;
        double distance = 0;
        for (int s = from; s < to; s++) {
            double difference = Math.abs(other.x[s] * scale / x[s] - 1);
            distance = difference <= least ? distance : goal.join(distance, of(s) * difference);
        }
        return distance;
    }
}
