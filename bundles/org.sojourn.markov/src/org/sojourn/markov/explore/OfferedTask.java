package org.sojourn.markov.explore;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;

/**
 * Work that is offered to an idle processor. If none has taken it by the time it is needed, its owner does it, so the
 * owner never waits for a thread to become free.
 */
abstract class OfferedTask implements Runnable {
    /** Tasks are short, so their owner spins for a moment before it sleeps. */
    private static final int SPINS = 2000;

    private static final int NAP_NANOSECONDS = 20_000;

    private final AtomicBoolean taken = new AtomicBoolean();
    private volatile boolean done;
    private RuntimeException fault;
    private Error error;

    abstract void work();

    final void offer() {
        ForkJoinPool.commonPool().execute(this);
    }

    /** Does the work, unless another thread has taken it. */
    @Override
    public final void run() {
        if (taken.compareAndSet(false, true)) {
            try {
                work();
            } catch (RuntimeException e) {
                fault = e;
            } catch (Error e) {
                error = e;
            } finally {
                done = true;
            }
        }
    }

    final boolean isDone() {
        return done;
    }

    /** Returns once the work is done, or throws what it threw.  */
    final void finish() {
        run();
        for (int polls = 0; !done; polls++) {
            if (polls < SPINS) {
                Thread.onSpinWait();
            } else {
                LockSupport.parkNanos(NAP_NANOSECONDS);
            }
        }
        if (error != null) {
            throw error;
        }
        if (fault != null) {
            throw fault;
        }
    }
}
