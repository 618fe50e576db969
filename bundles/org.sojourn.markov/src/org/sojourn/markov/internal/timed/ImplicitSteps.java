package org.sojourn.markov.internal.timed;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.markov.internal.Budget;
import org.sojourn.markov.internal.Dense;
import org.sojourn.markov.internal.Precision;

/**
 * Steps whose length follows how fast the probabilities still change, not how fast the rates are.
 *
 * <p>With R = (I − hQ)⁻¹, e^{τhQ} = Σ L_j(τ) R(I − R)^j for the {@link Laguerre} polynomials. A step sums this series
 * until its terms are small against every state's own probability, and the same terms give all times within the step.
 * Since e^{tQ} has no negative entry, such a relative error never grows afterwards, and the errors of the steps add.
 * The steps start short and lengthen only as the series shortens, so no oscillation is stepped over unseen.
 */
final class ImplicitSteps {
    static final String NAME = "implicit steps";

    /** Uniformization is the cheaper way through this much of Λt. */
    static final double HEAD_START = 1000;

    /** τ at the end of a step. */
    private static final double SPAN = 8;

    private static final int MAX_DEGREE = 36;
    private static final double TOLERANCE = 2e-11;
    private static final double MAX_SOLVE_ERROR = 1e-10;
    /** |L_j(τ)| ≤ e^{τ/2}. */
    private static final double ENVELOPE = Math.exp(SPAN / 2);
    /** The dropped terms are taken as this many times the last two that were kept. */
    private static final double CAUTION = 2;

    private static final double GROWTH = 4;
    /** Up to this degree a step grown by that factor is likely to succeed, and up to the next, one grown twice. */
    private static final int EASY = 15;

    private static final int TRIVIAL = 3;
    /** In place of a degree: the series did not settle, or the resolvent failed. */
    private static final int TOO_LONG = -1;

    private static final int UNSOLVED = -2;
    private static final double[] AT_END = Laguerre.values(SPAN, MAX_DEGREE);

    private final Trajectory path;
    private final Resolvent.Source source;
    private final Budget budget;
    /** Errors in smaller probabilities count as misplaced, and together stay too small for any value to show. */
    private final double floor;

    private final double[] scale;

    private ImplicitSteps(Trajectory path, Resolvent.Source source, Budget budget) {
        this.path = path;
        this.source = source;
        this.budget = budget;
        double heaviest = 1;
        for (int m = 0; m < path.readout.integrals(); m++) {
            heaviest = Math.max(heaviest, path.readout.largest(m));
        }
        double longest = path.readout.wantsIntegrals() ? Math.max(1, path.end()) : 1;
        floor = Math.max(1e20 * Precision.NEGLIGIBLE, Precision.FLOOR / heaviest / longest / path.states());
        scale = new double[path.states()];
    }

    /** About how many lengths of step it takes to the end, each with its own resolvent. */
    static double lengths(Trajectory path) {
        return 2 + Math.log(Math.max(1, path.stiffness() / HEAD_START)) / Math.log(GROWTH);
    }

    /** The nominal seconds to the end of a typical trajectory, given those to make and to apply a resolvent. */
    static double cost(Trajectory path, double make, double apply) {
        return lengths(path) * (make + 200 * (apply + 3e-9 * path.states()));
    }

    /** Moves a trajectory that has had its head start to its end, or as far as the budget and the accuracy allow. */
    static boolean finish(Trajectory path, Resolvent.Source source, Budget budget) {
        return new ImplicitSteps(path, source, budget).run();
    }

