package org.sojourn.model.resort.internal.independent;

import org.sojourn.model.resort.internal.structure.UnitType;
import org.sojourn.stochastic.Distribution;

/**
 * How a unit or a part stands at one time. Both probabilities are kept, since either may be tiny.
 *
 * @param flow the rate at which it goes from working to down, its failure frequency
 */
public record PartChances(double up, double down, double flow) {
    static final PartChances PERFECT = new PartChances(1, 0, 0);

    /**
     * A unit that worked at time 0 and has a crew of its own. The time may be infinite. In the long run only the
     * means of its times count; before that they must be exponential, unless it is never repaired.
     */
    static PartChances of(UnitType type, double t) {
        if (type.repairRate() == 0 && !type.failure().isExponential()) {
            Distribution life = type.failure().distribution().orElseThrow();
            return new PartChances(life.survival(t), life.cumulative(t), life.density(t));
        }
        double lambda = type.failureRate();
        if (lambda == 0) {
            return PERFECT;
        }
        double both = lambda + type.repairRate();
        double up = (type.repairRate() + lambda * Math.exp(-both * t)) / both;
        return new PartChances(up, -Math.expm1(-both * t) * lambda / both, up * lambda);
    }

    /** With working and down exchanged. */
    PartChances mirrored() {
        return new PartChances(down, up, flow);
    }

    /** The binomial probabilities that 0 to n such parts are down, by recurrence from the likeliest count. */
    double[] downAmong(int n) {
        if (n <= 1) {
            return n == 0 ? new double[] {1} : new double[] {up, down};
        }
        double[] terms = new double[n + 1];
        int mode = (int) Math.min(n, (n + 1) * down);
        terms[mode] = 1;
        double sum = 1;
        for (int k = mode; k < n && terms[k] > Double.MIN_NORMAL; k++) {
            terms[k + 1] = terms[k] * (n - k) / (k + 1) * (down / up);
            sum += terms[k + 1];
        }
        for (int k = mode; k > 0 && terms[k] > Double.MIN_NORMAL; k--) {
            terms[k - 1] = terms[k] * k / (n - k + 1) * (up / down);
            sum += terms[k - 1];
        }
        for (int k = 0; k <= n; k++) {
            terms[k] /= sum;
        }
        return terms;
    }
}
