package org.sojourn.markov.internal.balance;

import java.util.Arrays;
import org.sojourn.markov.internal.Dense;

/**
 * A fixed-point iteration with Anderson acceleration, which does for it what GMRES does for a linear system: the next
 * iterate is the combination of the last few whose residuals combine to the least. Residuals and corrections are
 * relative, so every probability stays positive and keeps its own digits, and single precision is enough to store them.
 */
final class AcceleratedRun {
    /** With larger steps than this the iteration is far from linear, and combinations of its steps mean nothing. */
    private static final double NEARLY_LINEAR = 0.5;

    /** A round is slow if it leaves more than this share of the last step. */
    private static final double SLOW = 0.15;

    private static final int PATIENCE = 2;

    private static final double DEPENDENT = 1e-10;
    private static final int CHUNK = Importance.CHUNK;

    private final Cycle cycle;
    private final Goal goal;
    private final double[] exits;
    /** The cycle's last input and result. */
    private final double[] input;

    private final double[] result;
    /** The last residual, weighted by the root of the importance. */
    private final float[] residual;
    /** The differences between successive residuals, and between successive results. */
    private final float[][] residualSteps;

    private final float[][] resultSteps;
    /** The products of the residual steps with each other, and with the last residual. */
    private final double[][] gram;

    private final double[] projections;
    private final double[] chunk = new double[CHUNK];
    private Importance importance;
    /** How many steps are remembered, how many may be, and the place of the latest. */
    private int known;

    private int depth;
    private int slot;
    /** Whether the last residual counts, so that the next round gives a step. */
    private boolean continues;

    private double step = 1;
    private double leap;
    private double leastStep = Double.POSITIVE_INFINITY;
    /** The rounds since the least step. */
    private int stalls;

    /** Takes over the start vector, and remembers {@code depth} steps, or up to {@code maxDepth} if rounds are slow. */
    AcceleratedRun(double[] start, Cycle cycle, Goal goal, double[] exits, int depth, int maxDepth) {
        this.depth = depth;
        this.cycle = cycle;
        this.goal = goal;
        this.exits = exits;
        result = start;
        input = new double[start.length];
        residual = new float[start.length];
        residualSteps = new float[maxDepth][];
        resultSteps = new float[maxDepth][];
        gram = new double[maxDepth][maxDepth];
        projections = new double[maxDepth];
        importance = new Importance(goal, start, exits);
    }

    /** The latest result, not normalised. */
    double[] result() {
        return result;
    }

    /** Ends the run, and gives away a vector that the result does not need. */
    double[] retire() {
        return input;
    }

    Importance importance() {
        return importance;
    }

    /** How much the last cycle changed the goal, relatively. */
    double step() {
        return step;
    }

    /** How much the last extrapolation and cycle together changed the goal, relatively. */
    double leap() {
        return leap;
    }

    /** Extrapolates, runs the cycle once, and gives the nominal seconds of that. */
    double round() {
        double[] coefficients = leastSquares(known);
        chooseSlot();
        for (int from = 0; from < result.length; from += CHUNK) {
            extrapolate(coefficients, resultSteps[slot], from, Math.min(CHUNK, result.length - from));
        }
        double cost = cycle.improve(result);
        importance = new Importance(goal, result, exits);
        double lastStep = step;
        double[] products = new double[known + 1];
        step = 0;
        leap = 0;
        for (int from = 0; from < result.length; from += CHUNK) {
            int length = Math.min(CHUNK, result.length - from);
            step = goal.join(step, noteResidual(residualSteps[slot], resultSteps[slot], from, length));
            for (int j = 0; j <= known; j++) {
                products[j] += dot(residualSteps[slot], j < known ? residualSteps[j] : residual, from, from + length);
            }
        }
        for (int j = 0; j < known; j++) {
            gram[j][slot] = products[j];
            gram[slot][j] = products[j];
            projections[j] += products[j];
        }
        projections[slot] = products[known];
        known = step < NEARLY_LINEAR ? known : 0;
        depth += known == depth && depth < gram.length && step > SLOW * lastStep ? 1 : 0;
        stalls = step < leastStep ? 0 : stalls + 1;
        leastStep = Math.min(leastStep, step);
        continues = stalls < PATIENCE || !cycle.retreat();
        known = continues ? known : 0;
        return cost;
    }

    private void chooseSlot() {
        slot = known < depth ? known : (slot + 1) % known;
        known = continues ? Math.max(known, slot + 1) : 0;
        if (resultSteps[slot] == null) {
            residualSteps[slot] = new float[result.length];
            resultSteps[slot] = new float[result.length];
        }
    }

    /** Corrects and normalises the result into the next input. The correction is the first half of a result step. */
    private void extrapolate(double[] coefficients, float[] resultStep, int from, int length) {
        for (int j = 0; j < coefficients.length; j++) {
            subtract(coefficients[j], resultSteps[j], from, length);
        }
        double scale = 1 / importance.total;
        for (int i = 0; i < length; i++) {
            // The inverse of the change in noteResidual, and never 0 or infinite.
            double change = chunk[i] > 1 ? 1 : chunk[i] < -1 ? -1 : chunk[i];
            chunk[i] = 0;
            resultStep[from + i] = (float) change;
            result[from + i] *= scale * (2 + change) / (2 - change);
            input[from + i] = result[from + i];
        }
    }

    private void subtract(double factor, float[] steps, int from, int length) {
        for (int i = 0; i < length; i++) {
            chunk[i] -= factor * steps[from + i];
        }
    }

    /** Gives the change of the goal. */
    private double noteResidual(float[] residualStep, float[] resultStep, int from, int length) {
        double total = 0;
        double moved = 0;
        for (int s = from; s < from + length; s++) {
            double weight = importance.of(s);
            // About the logarithm of the ratio, but bounded.
            double change = 2 * (result[s] - input[s]) / (result[s] + input[s]);
            float weighted = (float) (Math.sqrt(weight + 1e-30) * change);
            residualStep[s] = weighted - residual[s];
            residual[s] = weighted;
            resultStep[s] += (float) change;
            total = goal.join(total, weight * Math.abs(change));
            moved = goal.join(moved, weight * Math.abs(resultStep[s]));
        }
        leap = goal.join(leap, moved);
        return total;
    }

    private static double dot(float[] x, float[] y, int from, int to) {
        double even = 0;
        double odd = 0;
        int i = from;
        for (; i < to - 1; i += 2) {
            even += (double) x[i] * y[i];
            odd += (double) x[i + 1] * y[i + 1];
        }
        return even + odd + (i < to ? (double) x[i] * y[i] : 0);
    }

    /** Solves the normal equations of the first m steps, leaving out those that depend on the others. */
    private double[] leastSquares(int m) {
        double[][] a = new double[m][];
        Arrays.setAll(a, i -> Arrays.copyOf(gram[i], m));
        double[] solution = Arrays.copyOf(projections, m);
        for (int k = 0; k < m; k++) {
            if (!(a[k][k] > DEPENDENT * gram[k][k])) {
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
