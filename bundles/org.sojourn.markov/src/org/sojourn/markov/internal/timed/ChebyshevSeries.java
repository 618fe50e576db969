package org.sojourn.markov.internal.timed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sojourn.markov.internal.Dense;
import org.sojourn.markov.internal.Precision;

/**
 * Π(t + z/Λ) = Σ c_k(z) Π(t) T_k(P), with the Chebyshev polynomials T_k. Where the eigenvalues that still matter lie
 * near the real axis, about 9√z products do the work of uniformization's z. Others make the terms grow, which is seen,
 * and the leg is then shortened.
 *
 * <p>The cut series misses the equation Π' = ΠQ by its last two terms, and by the rounding of each term, so their sizes
 * bound the error. Terms have both signs: that error is small beside a state's own probability only as long as the
 * state's terms are, and the rest counts as misplaced. A value that is too small for this is left to another method.
 */
final class ChebyshevSeries {
    static final String NAME = "Chebyshev series";

    /** Shorter legs than this, in Λt, save too little. Uniformization makes the start. */
    static final double SHORTEST = 200;

    /** The error of a term, relative to its size. */
    private static final double STEP_ERROR = 8 * Precision.ROUNDING;

    private static final double TAIL = 1e-18;
    /** The size of a term is looked at once in this many. */
    private static final int STRIDE = 3;

    private final Trajectory path;
    private final StepMatrix matrix;
    private final double rate;
    /** By how much a state's terms may exceed its probability, for their rounding to count as a relative error. */
    private final double margin;

    private final double[] sizes;
    private double[] term;
    private double[] earlier;
    private double spent;

    private ChebyshevSeries(Trajectory path) {
        this.path = path;
        matrix = path.stepMatrix();
        rate = path.uniformRate();
        margin = Math.min(1000, Precision.AIM / 3 / (STEP_ERROR * rate * (path.end() - path.time)));
        sizes = new double[path.states()];
        term = new double[path.states()];
        earlier = new double[path.states()];
    }

    /** Whether it stands a chance, and rounding leaves room for the aim. */
    static boolean suits(Trajectory path) {
        return !path.readout.isDistribution() && !path.oscillates && 8 * STEP_ERROR * path.stiffness() <= Precision.AIM;
    }

    /** About how many steps of uniformization it costs where it works well. */
    static double steps(Trajectory path) {
        return 2 * SHORTEST + 25 * Math.sqrt(path.stiffness());
    }

    /** Takes the trajectory to its end with that relative error and within that many seconds, or leaves it as it was. */
    static boolean finish(Trajectory path, double aim, double seconds) {
        Runnable undo = path.mark();
        new Uniformization(path)
                .advance(SHORTEST / 2 / path.fastest + path.time, new SeriesRules(TAIL, 0), Double.POSITIVE_INFINITY);
        boolean arrived = new ChebyshevSeries(path).run(aim, seconds);
        if (!arrived) {
            undo.run();
        }
        return arrived;
    }

    private boolean run(double aim, double seconds) {
        double z = Math.max(4 * SHORTEST, rate * path.time);
        double ceiling = Double.POSITIVE_INFINITY;
        while (!path.isDone() && !Equilibrium.finish(path)) {
            double left = rate * (path.end() - path.time);
            double leg = left / Math.ceil(left / z / 1.3);
            double growth = leg(leg, leg == left);
            if (growth < 0) {
                ceiling = leg / 3;
            }
            ceiling *= 1.2;
            z = Math.min(ceiling, growth < 1e2 ? 8 * leg : growth < 1e5 ? 2 * leg : leg);
            path.oscillates = ceiling < SHORTEST;
            double ahead = 9 * path.stiffness() / Math.sqrt(ceiling) * matrix.cost(0, matrix.blocks());
            if (!path.isDone() && (path.oscillates || spent + ahead / 2 > seconds || path.worstError() > aim)) {
                return false;
            }
        }
        return path.worstError() <= aim;
    }

