package org.sojourn.model.growth.internal.markov;

import org.sojourn.model.growth.internal.log.FailureLog;

/** The times between the failures of a log, with running sums from which any stretch of them is summed up at once. */
final class Intervals {
    private final double[] lengths;
    private final double[] times;
    private final double[] moments;
    private final double tail;

    Intervals(FailureLog log) {
        lengths = log.intervals();
        tail = log.tail();
        times = new double[lengths.length + 1];
        moments = new double[lengths.length + 1];
        for (int i = 0; i < lengths.length; i++) {
            times[i + 1] = log.times()[i];
            moments[i + 1] = moments[i] + i * lengths[i];
        }
    }

    int size() {
        return lengths.length;
    }

    double length(int i) {
        return lengths[i];
    }

    /** The time without failure at the end. */
    double tail() {
        return tail;
    }

    /** The sum of the lengths from one index up to, and without, another. */
    double sum(int from, int to) {
        return to == from + 1 ? lengths[from] : times[to] - times[from];
    }

    /** The same, with each length times the distance of its index from the middle. */
    double moment(int from, int to) {
        return to == from + 1 ? 0 : moments[to] - moments[from] - (from + to - 1) / 2.0 * sum(from, to);
    }

    /** The time of the log, weighed by the share of the first rate at the mean count of corrections, in steps of {@code stride} failures. */
    double exposure(Decline decline, double a, int stride) {
        double exposure = decline.share(a * size()) * tail;
        for (int from = 0; from < size(); from += stride) {
            int to = Math.min(from + stride, size());
            exposure += decline.share(a * (from + to - 1) / 2) * sum(from, to);
        }
        return exposure;
    }
}
