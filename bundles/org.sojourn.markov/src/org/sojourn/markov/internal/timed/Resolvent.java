package org.sojourn.markov.internal.timed;

import java.util.Optional;
import org.sojourn.markov.internal.Budget;
import org.sojourn.markov.internal.Precision;
import org.sojourn.markov.internal.Rates;
import org.sojourn.markov.internal.elimination.Elimination;
import org.sojourn.markov.internal.elimination.Factors;

/** Multiplies by R = (I − hQ)⁻¹, the transition matrix over an exponentially distributed time of mean h. */
interface Resolvent {
    /**
     * Sets {@code product} to xR.
     *
     * @param scale for each state, the positive number that its error is to be small against
     * @return the error relative to that scale, or infinity if the budget has run out
     */
    double multiply(double[] x, double[] product, double[] scale, Budget budget);

    /** A way to the resolvents of one chain. */
    interface Source {
        /** The resolvent for that h, or nothing if it is beyond the budget. */
        Optional<Resolvent> of(double step, Budget budget);
    }

    /** By elimination, which is as accurate for a long step as for a short one. */
    record Factored(Factors factors, double step) implements Resolvent {
        static Source source(Rates rates) {
            return (step, budget) -> Elimination.factor(rates, 1 / step, budget).map(f -> new Factored(f, step));
        }

        @Override
        public double multiply(double[] x, double[] product, double[] scale, Budget budget) {
            for (int s = 0; s < x.length; s++) {
                product[s] = x[s] / step;
            }
            factors.solve(product);
            return budget.spend(factors.solveCost()) ? 4 * Precision.ROUNDING : Double.POSITIVE_INFINITY;
        }
    }
}
