package org.sojourn.markov.internal.balance;

import org.sojourn.core.Progress;

/**
 * A few Gauss–Seidel sweeps that overdo each change. Where most jumps can be undone, that saves a third of them.
 * Elsewhere it can make the iteration swing, so it is given up as soon as the steps stop falling.
 */
final class RelaxedSweeps implements Cycle {
    static final int SWEEPS = 7;

    /** See {@link SweepMatrix#sweep}. */
    static final double BOLD = 1.25;

    private final SweepMatrix matrix;
    private final double least;
    private final Progress progress;
    private double boldness;

    RelaxedSweeps(SweepMatrix matrix, double least, double boldness, Progress progress) {
        this.matrix = matrix;
        this.least = least;
        this.boldness = boldness;
        this.progress = progress;
    }

    @Override
    public double improve(double[] x) {
        return sweep(x, SWEEPS);
    }

    /** Gives the nominal seconds. */
    double sweep(double[] x, int sweeps) {
        for (int sweep = 0; sweep < sweeps; sweep++) {
            progress.check();
            matrix.sweep(x, least, boldness);
        }
        return sweeps * matrix.cost();
    }

    @Override
    public boolean retreat() {
        boolean wasBold = boldness > 0;
        boldness = 0;
        return wasBold;
    }
}
