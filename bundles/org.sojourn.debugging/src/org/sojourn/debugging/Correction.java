package org.sojourn.debugging;

/**
 * The time to correct one fault, through all the failures and repairs that this takes. It is distributed as the sum of
 * two exponential times, whose rates are the roots of s² − (λ + μ)s + aλμ.
 *
 * <p>The two phases also tell the state of the software: it works throughout the fast one, and during the slow one
 * with the probability {@code working}. No weight is negative, so nothing cancels.
 *
 * @param fast the larger root y
 * @param slow the smaller root x, which is 0 if the fault is never corrected
 * @param working 1 − λ/y
 * @param repairing λ/y
 */
public record Correction(double fast, double slow, double working, double repairing) {
    static Correction of(double a, double lambda, double mu) {
        if (lambda == 0) {
            return new Correction(mu, 0, 1, 0);
        }
        double coupling = 2 * Math.sqrt(1 - a) * Math.sqrt(lambda) * Math.sqrt(mu);
        double gap = Math.hypot(lambda - mu, coupling);
        double excess = mu >= lambda ? (mu - lambda + gap) / 2 : coupling / (gap + lambda - mu) * coupling / 2;
        double fast = lambda + excess;
        return new Correction(fast, a * lambda * (mu / fast), excess / fast, lambda / fast);
    }

    /** The mean time, which may be infinite. */
    public double mean() {
        return 1 / fast + 1 / slow;
    }
}
