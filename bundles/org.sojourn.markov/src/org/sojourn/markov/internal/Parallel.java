package org.sojourn.markov.internal;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Runs independent tasks, on all processors if that pays. How work is cut into tasks never depends on their number. */
public final class Parallel {
    /** Waking another thread costs about a fifth of this many seconds. */
    private static final double WORTHWHILE = 1.5e-4;

    private Parallel() {}

    /** Runs the tasks {@code from..to-1}, which together take about that many seconds. */
    public static void run(int from, int to, double seconds, IntConsumer task) {
        if (seconds < WORTHWHILE || to - from < 2) {
            for (int i = from; i < to; i++) {
                task.accept(i);
            }
        } else {
            IntStream.range(from, to).parallel().forEach(task);
        }
    }
}
