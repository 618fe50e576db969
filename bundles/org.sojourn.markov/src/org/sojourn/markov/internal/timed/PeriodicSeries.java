package org.sojourn.markov.internal.timed;

import java.util.Arrays;
import java.util.List;
import org.sojourn.markov.PoissonWeights;
import org.sojourn.markov.internal.Dense;
import org.sojourn.markov.internal.Garbage;
import org.sojourn.markov.internal.Precision;
import org.sojourn.markov.internal.SlicedMatrix;

/**
 * Uniformization for a chain with a {@link FastCycle} of m states. Seen only every m steps, through S = P^m, the cycle
 * stands still, so S has its eigenvalues near the real axis though P has not. Then S^q = Σ c_k(q) T_k(2S − 1), with
 * the Chebyshev polynomials and the binomial weights c_k(q) = 2·4^−q C(2q, q + k), of which about 5√q matter. The
 * products within each term are read too, which gives the sums of Φ(n) for every n.
 *
 * <p>The cut series misses Φ(q + 1) = Φ(q)S by its last two terms, and by the rounding of each term. S never enlarges
 * such a defect, so their sum bounds the misplaced probability. Times with values too small for that are left to plain
 * uniformization.
 */
final class PeriodicSeries {
    static final String NAME = "periodic Chebyshev series";

    private static final double STEP_ERROR = 4 * Precision.ROUNDING;
    private static final double TAIL = 1e-20;
    /** After so many terms, it must seem that the values are large enough. */
    private static final int TRIAL = 16;

    private final Trajectory path;
    private final int period;
    /** Λ is the largest exit rate itself, or the cycle would slip. */
    private final StepMatrix matrix;

    /** The readout's sums of Φ(n), as far as the series has come. */
    private final double[][] readings;
    /** For each q, the weight of the next term. */
    private final double[] weights;
    /** For each q, the sum of the terms' sizes times their weights, and the defect from cutting the series here. */
    private final double[] sizes;

    private final double[] cuts;

    private double[] term;
    private double[] earlier;
    private final double[][] between;

    private PeriodicSeries(Trajectory path, int period) {
        this.path = path;
        this.period = period;
        Garbage.collect(path.rates.entries());
        matrix = new StepMatrix(SlicedMatrix.Rows.incoming(path.rates), path.exits, path.fastest);
        int rounds = PoissonWeights.of(path.stiffness(), TAIL).last() / period + 1;
        readings = new double[rounds * period][path.readout.size()];
        weights = new double[rounds];
        sizes = new double[rounds];
        cuts = new double[rounds];
        weights[0] = 1;
        for (int q = 1; q < rounds; q++) {
            weights[q] = weights[q - 1] * (2 * q - 1) / (2 * q);
        }
        Garbage.collect(path.rates.entries());
        term = path.probabilities.clone();
        earlier = new double[term.length];
        between = new double[2][term.length];
    }

    /** About how many steps of uniformization it costs; infinite where it does not suit. */
    static double steps(Trajectory path, FastCycle cycle) {
        double stiffness = path.stiffness();
        boolean suits = !path.readout.isDistribution()
                && 100 * STEP_ERROR * stiffness <= Precision.AIM
                && stiffness * path.readout.size() <= path.rates.entries();
        return suits ? 2 * cycle.headStart(stiffness) + steps(stiffness, cycle.period()) : Double.POSITIVE_INFINITY;
    }

    private static double steps(double stiffness, int period) {
        return period * (5.5 * Math.sqrt(stiffness / period) + 5);
    }

    /** Takes the trajectory to its end in at most that many steps, or leaves it as it was. */
    static boolean finish(Trajectory path, FastCycle cycle, double steps) {
        Runnable undo = path.mark();
        double head = cycle.headStart(path.stiffness());
        if (head > 0) {
            new Uniformization(path)
                    .advance(path.time + head / path.fastest, new SeriesRules(TAIL, 0), Double.POSITIVE_INFINITY);
        }
        List<Sample> samples = path.isDone() || path.worstError() > Precision.AIM
                ? List.of()
                : new PeriodicSeries(path, cycle.period()).sum(steps);
        int inexact = lastInexact(path, samples);
        if (inexact == samples.size() - 1) {
            undo.run();
            return false;
        }
        if (inexact >= 0) {
            new Uniformization(path).recordUntil(samples.get(inexact).time());
        }
        samples.subList(inexact + 1, samples.size()).forEach(path::record);
        return true;
    }

    private static int lastInexact(Trajectory path, List<Sample> samples) {
        int last = samples.size() - 1;
        while (last >= 0 && path.readout.ownError(samples.get(last)) <= Precision.AIM) {
            last--;
        }
        return last;
    }

