package org.sojourn.model.availability.internal;

import org.sojourn.debugging.Correction;
import org.sojourn.stochastic.Distribution;

/**
 * The moments of S_n, the time to correct n faults, which is a sum of exponential times with the means m_i. They are
 * held as shares s_k = Σ (m_i/E)^k of the mean E, which cannot overflow; the cumulants are (k − 1)!·s_k·E^k.
 */
record PassageTime(double mean, double s2, double s3, double s4) {
    /** S_0 = 0. */
    static final PassageTime NONE = new PassageTime(0, 0, 0, 0);

    /** S_{n+1}. */
    PassageTime then(Correction next) {
        return plus(1 / next.fast()).plus(1 / next.slow());
    }

    private PassageTime plus(double phase) {
        double sum = mean + phase;
        if (sum == Double.POSITIVE_INFINITY) {
            return new PassageTime(sum, 1, 1, 1);
        }
        double old = mean / sum;
        double added = phase / sum;
        double old2 = old * old;
        double added2 = added * added;
        return new PassageTime(
                sum, s2 * old2 + added2, s3 * old2 * old + added2 * added, s4 * old2 * old2 + added2 * added2);
    }

    /** Whether the time is positive and finite, so that a gamma distribution can stand for it. */
    boolean isProper() {
        return mean > 0 && mean < Double.POSITIVE_INFINITY;
    }

    double variance() {
        return s2 * mean * mean;
    }

    /** E²/Var. */
    double gammaShape() {
        return 1 / s2;
    }

    /** E/Var. */
    double gammaRate() {
        return gammaShape() / mean;
    }

    /** The gamma distribution with the same mean and variance. */
    Distribution gamma() {
        return Distribution.gamma(gammaShape(), gammaRate());
    }

    /** |1 − gamma's/exact| for the third central moment, which is 2·s2² for the gamma and 2·s3 for S_n, times E³. */
    double thirdMomentError() {
        return Math.abs(1 - s2 * s2 / s3);
    }

    /** The same for the fourth: 3·s2² + 6·s2³ against 3·s2² + 6·s4. */
    double fourthMomentError() {
        return 2 * Math.abs(s4 - s2 * s2 * s2) / (s2 * s2 + 2 * s4);
    }
}