    private boolean run() {
        double step = path.time / 16 / SPAN;
        double start = path.time;
        // Half of the aim is left for the method that may have to take over.
        double mostError = path.relativeError + Precision.STIFF_AIM / 2;
        // The steps to take at one length before trying a longer one. Each failure costs two resolvents.
        int patience = 1;
        while (!path.isDone()) {
            step = Math.min(step, (path.end() - path.time) / (SPAN - 1));
            Resolvent resolvent = source.of(step, budget).orElse(null);
            if (resolvent == null) {
                return false;
            }
            int degree;
            int taken = 0;
            do {
                path.progress.report("Implicit steps", Math.log(path.time / start) / Math.log(path.end() / start));
                degree = takeStep(resolvent, step);
                if (degree == UNSOLVED || budget.left() < 0 || path.relativeError > mostError) {
                    return path.isDone();
                }
            } while (degree > 0 && !path.isDone() && (++taken < patience || degree > EASY));
            if (degree == TOO_LONG) {
                step /= GROWTH;
                patience = Math.min(256, 4 * patience);
            } else {
                step *= degree <= TRIVIAL ? GROWTH * GROWTH : GROWTH;
                patience = Math.max(1, patience / 2);
            }
        }
        return true;
    }

    /** Gives the degree that the step needed, or the reason why it was not taken. */
    private int takeStep(Resolvent resolvent, double step) {
        int n = scale.length;
        for (int s = 0; s < n; s++) {
            scale[s] = path.probabilities[s] + floor;
        }
        resolvent.prepare(path.probabilities, scale, budget);
        double[] term = new double[n];
        double[] product = new double[n];
        double solveError = resolvent.multiply(path.probabilities, term, scale, budget);
        double[] sum = term.clone();
        boolean sampled = path.nextTime() <= path.time + SPAN * step;
        List<double[]> readings = new ArrayList<>();
        double previous = Double.POSITIVE_INFINITY;
        for (int degree = 1; degree <= MAX_DEGREE && solveError < MAX_SOLVE_ERROR; degree++) {
            readings.add(read(term, sampled));
            solveError += resolvent.multiply(term, product, scale, budget);
            double size = 0;
            for (int s = 0; s < n; s++) {
                term[s] -= product[s];
                sum[s] += AT_END[degree] * term[s];
                double ending = Math.abs(sum[s]) + floor;
                double relative = Math.abs(term[s]) / (ending < scale[s] ? ending : scale[s]);
                size = relative <= size ? size : relative;
            }
            budget.spend(3e-9 * n);
            if (ENVELOPE * (size + previous) <= TOLERANCE + ENVELOPE * solveError && solveError < MAX_SOLVE_ERROR) {
                readings.add(read(term, sampled));
                accept(step, sum, readings, ENVELOPE * CAUTION * (size + previous), ENVELOPE * solveError);
                return degree;
            }
            previous = size;
        }
        return solveError < MAX_SOLVE_ERROR ? TOO_LONG : UNSOLVED;
    }

    private double[] read(double[] term, boolean sampled) {
        return sampled || !path.readout.isDistribution() ? path.readout.read(term) : new double[0];
    }

    private void accept(double step, double[] end, List<double[]> readings, double seriesError, double solveError) {
        // The solves' error is relative to the probabilities at the start, so it weighs more on those that fell.
        double fall = 1;
        for (int s = 0; s < end.length; s++) {
            end[s] = end[s] < Precision.NEGLIGIBLE ? 0 : end[s];
            fall = Math.max(fall, scale[s] / (end[s] + floor));
        }
        double error = seriesError + solveError * fall;
        double misplaced = error * floor * end.length;
        int degree = readings.size() - 1;
        while (!path.isDone() && path.nextTime() <= path.time + SPAN * step) {
            double tau = (path.nextTime() - path.time) / step;
            double[] values = combine(readings, Laguerre.values(tau, degree), 1, path.readout.size());
            path.record(values, gained(readings, tau, step), error, misplaced);
        }
        path.moveTo(path.time + SPAN * step, end, gained(readings, SPAN, step), error, misplaced);
    }

    private double[] gained(List<double[]> readings, double tau, double step) {
        return combine(readings, Laguerre.integrals(tau, readings.size() - 1), step, path.readout.integrals());
    }

    private static double[] combine(List<double[]> readings, double[] coefficients, double factor, int size) {
        double[] sum = new double[size];
        for (int j = 0; j < coefficients.length; j++) {
            Dense.add(sum, factor * coefficients[j], readings.get(j));
        }
        for (int m = 0; m < size; m++) {
            sum[m] = Math.max(0, sum[m]);
        }
        return sum;
    }
}
