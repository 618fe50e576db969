package org.sojourn.markov.internal;

import org.sojourn.core.Progress;

/**
 * The work that a method may still do, in nominal seconds on one core. Work is counted and not timed, so that the
 * choice of method, and with it every digit of a result, is the same on any machine and under any load.
 */
public final class Budget {
    /** No question may be expected to take longer. */
    public static final double LIMIT = 600;

    /** The nominal time for one entry of a sparse matrix in a product with a vector. */
    public static final double SPARSE_ENTRY = 0.8e-9;

    /** The nominal time for one multiplication and addition in a vectorised loop. */
    public static final double DENSE_ENTRY = 0.12e-9;

    private final Progress progress;
    private final double seconds;
    private double spent;
    private double checked;

    public Budget(double seconds, Progress progress) {
        this.seconds = seconds;
        this.progress = progress;
    }

    /** Counts work, stops if the user has cancelled, and tells whether the budget still holds. */
    public boolean spend(double work) {
        spent += work;
        if (spent - checked > 1e-3) {
            checked = spent;
            progress.check();
        }
        return spent <= seconds;
    }

    public double spent() {
        return spent;
    }

    public double left() {
        return seconds - spent;
    }

    public Progress progress() {
        return progress;
    }
}