    /** Moves on by z/Λ, and gives the size of the last term; or −1 if the terms grew too much. */
    private double leg(double z, boolean last) {
        double[] c = ChebyshevWeights.values(z, ChebyshevWeights.length(z));
        double[] sum = path.probabilities.clone();
        Dense.scale(sum, c[0]);
        System.arraycopy(sum, 0, sizes, 0, sum.length);
        System.arraycopy(path.probabilities, 0, term, 0, sum.length);
        // T_{−1} = T_1.
        matrix.multiply(term, earlier, 0, matrix.blocks());
        boolean read = path.readout.wantsIntegrals() || path.pendingTimes().length > 1;
        List<double[]> readings = new ArrayList<>(List.of(path.readout.read(term)));
        for (int k = 1; k < c.length; k++) {
            double[] found = step(c[k], sum, k % STRIDE == 0, read);
            readings.add(Arrays.copyOf(found, found.length - 1));
            double size = found[found.length - 1];
            if (!(size * c[k] * Math.sqrt(z) <= margin) || size > 1e20) {
                return -1;
            }
            if (k % STRIDE == 0 && k * (double) k > z && c[k - 1] * size <= TAIL) {
                accept(z, last, sum, readings, c[k - 1]);
                return size;
            }
        }
        return -1;
    }

    /** Adds the next term to the sum. Gives its readings if they are wanted, followed by its size if that is. */
    private double[] step(double weight, double[] sum, boolean measure, boolean read) {
        double[] x = term;
        double[] y = earlier;
        int values = path.readout.size();
        double[] found = matrix.sumOverTasks(values + 1, (firstBlock, lastBlock, shares) -> {
            int from = matrix.firstState(firstBlock);
            int to = matrix.firstState(lastBlock);
            matrix.reflect(x, y, firstBlock, lastBlock);
            Dense.add(sum, weight, y, from, to);
            if (measure) {
                shares[values] = addSizes(STRIDE * weight, y, from, to);
            }
            if (read) {
                path.readout.readPart(y, from, to, shares);
            }
        });
        term = y;
        earlier = x;
        spent += matrix.cost(0, matrix.blocks());
        path.progress.report(NAME, path.time / path.end());
        return found;
    }

    private double addSizes(double weight, double[] y, int from, int to) {
        double size = 0;
        for (int s = from; s < to; s++) {
            sizes[s] += weight * Math.abs(y[s]);
            size += Math.abs(y[s]);
        }
        return size;
    }

    private void accept(double z, boolean last, double[] sum, List<double[]> readings, double cutWeight) {
        double rounding = STEP_ERROR * (z + readings.size());
        double error = rounding * margin;
        double misplaced = Precision.NEGLIGIBLE * z * sum.length;
        // Within the leg, a probability that rises may be far from its value at the end.
        double misplacedWithin = misplaced;
        for (int s = 0; s < sum.length; s++) {
            sum[s] = sum[s] < Precision.NEGLIGIBLE ? 0 : sum[s];
            double missed = rounding * sizes[s] + z * cutWeight * (Math.abs(term[s]) + Math.abs(earlier[s]));
            misplaced += Math.max(0, missed - error * sum[s]);
            misplacedWithin += Math.max(0, missed - error * Math.min(sum[s], path.probabilities[s]));
        }
        double end = last ? path.end() : path.time + z / rate;
        while (!path.isDone() && path.nextTime() <= end) {
            double[] c = weights(rate * (path.nextTime() - path.time), z);
            boolean atEnd = path.nextTime() == end;
            double[] values = atEnd ? path.readout.read(sum) : combine(readings, c, 1);
            path.record(
                    values,
                    combine(readings, ChebyshevWeights.integrals(c), 1 / rate),
                    error,
                    atEnd ? misplaced : misplacedWithin);
        }
        path.moveTo(end, sum, combine(readings, ChebyshevWeights.integrals(weights(z, z)), 1 / rate), error, misplaced);
    }

    private static double[] weights(double part, double whole) {
        return ChebyshevWeights.values(part, ChebyshevWeights.length(whole));
    }

    private static double[] combine(List<double[]> readings, double[] coefficients, double factor) {
        double[] sum = new double[readings.getFirst().length];
        for (int k = 0; k < readings.size(); k++) {
            Dense.add(sum, factor * coefficients[k], readings.get(k));
        }
        return Arrays.stream(sum).map(value -> Math.max(0, value)).toArray();
    }
}
