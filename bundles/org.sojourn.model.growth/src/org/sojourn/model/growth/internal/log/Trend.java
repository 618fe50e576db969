package org.sojourn.model.growth.internal.log;

/**
 * The Laplace test. Its statistic is standard normal if the failure intensity is constant, and negative if failures
 * come early.
 *
 * @param running the statistic as it stood at each entry of the log; NaN while it has no value
 */
public record Trend(double statistic, double[] running) {
    /** The two-sided 5 % point. */
    public static final double CRITICAL = 1.959963984540054;

    public static Trend of(FailureLog log) {
        double[] running = new double[log.size()];
        double count = 0;
        double sum = 0;
        double cubes = 0;
        for (int i = 0; i < log.size(); i++) {
            double to = log.times()[i] / log.end();
            if (log.grouped()) {
                // A failure stands at the middle of its period, which takes the variance within periods away.
                double width = to - log.before(i) / log.end();
                cubes += width * width * width;
                count += log.counts()[i];
                sum += log.counts()[i] * (to - width / 2);
                running[i] = i == 0 ? Double.NaN : standardize(sum, count, to, (to * to - cubes / to) / 12);
            } else {
                // The failure that ends an observation is not placed at random within it.
                running[i] = standardize(sum, count, to, to * to / 12);
                count++;
                sum += to;
            }
        }
        boolean endsWithEntry = log.size() > 0 && log.tail() <= 1e-9 * log.end();
        return new Trend(endsWithEntry ? running[log.size() - 1] : standardize(sum, count, 1, 1.0 / 12), running);
    }

    public boolean showsGrowth() {
        return statistic < -CRITICAL;
    }

    public boolean showsDecay() {
        return statistic > CRITICAL;
    }

    private static double standardize(double sum, double count, double span, double variance) {
        return (sum - count * span / 2) / Math.sqrt(count * variance);
    }
}
