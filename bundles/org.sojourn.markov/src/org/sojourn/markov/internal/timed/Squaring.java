package org.sojourn.markov.internal.timed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sojourn.markov.PoissonWeights;
import org.sojourn.markov.internal.Budget;
import org.sojourn.markov.internal.Dense;
import org.sojourn.markov.internal.Precision;

/**
 * The dense matrices e^{hQ}, e^{2hQ}, e^{4hQ}, …, each the square of the one before, so the cost grows with log Λt.
 *
 * <p>No entry is negative, so products keep each entry's relative accuracy. The one danger is a diagonal near 1, whose
 * rounding error would double with each squaring; dividing each row by its sum recomputes it from the rest of the row.
 * Each time takes the matrices that the binary digits of t/h call for as they come by, so all times share them.
 */
final class Squaring {
    static final String NAME = "matrix squaring";

    private static final int MAX_STATES = 4000;
    /** Λh is at most 2 to this power. */
    private static final int FIRST_STEP = -4;

    private static final double TAIL = 1e-90;
    private static final int TERMS = 40;

    private final Trajectory path;
    private final int n;
    private final double rate;
    /** h, a power of 2, so that times split into multiples of it without rounding. */
    private final double step;

    private final int stepExponent;
    private final double[][] jump;

    private Squaring(Trajectory path) {
        this.path = path;
        n = path.states();
        rate = path.fastest;
        stepExponent = FIRST_STEP - 1 - Math.getExponent(rate);
        step = Math.scalb(1.0, stepExponent);
        jump = new double[n][n];
        for (int s = 0; s < n; s++) {
            jump[s][s] = (rate - path.exits[s]) / rate;
            for (int k = path.rates.begin(s); k < path.rates.end(s); k++) {
                jump[s][path.rates.target(k)] += path.rates.rate(k) / rate;
            }
        }
    }

    /** The nominal seconds to the end of the trajectory. */
    static double cost(Trajectory path) {
        double n = path.states();
        if (n > MAX_STATES) {
            return Double.POSITIVE_INFINITY;
        }
        double levels = Math.max(1, Math.getExponent(path.stiffness()) + 2 - FIRST_STEP);
        double rows = n + path.pendingTimes().length / 2.0 + 3 * path.readout.integrals();
        return Budget.DENSE_ENTRY * (n + 40) * (levels * rows * n + TERMS * (path.rates.entries() + 10 * n));
    }

    static void finish(Trajectory path) {
        new Squaring(path).run();
    }

    private void run() {
        double[] spans = path.pendingTimes();
        for (int j = 0; j < spans.length; j++) {
            spans[j] -= path.time;
        }
        double[][] vectors = new double[spans.length][n];
        double[][] gained = new double[spans.length][path.readout.integrals()];
        coverRemainders(spans, vectors, gained);

        PoissonWeights weights = PoissonWeights.of(rate * step, TAIL);
        double[][] matrix = exponential(weights);
        double[][] integrals = integrals(weights);
        double longest = spans[spans.length - 1];
        int levels = Math.max(0, Math.getExponent(longest) - stepExponent + 1);
        for (int level = 0; level < levels; level++) {
            path.progress.report("Squaring", (double) level / levels);
            if (level > 0) {
                for (double[] integral : integrals) {
                    Dense.add(integral, 1, times(matrix, integral));
                }
                matrix = normalised(Dense.multiply(matrix, matrix, path.progress));
            }
            apply(matrix, integrals, Math.scalb(step, level), spans, vectors, gained);
        }
        // Rounding acts like a relative change of the rates in each level, and a probability is a ratio of products
        // of at most n rates; one that decays to 1e-30 feels its rate 70-fold.
        double error = 4 * Precision.ROUNDING * (levels + TERMS) * (n + 70);
        for (int j = 0; j < spans.length; j++) {
            double misplaced = (spans[j] / step + 1) * (TAIL + n * Precision.NEGLIGIBLE);
            path.record(path.readout.read(vectors[j]), gained[j], error, Math.min(1, misplaced));
        }
    }

    /** Moves each time's vector through the part of its span that is less than h, by uniformization. */
    private void coverRemainders(double[] spans, double[][] vectors, double[][] gained) {
        List<double[]> walk = new ArrayList<>(List.of(path.probabilities));
        List<double[]> readings = new ArrayList<>();
        for (int j = 0; j < spans.length; j++) {
            double mean = rate * (spans[j] % step);
            PoissonWeights weights = PoissonWeights.of(mean, Math.max(1e-300, TAIL * mean));
            for (int k = 0; k <= weights.last(); k++) {
                if (k == readings.size()) {
                    readings.add(path.readout.read(walk.get(k)));
                    walk.add(Dense.multiply(new double[][] {walk.get(k)}, jump, path.progress)[0]);
                }
                Dense.add(vectors[j], weights.weight(k), walk.get(k));
                Dense.add(gained[j], weights.above(k) / rate, readings.get(k));
            }
        }
    }

    /** e^{hQ} = Σ Poisson(k; Λh) P^k, by Horner's rule. */
    private double[][] exponential(PoissonWeights weights) {
        double[][] sum = new double[n][n];
        for (int k = weights.last(); k >= 0; k--) {
            sum = Dense.multiply(jump, sum, path.progress);
            for (int s = 0; s < n; s++) {
                sum[s][s] += weights.weight(k);
            }
        }
        return normalised(sum);
    }

    /** For each weighted sum, what it earns within h from each state. */
    private double[][] integrals(PoissonWeights weights) {
        double[][] integrals = new double[path.readout.wantsIntegrals() ? path.readout.integrals() : 0][n];
        for (int m = 0; m < integrals.length; m++) {
            for (int k = weights.last(); k >= 0; k--) {
                integrals[m] = times(jump, integrals[m]);
                Dense.add(
                        integrals[m],
                        weights.above(k) / rate,
                        path.readout.sums().get(m).weights());
            }
        }
        return integrals;
    }

    /** Moves on by the given length those vectors whose span has that binary digit. */
    private void apply(
            double[][] matrix,
            double[][] integrals,
            double length,
            double[] spans,
            double[][] vectors,
            double[][] gained) {
        int[] due = new int[spans.length];
        double[][] rows = new double[spans.length][];
        int count = 0;
        for (int j = 0; j < spans.length; j++) {
            if (spans[j] % (2 * length) >= length) {
                due[count] = j;
                rows[count++] = vectors[j];
                for (int m = 0; m < integrals.length; m++) {
                    gained[j][m] += Dense.dot(vectors[j], integrals[m]);
                }
            }
        }
        double[][] moved = normalised(Dense.multiply(Arrays.copyOf(rows, count), matrix, path.progress));
        for (int i = 0; i < count; i++) {
            vectors[due[i]] = moved[i];
        }
    }

    private static double[] times(double[][] matrix, double[] column) {
        double[] product = new double[matrix.length];
        for (int s = 0; s < product.length; s++) {
            product[s] = Dense.dot(matrix[s], column);
        }
        return product;
    }

    private static double[][] normalised(double[][] rows) {
        for (double[] row : rows) {
            double factor = 1 / Dense.sum(row);
            for (int s = 0; s < row.length; s++) {
                row[s] = row[s] < Precision.NEGLIGIBLE ? 0 : row[s] * factor;
            }
        }
        return rows;
    }
}
