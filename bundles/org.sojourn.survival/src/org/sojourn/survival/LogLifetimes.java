package org.sojourn.survival;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.numerics.StandardLaw;
import org.sojourn.numerics.fit.GaussRule;

/**
 * The terms of the log-likelihood of some lifetimes, over the logarithm of age.
 *
 * @param exposures nodes whose weights times the hazard are taken off too; see {@link Condenser}
 * @param constant what turns densities of the logarithm into those of the age
 * @param zeros the failures at the age 0, each of which counts the mean density below {@code shortest}
 */
record LogLifetimes(List<Term> terms, List<GaussRule.Node> exposures, double constant, double zeros, double shortest) {
    /** Beyond this cumulative hazard at an entry, its difference from that at the exit has lost its digits. */
    private static final double GREATEST_HAZARD = 1e6;

    /** A {@link Lifetimes.Life} in logarithms. */
    record Term(double lower, double upper, double entry, double weight) {}

    static LogLifetimes of(Lifetimes lifetimes) {
        List<Term> terms = new ArrayList<>();
        double constant = 0;
        double zeros = 0;
        for (Lifetimes.Life life : lifetimes.lives()) {
            if (life.upper() == 0) {
                zeros += life.count();
            } else if (!life.isSuspended() || life.lower() > life.entry()) {
                Term term =
                        new Term(Math.log(life.lower()), Math.log(life.upper()), Math.log(life.entry()), life.count());
                constant -= term.lower == term.upper ? term.weight * term.lower : 0;
                terms.add(term);
            }
        }
        return new LogLifetimes(terms, List.of(), constant, zeros, Math.log(lifetimes.shortest()));
    }

    LogLifetimes with(List<Term> newTerms, List<GaussRule.Node> newExposures) {
        return new LogLifetimes(newTerms, newExposures, constant, zeros, shortest);
    }

    int size() {
        return terms.size() + exposures.size();
    }

    double logLikelihood(LifeDistribution life) {
        StandardLaw law = life.law();
        double logSlope = Math.log(life.slope());
        double sum = constant;
        for (Term term : terms) {
            double z = life.standard(term.lower);
            double own = term.lower == term.upper
                    ? logSlope + law.logDensity().applyAsDouble(z)
                    : term.upper == Double.POSITIVE_INFINITY
                            ? law.logAbove().applyAsDouble(z)
                            : law.logMass(z, life.standard(term.upper));
            sum += term.weight
                    * (term.entry == Double.NEGATIVE_INFINITY ? own : own - reached(law, life.standard(term.entry)));
        }
        for (GaussRule.Node node : exposures) {
            double z = life.standard(node.at());
            sum -= node.weight() * Math.exp(logSlope + law.logDensity().applyAsDouble(z) - reached(law, z));
        }
        if (zeros > 0) {
            // Only the exponential has a density at 0 that is neither 0 nor infinite.
            sum += zeros
                    * (life.family() == LifeFamily.EXPONENTIAL
                            ? -life.logScale()
                            : law.logBelow().applyAsDouble(life.standard(shortest)) - shortest);
        }
        return sum;
    }

    private static double reached(StandardLaw law, double z) {
        double logSurvival = law.logAbove().applyAsDouble(z);
        return logSurvival < -GREATEST_HAZARD ? Double.NaN : logSurvival;
    }
}
