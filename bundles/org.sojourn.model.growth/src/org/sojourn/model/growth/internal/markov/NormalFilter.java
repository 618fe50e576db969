package org.sojourn.model.growth.internal.markov;

/**
 * The hidden count of corrected faults, taken as normal for as long as the rate varies little across its spread. Each step
 * takes a run of failures over which the rate hardly changes, by Laplace's approximation, so a long log costs little more
 * than a short one.
 *
 * @param failures how many failures it has taken in
 * @param logLikelihood of those
 */
record NormalFilter(int failures, double mean, double variance, double logLikelihood) {
    /** Before the first failure. */
    static final NormalFilter START = new NormalFilter(0, 0, 0, 0);

    /** The largest relative change in the rate within a standard deviation of the count. */
    private static final double SMOOTH = 0.06;
    /** The same within one step. */
    private static final double STEP = 0.02;

    private static final int FEWEST_STEPS = 200;
    private static final int MOST_STEPS = 2000;
    /** Where no last fault is near, only this many failures at the end are left to the exact algorithm. */
    private static final int MOST_LEFT = 60;

    static NormalFilter run(Decline decline, double firstRate, double a, Intervals intervals) {
        int n = intervals.size();
        boolean endless = Double.isInfinite(decline.faults());
        double noise = a * (1 - a);
        double mean = 0;
        double variance = 0;
        double logLikelihood = 0;
        int from = 0;
        while (from < n) {
            double steepness = Math.abs(decline.slope(mean));
            if (!(Math.sqrt(variance + 1) * steepness < SMOOTH) && (!endless || n - from <= MOST_LEFT)) {
                break;
            }
            int size = (int)
                    Math.max(Math.min(STEP / steepness, n / FEWEST_STEPS), endless ? Math.max(1, n / MOST_STEPS) : 1);
            int to = Math.min(from + size, n);
            size = to - from;
            mean += a * (size - 1) / 2;
            variance += noise * (size - 1) / 2;
            double slope = decline.slope(mean);
            double curvature = decline.curvature(mean);
            double rate = firstRate * decline.share(mean);
            double time = intervals.sum(from, to);
            double spread = a * a * (size * (double) size - 1) / 24; // half the variance of the count over the run
            double hazard =
                    rate * (time * (1 + spread * (curvature + slope * slope)) + a * slope * intervals.moment(from, to));
            double first = slope * (size - hazard);
            double narrowing = 1 - variance * (curvature * (size - hazard) - slope * slope * hazard);
            variance /= narrowing;
            logLikelihood += size * (Math.log(rate) + spread * curvature)
                    - hazard
                    + (variance * first * first - Math.log(narrowing)) / 2;
            mean += variance * first + a * (size + 1) / 2;
            variance += noise * (size + 1) / 2;
            from = to;
        }
        return new NormalFilter(from, Math.clamp(mean, 0.0, from), variance, logLikelihood);
    }
}
