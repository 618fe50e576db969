package org.sojourn.markov.internal.timed;

import java.util.Optional;
import org.sojourn.markov.internal.Budget;

/** Multiplies by R = (I − hQ)⁻¹, the transition matrix over an exponentially distributed time of mean h. */
interface Resolvent {
    /**
     * Sets {@code product} to xR.
     *
     * @param scale the present probabilities, raised to be positive: what each state's error is to be small against
     * @return the error relative to that scale, or infinity if the product could not be had
     */
    double multiply(double[] x, double[] product, double[] scale, Budget budget);

    /** Tells that a step begins, with these probabilities and this scale. */
    default void prepare(double[] probabilities, double[] scale, Budget budget) {}

    /** A way to the resolvents of one chain. */
    interface Source {
        /** The resolvent for that h, or nothing if it is beyond the budget. */
        Optional<Resolvent> of(double step, Budget budget);
    }
}
