package org.sojourn.markov.internal.timed;

import org.sojourn.markov.internal.Budget;
import org.sojourn.markov.internal.Precision;
import org.sojourn.markov.internal.Rates;
import org.sojourn.markov.internal.elimination.Elimination;
import org.sojourn.markov.internal.elimination.Factors;

/** A resolvent by elimination, which is as accurate for a long step as for a short one. */
record FactoredResolvent(Factors factors, double step) implements Resolvent {
    static Source source(Rates rates) {
        return (step, budget) -> Elimination.factor(rates, 1 / step, budget).map(f -> new FactoredResolvent(f, step));
    }

    @Override
    public double multiply(double[] x, double[] product, double[] scale, Budget budget) {
        for (int s = 0; s < x.length; s++) {
            product[s] = x[s] / step;
        }
        factors.solve(product);
        budget.spend(factors.solveCost());
        return 4 * Precision.ROUNDING;
    }
}
