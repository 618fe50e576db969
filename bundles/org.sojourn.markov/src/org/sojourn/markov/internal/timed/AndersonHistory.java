package org.sojourn.markov.internal.timed;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.sojourn.markov.internal.Dense;

/** The last steps of a linear iteration, relative to the scale, with those of the correction made orthonormal. */
final class AndersonHistory {
    private final Deque<double[][]> steps = new ArrayDeque<>();
    private final int depth;
    private final double[] lastCorrection;
    /** How far the last extrapolation moved. */
    private final double[] shift;

    private boolean started;

    AndersonHistory(int n, int depth) {
        this.depth = depth;
        lastCorrection = new double[n];
        shift = new double[n];
    }

    /** Takes the correction that y has just had, relative to the scale, and moves y on to the best combination. */
    void extrapolate(double[] correction, double[] y, double[] scale) {
        if (started) {
            remember(correction);
        }
        started = true;
        System.arraycopy(correction, 0, lastCorrection, 0, y.length);
        Arrays.fill(shift, 0);
        for (double[][] known : steps) {
            Dense.add(shift, -Dense.dot(known[0], correction), known[1]);
        }
        for (int s = 0; s < y.length; s++) {
            y[s] += shift[s] * scale[s];
        }
    }

    private void remember(double[] correction) {
        double[][] step = steps.size() == depth ? steps.removeFirst() : new double[2][shift.length];
        for (int s = 0; s < shift.length; s++) {
            step[0][s] = correction[s] - lastCorrection[s];
            step[1][s] = correction[s] + shift[s];
        }
        for (double[][] known : steps) {
            double overlap = Dense.dot(known[0], step[0]);
            Dense.add(step[0], -overlap, known[0]);
            Dense.add(step[1], -overlap, known[1]);
        }
        double length = Math.sqrt(Dense.dot(step[0], step[0]));
        if (length > 0) {
            Dense.scale(step[0], 1 / length);
            Dense.scale(step[1], 1 / length);
            steps.addLast(step);
        }
    }
}
