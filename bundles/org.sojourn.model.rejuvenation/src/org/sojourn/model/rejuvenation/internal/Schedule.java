package org.sojourn.model.rejuvenation.internal;

/**
 * What restarting at the time t0 into the failure-prone phase leads to, with X the time to failure in that phase.
 *
 * @param time t0, which is infinite for "never"
 * @param failing F(t0), the chance that the software fails first
 * @param restarting 1 − F(t0)
 * @param running E[min(X, t0)], the mean time spent in the failure-prone phase
 * @param forgone E[max(X − t0, 0)], the mean running time that the restart gives up
 */
record Schedule(double time, double failing, double restarting, double running, double forgone) {
    static Schedule atOnce(double meanLife) {
        return new Schedule(0, 0, 1, 0, meanLife);
    }

    static Schedule never(double meanLife) {
        return new Schedule(Double.POSITIVE_INFINITY, 1, 0, meanLife, 0);
    }

    /** E[X]. */
    double meanLife() {
        return running + forgone;
    }
}
