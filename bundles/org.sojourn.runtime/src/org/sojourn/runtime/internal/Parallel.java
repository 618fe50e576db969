package org.sojourn.runtime.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sojourn.core.Progress;

/** Runs numbered jobs on all cores. The first failure stops the rest. */
public final class Parallel {
    /** Set in threads that are part of a run with enough jobs for every core. Runs within their jobs start no more. */
    private static final ThreadLocal<Boolean> BUSY = ThreadLocal.withInitial(() -> false);

    private Parallel() {}

    /** The jobs' results in order. {@code task} says in the progress what they are, such as "Point". */
    public static <T> List<T> map(int count, String task, Progress progress, IntFunction<T> job) {
        List<T> results = Collections.synchronizedList(new ArrayList<>(Collections.nCopies(count, null)));
        AtomicInteger next = new AtomicInteger();
        AtomicInteger done = new AtomicInteger();
        AtomicReference<Throwable> failure = new AtomicReference<>();
        boolean nested = BUSY.get();
        int cores = nested ? 1 : Runtime.getRuntime().availableProcessors();
        Runnable worker = () -> {
            try {
                BUSY.set(count >= cores || nested);
                for (int i = next.getAndIncrement(); i < count && failure.get() == null; i = next.getAndIncrement()) {
                    progress.report(task + " " + (i + 1) + " of " + count, done.get() / (double) count);
                    results.set(i, job.apply(i));
                    done.incrementAndGet();
                }
            } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, e);
            } finally {
                BUSY.set(nested);
            }
        };
        List<Thread> helpers = IntStream.range(1, Math.min(count, cores))
                .mapToObj(i ->
                        Thread.ofPlatform().daemon().name("sojourn-worker-" + i).start(worker))
                .toList();
        worker.run();
        helpers.forEach(Parallel::join);
        switch (failure.get()) {
            case RuntimeException e -> throw e;
            case Error e -> throw e;
            case null, default -> {
                return results;
            }
        }
    }

    private static void join(Thread thread) {
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }
}
