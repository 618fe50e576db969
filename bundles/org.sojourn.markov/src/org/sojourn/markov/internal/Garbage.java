package org.sojourn.markov.internal;

/** A few huge arrays hardly ever set off a full collection, so without a hint the heap grows by every one that dies. */
public final class Garbage {
    private static final int LEAST_ENTRIES = 1_000_000;
    private static final int MOST_BYTES_PER_ENTRY = 200;

    private Garbage() {}

    /** Collects between two phases of work on a large matrix, unless the heap is mostly someone else's. */
    public static void collect(int entries) {
        Runtime runtime = Runtime.getRuntime();
        if (entries >= LEAST_ENTRIES
                && runtime.totalMemory() - runtime.freeMemory() < (long) MOST_BYTES_PER_ENTRY * entries) {
            runtime.gc();
        }
    }
}
