package org.sojourn.markov.internal.timed;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.markov.PoissonWeights;
import org.sojourn.markov.internal.Budget;
import org.sojourn.markov.internal.Dense;
import org.sojourn.markov.internal.Precision;

/**
 * Π(t) = Σ Poisson(n; Λt) Φ(n), for all wanted times in one pass. An integral is the same average of the running sums
 * Σ_{k&lt;n} Φ(k)/Λ. No term is negative, and each series runs until its tail is small beside its smallest value.
 */
final class Uniformization {
    static final String NAME = "uniformization";

    /** The rounding errors of more steps than this could reach the sixth digit. */
    static final double MAX_STEPS = 4e8;

    /** The error that a step may add. The same roundings can recur in every step, so they do not average out. */
    private static final double STEP_ERROR = 4 * Precision.ROUNDING;

    private static final double TOLERANCE = 1e-13;
    /** The series serves values far below the promised floor, since that costs little and users do see them. */
    private static final double SMALLEST_VALUE = 1e-60;

    private static final double TAIL = 1e-80;
    /** {@link #TAIL} lies within this many standard deviations below the mean. */
    private static final double REACH = 20;

    private final Trajectory path;
    private final double rate;

    private boolean stoppedEarly;

    Uniformization(Trajectory path) {
        this.path = path;
        rate = path.uniformRate();
    }

    /** The nominal seconds of one step. */
    double stepCost() {
        return 5e-8 + Budget.SPARSE_ENTRY * (path.rates.entries() + 2.0 * path.states() + path.readout.work() / 2);
    }

    /** The nominal seconds to the end. */
    double cost() {
        double cost = stepCost() * (path.stiffness() + 8 * Math.sqrt(path.stiffness()) + 20);
        for (double time : path.pendingTimes()) {
            cost += 2 * REACH * Math.sqrt(rate * (time - path.time)) * (2e-8 + 3e-10 * path.readout.size());
        }
        return cost;
    }

    /** Whether RESORT's ε2 rule has cut a series short. */
    boolean stoppedEarly() {
        return stoppedEarly;
    }

    /** Moves the trajectory to the given time, or to its end if that comes first. */
    void advance(double until) {
        advance(until, SeriesRules.NONE, Double.POSITIVE_INFINITY);
    }

    /** As {@link #advance(double)}, but gives up after that many steps and then leaves the trajectory as it was. */
    boolean advance(double until, SeriesRules rules, double maxSteps) {
        return advance(until, until < path.end(), rules, maxSteps);
    }

    /** Records the samples up to the given time, and leaves the present where it is. */
    void recordUntil(double until) {
        advance(until, false, SeriesRules.NONE, Double.POSITIVE_INFINITY);
    }

    private boolean advance(double until, boolean moves, SeriesRules rules, double maxSteps) {
        List<Series> all = new ArrayList<>();
        for (double time : path.pendingTimes()) {
            if (time <= until) {
                all.add(new Series(time, path.readout.isDistribution()));
            }
        }
        Series handover = moves ? new Series(until, true) : null;
        if (handover != null) {
            all.add(handover);
        }
        if (!sum(all, rules, maxSteps)) {
            return false;
        }
        for (Series series : all) {
            if (series == handover) {
                path.moveTo(until, series.values, series.gained, series.error, series.misplaced);
            } else {
                path.record(series.values, series.gained, series.error, series.misplaced);
            }
        }
        return true;
    }

