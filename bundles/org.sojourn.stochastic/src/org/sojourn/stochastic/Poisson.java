package org.sojourn.stochastic;

import org.sojourn.core.input.Range;
import org.sojourn.numerics.SpecialFunctions;
import org.sojourn.stochastic.internal.Arguments;

/** The Poisson distribution of a count N, at any finite mean ≥ 0. Counts are whole numbers held in doubles. */
public record Poisson(double mean) {
    /** Above this, doubles soon no longer hold every whole number. */
    private static final double EXACT_COUNTS = 1e15;

    public Poisson {
        Arguments.require("mean", mean, Range.NON_NEGATIVE);
    }

    /** P(N = count). */
    public double probability(double count) {
        return count < 0 ? 0 : SpecialFunctions.poissonTerm(count, mean);
    }

    /** P(N ≤ count). */
    public double atMost(double count) {
        return count < 0 ? 0 : SpecialFunctions.gammaQ(count + 1, mean);
    }

    /** P(N &gt; count). */
    public double above(double count) {
        return count < 0 ? 1 : SpecialFunctions.gammaP(count + 1, mean);
    }

    /** The least count with P(N ≤ count) ≥ p, for p in (0, 1). */
    public double quantile(double p) {
        Arguments.require("p", p, Range.open(0, 1));
        double z = SpecialFunctions.normalQuantile(p);
        // The Cornish-Fisher expansion is off by a count or two except in the far tails, so it starts the search.
        double count = Math.max(0, Math.rint(mean + z * Math.sqrt(mean) + (z * z - 1) / 6));
        if (mean > EXACT_COUNTS) {
            return count;
        }
        double below = count - 1;
        for (double step = 1; !reaches(count, p); step *= 2) {
            below = count;
            count += step;
        }
        for (double step = 1; reaches(below, p); step *= 2) {
            count = below;
            below -= step;
        }
        while (count - below > 1) {
            double middle = Math.floor((below + count) / 2);
            if (reaches(middle, p)) {
                count = middle;
            } else {
                below = middle;
            }
        }
        return count;
    }

    private boolean reaches(double count, double p) {
        return p > 0.5 ? above(count) <= 1 - p : atMost(count) >= p;
    }
}
