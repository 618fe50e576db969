package org.sojourn.stochastic;

import org.sojourn.core.input.Range;
import org.sojourn.stochastic.internal.Arguments;

/** A probability together with 1 minus it. Neither follows from the other once one of them is tiny. */
public record Chance(double value, double complement) {
    public Chance {
        Arguments.require("a probability", value, Range.PROBABILITY);
        Arguments.require("a probability", complement, Range.PROBABILITY);
    }

    /** From two sums that were computed apart. The smaller has the smaller error, so it decides both. */
    public static Chance of(double value, double complement) {
        double small = Math.max(0, Math.min(value, complement));
        return value < complement ? new Chance(small, 1 - small) : new Chance(1 - small, small);
    }

    /** exp(−hazard), the chance to survive a cumulative hazard that is not negative. */
    public static Chance surviving(double hazard) {
        double small = hazard < 1 ? 0 - Math.expm1(-hazard) : Math.exp(-hazard);
        return hazard < 1 ? new Chance(1 - small, small) : new Chance(small, 1 - small);
    }
}
