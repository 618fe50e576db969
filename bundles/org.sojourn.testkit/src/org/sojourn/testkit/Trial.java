package org.sojourn.testkit;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;
import org.sojourn.core.input.InputException;
import org.sojourn.core.result.Result;
import org.sojourn.runtime.Runner;
import org.sojourn.runtime.Study;

/** A run on a thread of its own, so that a solver that never stops cannot hang the tests. */
final class Trial {
    /** Solvers are to stop within a second. The thread's own processor time is counted, so a busy machine fails none. */
    private static final Duration GRACE = Duration.ofSeconds(2);

    /** For a solver that waits, or works on other threads. */
    private static final Duration GRACE_ON_THE_CLOCK = Duration.ofSeconds(30);

    private static final Duration POLL = Duration.ofMillis(20);

    /** How a trial ended. */
    sealed interface Ending {}

    record Solved(Result result) implements Ending {}

    /** With the message about bad input or a limit that a user would get. */
    record Refused(String message) implements Ending {}

    record Cancelled() implements Ending {}

    record Crashed(Throwable fault) implements Ending {}

    /** The run went on after it was cancelled. */
    record Unstoppable(String where) implements Ending {}

    private final AtomicBoolean cancelled = new AtomicBoolean();
    private final FutureTask<Result> task;
    private final Thread thread;

    Trial(Runner runner, Study study) {
        task = new FutureTask<>(
                () -> runner.run(study, Progress.silent(cancelled::get)).result());
        thread = Thread.ofPlatform().name("solver check").daemon().start(task);
    }

    /** Waits for the end, and cancels the run if that takes longer than {@code patience}. */
    Ending finish(Duration patience) {
        return await(patience).orElseGet(this::cancel);
    }

    private Ending cancel() {
        cancelled.set(true);
        long limit = processorTime() + GRACE.toNanos();
        for (long i = 0; i < GRACE_ON_THE_CLOCK.dividedBy(POLL) && processorTime() < limit; i++) {
            Optional<Ending> ending = await(POLL);
            if (ending.isPresent()) {
                return ending.get();
            }
        }
        return new Unstoppable(where(thread.getStackTrace()));
    }

    /** The innermost frames outside the JDK. */
    static String where(StackTraceElement[] stack) {
        return Stream.of(stack)
                .filter(frame -> frame.getModuleName() == null)
                .limit(3)
                .map(StackTraceElement::toString)
                .collect(Collectors.joining(" < "));
    }

    private long processorTime() {
        return ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.threadId());
    }

    private Optional<Ending> await(Duration time) {
        try {
            return Optional.of(new Solved(task.get(time.toNanos(), TimeUnit.NANOSECONDS)));
        } catch (TimeoutException e) {
            return Optional.empty();
        } catch (ExecutionException e) {
            return Optional.of(
                    switch (e.getCause()) {
                        case InputException input -> new Refused(input.getMessage());
                        case LimitException limit -> new Refused(limit.getMessage());
                        case CancellationException stop when cancelled.get() -> new Cancelled();
                        case Throwable fault -> new Crashed(fault);
                    });
        } catch (InterruptedException e) {
            cancelled.set(true);
            Thread.currentThread().interrupt();
            throw new CancellationException("the checks were interrupted");
        }
    }
}
