package org.sojourn.model.rejuvenation.internal;

/**
 * An objective as a ratio to minimise: the mean loss in a cycle, over the mean length of the cycle that counts.
 *
 * @param robustTime μ0
 * @param ofFailure the loss in a cycle that ends in a failure
 * @param ofRestart the loss in a cycle that ends in a restart
 * @param failureTime the down time after a failure, as far as it counts toward the length
 * @param restartTime the same for a restart
 */
record Loss(double robustTime, double ofFailure, double ofRestart, double failureTime, double restartTime) {
    double rate(Schedule schedule) {
        return perCycle(schedule) / length(schedule);
    }

    /**
     * The share of the loss rate of the {@linkplain Ageing#latest latest} schedule that this one saves. Against never restarting it is formed from what a restart
     * changes, so that a tiny gain is not the difference of two rates.
     */
    double gain(Schedule schedule, Schedule latest) {
        if (latest.restarting() > 0) {
            return 1 - rate(schedule) / rate(latest);
        }
        double lengthIfNever = robustTime + schedule.meanLife() + failureTime;
        double shortening = schedule.forgone() + (failureTime - restartTime) * schedule.restarting();
        double saved = (1 - ofRestart / ofFailure) * schedule.restarting() * lengthIfNever - shortening;
        return saved == 0 ? 0 : saved / length(schedule);
    }

    /** A number in [−1, 1] with the sign of the rate's derivative by t0, where X has the given hazard. */
    double slope(Schedule schedule, double hazard) {
        double stake = (ofFailure - ofRestart) * (robustTime + schedule.running())
                + (ofFailure * restartTime - ofRestart * failureTime);
        double ratio = stake > 0 ? hazard * stake / perCycle(schedule) : 0;
        return ratio < 1 ? ratio - 1 : 1 - 1 / ratio;
    }

    /** Whether a failure is worse than a restart. Only then is the optimum a tangent to the total time on test. */
    boolean favoursRestart() {
        return ofFailure > ofRestart;
    }

    /** α, such that the best schedule maximises (φ(p) + α)/(p + β). */
    double alpha(double meanLife) {
        return (robustTime + restartTime - (failureTime - restartTime) * beta()) / meanLife;
    }

    /** β; see {@link #alpha}. */
    double beta() {
        return ofRestart / (ofFailure - ofRestart);
    }

    private double perCycle(Schedule schedule) {
        return ofFailure * schedule.failing() + ofRestart * schedule.restarting();
    }

    private double length(Schedule schedule) {
        return robustTime + schedule.running() + failureTime * schedule.failing() + restartTime * schedule.restarting();
    }
}