    /** A sample for each time, or none. */
    private List<Sample> sum(double steps) {
        double expected = steps(path.stiffness(), period);
        double size = 1;
        for (int k = 0; k * period < steps; k++) {
            path.progress.report(NAME, Math.min(1, k * period / expected));
            double nextSize = addTerm(k, size);
            double rounding = (period + 2) * STEP_ERROR * Dense.sum(sizes);
            double cut = cuts[(int) (path.stiffness() / period)];
            if (!(rounding < Precision.AIM) || k == TRIAL && isTiny(rounding)) {
                break;
            }
            if (cut < Precision.AIM && k * k > path.stiffness() / period) {
                List<Sample> samples = samples();
                if (lastInexact(path, samples) < 0 || Dense.sum(cuts) < rounding) {
                    return samples;
                }
            }
            size = nextSize;
        }
        return List.of();
    }

    /** Judges by the mean over a round that the series has right by now. */
    private boolean isTiny(double rounding) {
        double[] values = new double[path.readout.size()];
        for (int n = (TRIAL - 1) * period; n < Math.min(TRIAL * period, readings.length); n++) {
            Dense.add(values, 1.0 / period, readings[n]);
        }
        return path.readout.sensitivity(1, values, values, Precision.FLOOR) < 1e3 * rounding;
    }

    /** Adds term k, which has the given size, to all readings. Makes the next term, and gives its size. */
    private double addTerm(int k, double size) {
        double[] x = term;
        double[] read = path.readout.read(x);
        for (int j = 0; j < period; j++) {
            for (int q = k; q < weights.length; q++) {
                Dense.add(readings[q * period + j], weights[q], read);
            }
            read = multiply(x, between[j % 2]);
            x = between[j % 2];
        }
        double nextSize = recur(x, k == 0 ? 1 : 2);
        for (int q = k; q < weights.length; q++) {
            double next = weights[q] * (q - k) / (q + k + 1) * (k == 0 ? 2 : 1);
            sizes[q] += weights[q] * (size + nextSize);
            cuts[q] = (next * size + weights[q] * nextSize) / 2;
            weights[q] = next < Precision.NEGLIGIBLE ? 0 : next;
        }
        if (k > 0 && k <= cuts.length) {
            cuts[k - 1] = 0;
        }
        return nextSize;
    }

    /** Sets y to xP, and reads it. */
    private double[] multiply(double[] x, double[] y) {
        path.progress.check();
        return matrix.sumOverTasks(path.readout.size(), (from, to, shares) -> {
            matrix.multiply(x, y, from, to);
            path.readout.readPart(y, matrix.firstState(from), matrix.firstState(to), shares);
        });
    }

    /** Chebyshev's recurrence, given the term times S. */
    private double recur(double[] moved, double factor) {
        double[] next = earlier;
        double size = 0;
        for (int s = 0; s < next.length; s++) {
            next[s] = factor * (2 * moved[s] - term[s]) - next[s];
            size += Math.abs(next[s]);
        }
        earlier = term;
        term = next;
        return size;
    }

    private List<Sample> samples() {
        double[] misplaced = new double[weights.length];
        double defects = Precision.NEGLIGIBLE * readings.length * term.length + 4 * TAIL;
        for (int q = 0; q < misplaced.length; q++) {
            defects += (period + 2) * STEP_ERROR * sizes[q];
            misplaced[q] = defects;
            defects += cuts[q];
        }
        double[][] integrals = new double[readings.length][];
        integrals[0] = new double[path.readout.size()];
        for (int n = 1; n < readings.length; n++) {
            integrals[n] = integrals[n - 1].clone();
            Dense.add(integrals[n], 1 / path.fastest, readings[n - 1]);
        }
        return Arrays.stream(path.pendingTimes())
                .mapToObj(time -> sample(time, integrals, misplaced))
                .toList();
    }

    private Sample sample(double time, double[][] integrals, double[] misplacedByRound) {
        PoissonWeights poisson = PoissonWeights.of(path.fastest * (time - path.time), TAIL);
        double[] values = new double[path.readout.size()];
        double[] gained = new double[values.length];
        double misplaced = 0;
        int last = Math.min(poisson.last(), readings.length - 1);
        for (int n = poisson.first(); n <= last; n++) {
            Dense.add(values, poisson.weight(n), readings[n]);
            Dense.add(gained, poisson.weight(n), integrals[n]);
            misplaced += poisson.weight(n) * misplacedByRound[n / period];
        }
        for (int m = 0; m < values.length; m++) {
            values[m] = Math.max(0, values[m]);
            gained[m] = Math.max(0, gained[m]);
        }
        return path.sample(time, values, gained, STEP_ERROR * (last + 8), misplaced);
    }
}
