package org.sojourn.model.growth.internal.markov;

/** How the failure rate falls as faults are corrected, relative to its first value. */
sealed interface Decline {
    /** The share of the first rate that is left after {@code n} corrections. */
    double share(double n);

    /** The logarithm of the product of the first {@code count} shares. */
    double logProduct(int count);

    /** The derivative of the logarithm of {@link #share}. */
    double slope(double n);

    /** The second derivative of the logarithm of {@link #share}. */
    double curvature(double n);

    /** The failures expected within a time from a state with this rate, where each correction succeeds with {@code a}. */
    double failures(double rate, double firstRate, double a, double time);

    /** The derivative of {@link #failures} in time. */
    double intensity(double rate, double firstRate, double a, double time);

    /** Infinite if the rate never reaches 0. */
    double faults();

    /** The two published parameters. */
    double[] parameters(double firstRate);

    /** Moranda's k^n, with k = exp(-decay). The mean of 1 / rate grows by exactly a (1 / k - 1) per unit of time. */
    record Geometric(double decay) implements Decline {
        @Override
        public double share(double n) {
            return Math.exp(-decay * n);
        }

        @Override
        public double logProduct(int count) {
            return -decay * count * (count - 1) / 2;
        }

        @Override
        public double slope(double n) {
            return -decay;
        }

        @Override
        public double curvature(double n) {
            return 0;
        }

        @Override
        public double failures(double rate, double firstRate, double a, double time) {
            double gain = a * Math.expm1(decay);
            return decay == 0 ? rate * time : Math.log1p(gain * rate * time) / gain;
        }

        @Override
        public double intensity(double rate, double firstRate, double a, double time) {
            return rate / (1 + a * Math.expm1(decay) * rate * time);
        }

        @Override
        public double faults() {
            return Double.POSITIVE_INFINITY;
        }

        @Override
        public double[] parameters(double firstRate) {
            return new double[] {firstRate, Math.exp(-decay)};
        }
    }

    /** Jelinski and Moranda's max(N - n, 0) / N. The mean rate decays exponentially. */
    record Linear(double faults) implements Decline {
        @Override
        public double share(double n) {
            return Math.max(1 - n / faults, 0);
        }

        @Override
        public double logProduct(int count) {
            double sum = 0;
            for (int n = 0; n < count; n++) {
                sum += Math.log(share(n));
            }
            return sum;
        }

        @Override
        public double slope(double n) {
            return -1 / Math.max(faults - n, 0);
        }

        @Override
        public double curvature(double n) {
            return -slope(n) * slope(n);
        }

        @Override
        public double failures(double rate, double firstRate, double a, double time) {
            double decay = a * firstRate / faults;
            return decay == 0 ? rate * time : -rate * Math.expm1(-decay * time) / decay;
        }

        @Override
        public double intensity(double rate, double firstRate, double a, double time) {
            return rate * Math.exp(-a * firstRate / faults * time);
        }

        @Override
        public double[] parameters(double firstRate) {
            return new double[] {faults, firstRate / faults};
        }
    }
}
