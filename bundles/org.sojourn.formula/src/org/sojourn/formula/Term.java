package org.sojourn.formula;

import java.math.BigDecimal;

/**
 * The value of a part of a formula, in the study's unit of time.
 *
 * @param power of time, as far as units were written: −1 for a rate
 * @param bare whether a number without a unit went into it, which may itself be a time or a rate
 */
record Term(BigDecimal value, double power, boolean bare) {
    static Term bare(BigDecimal value) {
        return new Term(value, 0, true);
    }

    Term with(BigDecimal other) {
        return new Term(other, power, bare);
    }

    /** Whether it is taken as of that power only because the study's unit is assumed for its bare numbers. */
    boolean standsFor(double wanted) {
        return power == 0 && bare && wanted != 0;
    }

    String dimension() {
        return power == 0
                ? "a pure number"
                : power == 1 ? "a time" : power == -1 ? "a rate" : "neither a time nor a rate";
    }
}