    private boolean sum(List<Series> all, SeriesRules rules, double maxSteps) {
        Walk walk = new Walk(path.stepMatrix(), path.probabilities, path.readout);
        boolean integrate = path.readout.wantsIntegrals();
        double[] running = new double[path.readout.integrals()];
        List<Series> open = new ArrayList<>();
        int opened = 0;
        double sinceReport = 0;
        for (int n = 0; n < maxSteps; n++) {
            while (opened < all.size() && all.get(opened).opensBy(n)) {
                open.add(all.get(opened++));
            }
            for (int i = open.size() - 1; i >= 0; i--) {
                if (open.get(i).add(n, walk, running, rules)) {
                    open.set(i, open.getLast());
                    open.removeLast();
                }
            }
            if (open.isEmpty() && opened == all.size()) {
                return true;
            }
            double change = n > 0 && rules.convergenceError() > 0 ? walk.largestChange() : 1;
            if (change < rules.convergenceError()) {
                open.addAll(all.subList(opened, all.size()));
                for (Series series : open) {
                    series.freeze(n, walk, running, change);
                }
                stoppedEarly = true;
                return true;
            }
            if (integrate) {
                Dense.add(running, 1 / rate, walk.sums());
            }
            boolean read = integrate || !open.isEmpty() || all.get(opened).opensBy(n + 1) || rules.isSet();
            sinceReport += walk.step(read) + open.size() * (1e-8 + 3e-10 * path.readout.size());
            if (sinceReport > 0.01) {
                sinceReport = 0;
                path.progress.report("Uniformization", Math.min(1, (path.time + n / rate) / path.end()));
            }
        }
        return false;
    }

    /** The Poisson average for one time. Its weights exist only while the walk passes through them. */
    private final class Series {
        private final double time;
        private final double mean;
        private final boolean wholeVector;
        private final double[] values;
        private final double[] gained = new double[path.readout.integrals()];
        private PoissonWeights weights;
        private double error;
        private double misplaced;
        /** The tail at which it is next worth looking whether the series may end. */
        private double nextLook = TOLERANCE;

        Series(double time, boolean wholeVector) {
            this.time = time;
            this.wholeVector = wholeVector;
            mean = rate * (time - path.time);
            values = new double[wholeVector ? path.states() : path.readout.size()];
        }

        boolean opensBy(int n) {
            return n >= mean - REACH * Math.sqrt(mean);
        }

        /** Adds term n, and tells whether it was the last. */
        boolean add(int n, Walk walk, double[] running, SeriesRules rules) {
            if (weights == null) {
                weights = PoissonWeights.of(mean, Math.max(1e-300, TAIL * Math.min(1, mean)));
            }
            addTerm(weights.weight(n), walk);
            Dense.add(gained, weights.weight(n), running);
            // An integral's terms grow with n, and Σ_{k>n} k·Poisson(k) is the mean times P(N ≥ n).
            double tail = weights.above(path.readout.wantsIntegrals() ? n - 1 : n);
            if (rules.poissonError() > 0 ? tail > rules.poissonError() : !isNegligible(tail)) {
                return false;
            }
            close(n, tail);
            return true;
        }

        private void addTerm(double weight, Walk walk) {
            if (wholeVector) {
                walk.addTo(values, weight);
            } else {
                Dense.add(values, weight, walk.sums());
            }
        }

        private boolean isNegligible(double tail) {
            if (tail > nextLook) {
                return false;
            }
            // A whole vector must serve the smallest values, also those of later times.
            double allowed = TOLERANCE
                    * (wholeVector ? SMALLEST_VALUE : path.readout.sensitivity(time, values, gained, SMALLEST_VALUE));
            nextLook = Math.max(allowed, tail * 1e-3);
            return tail <= allowed;
        }

        /** Takes Φ(n) for all later terms. No later step moves more probability than the last one did. */
        void freeze(int n, Walk walk, double[] running, double largestChange) {
            double tail = weights == null ? 1 : weights.above(n);
            double stepsBeyond = Math.max(0, (mean - n) * tail + (weights == null ? 0 : mean * weights.weight(n)));
            addTerm(tail, walk);
            Dense.add(gained, tail, running);
            Dense.add(gained, stepsBeyond / rate, walk.sums());
            close(n, Math.min(1, stepsBeyond * (largestChange * path.states() + STEP_ERROR)));
        }

        private void close(int n, double dropped) {
            error = STEP_ERROR * (n + 8);
            misplaced = dropped + 2 * TAIL + Precision.NEGLIGIBLE * n * path.states();
            weights = null;
        }
    }
}
