package org.sojourn.markov.internal.timed;

import java.util.Arrays;
import org.sojourn.markov.internal.Dense;
import org.sojourn.markov.internal.Parallel;

/** The vectors Φ(n) = Φ(0)Pⁿ, one after another. Only the range of blocks that holds any probability is computed. */
final class Walk {
    private static final int TASK = StepMatrix.TASK;

    private final StepMatrix matrix;
    private final Readout readout;
    private final double[][] partialSums;
    private final double[] sums;
    private double[] current;
    private double[] previous;
    /** Both vectors are 0 outside the blocks {@code low..high-1}. */
    private int low;

    private int high;

    Walk(StepMatrix matrix, double[] start, Readout readout) {
        this.matrix = matrix;
        this.readout = readout;
        current = start.clone();
        previous = new double[start.length];
        high = matrix.blocks();
        partialSums = new double[Math.ceilDiv(high, TASK)][readout.integrals()];
        sums = new double[readout.integrals()];
        readout.readPart(current, 0, current.length, sums);
        narrow();
    }

    double[] vector() {
        return current;
    }

    /** The readout's weighted sums, as of the last step that was asked to read them. */
    double[] sums() {
        return sums;
    }

    /** target += factor · Φ(n). */
    void addTo(double[] target, double factor) {
        Dense.add(target, factor, current, matrix.firstState(low), matrix.firstState(high));
    }

    /** Takes one step, and gives its nominal seconds. */
    double step(boolean read) {
        low = matrix.lowestFed(low);
        high = matrix.highestFed(high - 1) + 1;
        double[] x = current;
        double[] y = previous;
        int firstTask = low / TASK;
        int lastTask = Math.ceilDiv(high, TASK);
        double cost = matrix.cost(low, high);
        Parallel.run(firstTask, lastTask, cost, task -> {
            int from = Math.max(low, task * TASK);
            int to = Math.min(high, (task + 1) * TASK);
            matrix.multiply(x, y, from, to);
            if (read) {
                readout.readPart(y, matrix.firstState(from), matrix.firstState(to), partialSums[task]);
            }
        });
        if (read) {
            Arrays.fill(sums, 0);
            for (int task = firstTask; task < lastTask; task++) {
                Dense.add(sums, 1, partialSums[task]);
            }
        }
        current = y;
        previous = x;
        narrow();
        return cost;
    }

    /** The largest change of a state's probability in the last step. */
    double largestChange() {
        double largest = 0;
        for (int s = matrix.firstState(low); s < matrix.firstState(high); s++) {
            largest = Math.max(largest, Math.abs(current[s] - previous[s]));
        }
        return largest;
    }

    private void narrow() {
        while (high - low > 1 && isEmpty(high - 1)) {
            high--;
        }
        while (high - low > 1 && isEmpty(low)) {
            low++;
        }
    }

    private boolean isEmpty(int block) {
        for (int s = matrix.firstState(block), end = matrix.firstState(block + 1); s < end; s++) {
            if (current[s] != 0 || previous[s] != 0) {
                return false;
            }
        }
        return true;
    }
}
