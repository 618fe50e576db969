package org.sojourn.markov.internal.balance;

import java.util.Arrays;
import org.sojourn.markov.internal.Dense;

/**
 * Anderson acceleration, which does for a fixed-point iteration what GMRES does for a linear system: the next iterate
 * is the combination of the last few whose residuals combine to the least. Residuals and corrections are relative, so
 * every probability stays positive and keeps its own digits, and single precision is enough to store them.
 */
final class Acceleration {
    /** No probability is changed by more than this factor plus 1. */
    private static final double MAX_CORRECTION = 4;

    private static final double REGULARISATION = 1e-10;

    /** The differences between successive residuals, and between successive results of the cycle. */
    private final float[][] residualSteps;

    private final float[][] resultSteps;
    private final double[][] gram;
    private final float[] lastResidual;
    private final double[] lastResult;
    private int rounds;

    Acceleration(int states, int depth) {
        residualSteps = new float[depth][states];
        resultSteps = new float[depth][states];
        gram = new double[depth][depth];
        lastResidual = new float[states];
        lastResult = new double[states];
    }

    /** Forgets the earlier rounds. */
    void restart() {
        rounds = 0;
    }

    /** Replaces x by the next iterate, given the cycle's result for it. */
    void next(double[] x, double[] result, double[] sensitivities) {
        int slot = Math.floorMod(rounds - 1, gram.length);
        float[] residualStep = residualSteps[slot];
        float[] resultStep = resultSteps[slot];
        for (int s = 0; s < x.length; s++) {
            double weight = Math.sqrt(Math.min(1, result[s] * sensitivities[s]) + 1e-30);
            float residual = (float) (weight * change(x[s], result[s]));
            residualStep[s] = residual - lastResidual[s];
            resultStep[s] = (float) change(lastResult[s], result[s]);
            lastResidual[s] = residual;
            lastResult[s] = result[s];
        }
        int used = Math.min(rounds++, gram.length);
        double[] right = new double[used];
        for (int j = 0; j < used; j++) {
            measure(j, slot, right);
        }
        double[] coefficients = leastSquares(right);
        Arrays.fill(x, 0);
        for (int j = 0; j < used; j++) {
            subtract(x, coefficients[j], resultSteps[j]);
        }
        for (int s = 0; s < x.length; s++) {
            double factor = 1 + Math.min(Math.abs(x[s]), MAX_CORRECTION);
            x[s] = x[s] < 0 ? result[s] / factor : result[s] * factor;
        }
    }

    /** About the logarithm of their ratio, and bounded. */
    private static double change(double from, double to) {
        return 2 * (to - from) / (to + from);
    }

    private static void subtract(double[] y, double factor, float[] x) {
        for (int s = 0; s < y.length; s++) {
            y[s] -= factor * x[s];
        }
    }

    private void measure(int j, int slot, double[] right) {
        float[] step = residualSteps[j];
        float[] newest = residualSteps[slot];
        double withNewest = 0;
        double withResidual = 0;
        for (int s = 0; s < step.length; s++) {
            withNewest += (double) step[s] * newest[s];
            withResidual += (double) step[s] * lastResidual[s];
        }
        gram[j][slot] = withNewest;
        gram[slot][j] = withNewest;
        right[j] = withResidual;
    }

    /** Solves the normal equations, leaving out the steps that depend on the others. */
    private double[] leastSquares(double[] right) {
        int m = right.length;
        double[][] a = new double[m][];
        Arrays.setAll(a, i -> Arrays.copyOf(gram[i], m));
        double[] solution = right.clone();
        for (int k = 0; k < m; k++) {
            if (!(a[k][k] > REGULARISATION * gram[k][k])) {
                a[k][k] = Double.POSITIVE_INFINITY;
            }
            for (int i = k + 1; i < m; i++) {
                double factor = a[i][k] / a[k][k];
                Dense.add(a[i], -factor, a[k], k + 1, m);
                solution[i] -= factor * solution[k];
            }
        }
        for (int k = m - 1; k >= 0; k--) {
            solution[k] = (solution[k] - Dense.dot(a[k], solution, k + 1, m)) / a[k][k];
        }
        return solution;
    }
}
