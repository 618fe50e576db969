package org.sojourn.markov.internal.timed;

import java.util.Arrays;
import org.sojourn.markov.internal.Dense;
import org.sojourn.markov.internal.Parallel;
import org.sojourn.markov.internal.Precision;
import org.sojourn.markov.internal.Rates;
import org.sojourn.markov.internal.SlicedMatrix;

/** The matrix P = I + Q/Λ in blocks of rows, with the range of blocks that each block's probability can move to. */
final class StepMatrix {
    /** The blocks in one task. Sums are formed task by task, so they are the same on any number of threads. */
    static final int TASK = 16;

    private static final int BLOCK = 256;

    private final int size;
    private final SlicedMatrix matrix;
    /** The state of each turn, and its probability of staying. */
    private final int[] order;

    private final double[] stays;
    /** For each block, the lowest block that it or a later one feeds, and the highest that it or an earlier one does. */
    private final int[] lowestFed;

    private final int[] highestFed;

    StepMatrix(SlicedMatrix.Rows collected, double[] exits, double rate) {
        size = exits.length;
        order = new int[size];
        Arrays.setAll(order, s -> s);
        lowestFed = Arrays.copyOf(order, blocks());
        highestFed = lowestFed.clone();
        stays = new double[size];
        for (int block = 0; block < blocks(); block++) {
            SlicedMatrix.sortByLength(collected, order, firstState(block), firstState(block + 1));
            noteStays(exits, rate, block);
            noteSources(collected, block);
        }
        for (int block = 1, mirror = blocks() - 2; mirror >= 0; block++, mirror--) {
            highestFed[block] = Math.max(highestFed[block], highestFed[block - 1]);
            lowestFed[mirror] = Math.min(lowestFed[mirror], lowestFed[mirror + 1]);
        }
        matrix = new SlicedMatrix(collected, rate, order, null);
    }

    private void noteStays(double[] exits, double rate, int block) {
        for (int turn = firstState(block), end = firstState(block + 1); turn < end; turn++) {
            stays[turn] = (rate - exits[order[turn]]) / rate;
        }
    }

    private void noteSources(SlicedMatrix.Rows collected, int block) {
        Rates rates = collected.rates();
        for (int k = rates.begin(firstState(block)), end = rates.begin(firstState(block + 1)); k < end; k++) {
            int source = collected.transposed() ? block : rates.target(k) / BLOCK;
            int fed = collected.transposed() ? rates.target(k) / BLOCK : block;
            lowestFed[source] = Math.min(lowestFed[source], fed);
            highestFed[source] = Math.max(highestFed[source], fed);
        }
    }

    int blocks() {
        return Math.ceilDiv(size, BLOCK);
    }

    /** The first state of a block, or the number of states for the block after the last. */
    int firstState(int block) {
        return (int) Math.min(size, (long) block * BLOCK);
    }

    int lowestFed(int block) {
        return lowestFed[block];
    }

    int highestFed(int block) {
        return highestFed[block];
    }

    /** The nominal seconds of a product over the blocks {@code from..to-1}. */
    double cost(int from, int to) {
        return matrix.cost(firstState(from), firstState(to));
    }

    /** Work on the blocks {@code from..to-1}, which sets their share of some sums. */
    interface Task {
        void run(int from, int to, double[] shares);
    }

    /** Goes through all blocks, in parallel if a product with them makes that pay, and gives that many sums. */
    double[] sumOverTasks(int count, Task work) {
        double[][] parts = new double[Math.ceilDiv(blocks(), TASK)][count];
        Parallel.run(
                0,
                parts.length,
                cost(0, blocks()),
                task -> work.run(task * TASK, Math.min(blocks(), (task + 1) * TASK), parts[task]));
        for (int task = 1; task < parts.length; task++) {
            Dense.add(parts[0], 1, parts[task]);
        }
        return parts[0];
    }

    /** Sets the blocks {@code from..to-1} of y to twice the product with x, less y. */
    void reflect(double[] x, double[] y, int from, int to) {
        matrix.multiply(x, firstState(from), firstState(to), new Product(order, stays, x, y, true));
    }

    /** Sets the blocks {@code from..to-1} of y to those of the product with x. */
    void multiply(double[] x, double[] y, int from, int to) {
        matrix.multiply(x, firstState(from), firstState(to), new Product(order, stays, x, y, false));
    }

    /** Adds what stays to what comes in. Tiny results become 0. */
    private record Product(int[] order, double[] stays, double[] x, double[] y, boolean reflects)
            implements SlicedMatrix.Sink {
        @Override
        public void take(int turn, double sum) {
            int state = order[turn];
            double moved = sum + stays[turn] * x[state];
            double result = reflects ? 2 * moved - y[state] : moved;
            y[state] = Math.abs(result) < Precision.NEGLIGIBLE ? 0 : result;
        }
    }
}
