package org.sojourn.markov.internal.timed;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.sojourn.markov.internal.Budget;
import org.sojourn.markov.internal.Dense;
import org.sojourn.markov.internal.Precision;
import org.sojourn.markov.internal.Rates;

/**
 * A resolvent by iteration with {@link AggregationLevel}, for chains that fill in too much to be eliminated, and cycle
 * too fast for plain sweeps. Anderson's method combines the last few corrections.
 *
 * <p>The error is taken from the size of the last correction. That could miss an error which the levels hardly see, so
 * each set of levels first solves a problem whose solution is known, and the factor by which it misjudged its error
 * there is applied to all later estimates.
 */
final class AggregatedResolvent implements Resolvent {
    private static final int TYPICAL_ROUNDS = 3;
    private static final int MAX_ROUNDS = 80;
    private static final int DEPTH = 8;
    private static final double TOLERANCE = 1e-13;
    private static final double TRIAL_TOLERANCE = 1e-7;
    private static final double CAUTION = 2;
    private static final double MAX_MISJUDGEMENT = 100;

    private final Rates rates;
    private final Rates incoming;
    private final double[] exits;
    private final double step;
    private final double[] residual;
    private final double[] roundOff;
    private AggregationLevel levels;
    private double misjudgement;

    private AggregatedResolvent(Trajectory path, Rates incoming, double step) {
        rates = path.rates;
        exits = path.exits;
        this.incoming = incoming;
        this.step = step;
        residual = new double[exits.length];
        roundOff = new double[exits.length];
    }

    static Source source(Trajectory path) {
        Rates incoming = path.rates.transposed();
        return (step, budget) -> Optional.of(new AggregatedResolvent(path, incoming, step));
    }

    /** The nominal seconds of a typical product. */
    static double cost(Rates rates) {
        return TYPICAL_ROUNDS * 7 * Budget.SPARSE_ENTRY * (rates.entries() + 5.0 * rates.size());
    }

    @Override
    public void prepare(double[] probabilities, double[] scale, Budget budget) {
        double[] leaks = new double[scale.length];
        Arrays.fill(leaks, 1 / step);
        double[] weights =
                Arrays.stream(probabilities).map(p -> p + Precision.NEGLIGIBLE).toArray();
        levels = new AggregationLevel(incoming, leaks, weights);
        budget.spend(10 * levels.cost());
        SplittableRandom random = new SplittableRandom(scale.length);
        double[] trial =
                Arrays.stream(weights).map(p -> p * random.nextDouble(0.5, 1.5)).toArray();
        double estimate = solve(new double[scale.length], trial, scale, TRIAL_TOLERANCE, budget);
        double error = IntStream.range(0, scale.length)
                .mapToDouble(s -> Math.abs(trial[s]) / scale[s])
                .max()
                .orElseThrow();
        misjudgement = Double.isFinite(estimate)
                ? CAUTION * Math.max(1, error / Math.max(estimate, TRIAL_TOLERANCE / 100))
                : Double.POSITIVE_INFINITY;
    }

    @Override
    public double multiply(double[] x, double[] product, double[] scale, Budget budget) {
        if (!(misjudgement <= MAX_MISJUDGEMENT)) {
            return Double.POSITIVE_INFINITY;
        }
        Arrays.fill(product, 0);
        return misjudgement * solve(x, product, scale, TOLERANCE / misjudgement, budget) + 4 * Precision.ROUNDING;
    }

    /** Iterates y towards xR, and gives the size of the last correction; infinity if that does not become small. */
    private double solve(double[] x, double[] y, double[] scale, double tolerance, Budget budget) {
        AndersonHistory history = new AndersonHistory(y.length, DEPTH);
        double[] correction = new double[y.length];
        for (int round = 0; round < MAX_ROUNDS && budget.spend(1.5 * levels.cost()); round++) {
            findResidual(x, y);
            Arrays.fill(correction, 0);
            levels.improve(residual, correction);
            double size = 0;
            for (int s = 0; s < y.length; s++) {
                y[s] += correction[s];
                correction[s] /= scale[s];
                size = Math.abs(correction[s]) <= size ? size : Math.abs(correction[s]);
            }
            if (size <= tolerance) {
                return size;
            }
            history.extrapolate(correction, y, scale);
        }
        return Double.POSITIVE_INFINITY;
    }

    /**
     * (x − y)/h + yQ. Fast flows all but cancel in it, so each is rounded once, taken from one state and given to the
     * other, and summed with the round-off carried along. What is left is as harmless as the rounding of a rate.
     */
    private void findResidual(double[] x, double[] y) {
        for (int s = 0; s < y.length; s++) {
            residual[s] = (x[s] - y[s]) / step;
            roundOff[s] = 0;
        }
        for (int s = 0; s < y.length; s++) {
            double sum = residual[s];
            double lost = 0;
            for (int k = rates.begin(s), end = rates.end(s); k < end; k++) {
                double flow = y[s] * rates.rate(k);
                int target = rates.target(k);
                lost += roundOff(sum, -flow);
                sum -= flow;
                roundOff[target] += roundOff(residual[target], flow);
                residual[target] += flow;
            }
            residual[s] = sum;
            roundOff[s] += lost;
        }
        Dense.add(residual, 1, roundOff);
    }

    /** What the sum a + b loses, exactly (Knuth). */
    private static double roundOff(double a, double b) {
        double sum = a + b;
        double part = sum - a;
        return a - (sum - part) + (b - part);
    }
}
