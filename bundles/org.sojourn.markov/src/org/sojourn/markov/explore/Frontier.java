package org.sojourn.markov.explore;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;

/** Expands the states that have been found, batch by batch and in order. Where many wait, it works ahead. */
final class Frontier {
    /** A smaller chain is done before a second thread would be up to speed. */
    private static final int MIN_STATES_FOR_HELP = 20_000;

    /** Of two processors, Java's compiler needs one at first. The chain is the same with help and without. */
    private static final long NANOSECONDS_ALONE = Runtime.getRuntime().availableProcessors() > 2 ? 0 : 500_000_000;

    private static final int MAX_AHEAD = 16;
    private static final int TRANSITIONS_PER_BATCH = 4096;

    private final Supplier<? extends SuccessorFunction> functions;
    private final PackedStates states;

    /** A function may remember values as it goes, so each thread borrows its own. */
    private final Queue<SuccessorFunction> idle = new ConcurrentLinkedQueue<>();

    private final Deque<Expansion> ahead = new ArrayDeque<>();
    private final Deque<Batch> spare = new ArrayDeque<>();
    private final long began = System.nanoTime();
    private Batch current;
    private int handedOut;
    private int batchStates = 1;

    private final class Expansion extends OfferedTask {
        private final Batch batch = load();

        @Override
        void work() {
            SuccessorFunction function = Objects.requireNonNullElseGet(idle.poll(), functions);
            batch.expand(function);
            idle.add(function);
        }
    }

    Frontier(Supplier<? extends SuccessorFunction> functions, PackedStates states) {
        this.functions = functions;
        this.states = states;
    }

    boolean hasNext() {
        return !ahead.isEmpty() || handedOut < states.size();
    }

    /** The next batch, expanded. It is valid until the next call. */
    Batch next() {
        if (current != null) {
            long fitting = (long) TRANSITIONS_PER_BATCH * current.size / (current.successors.size + 1);
            batchStates = Math.clamp(fitting, 1, Batch.MAX_STATES);
            spare.push(current);
        }
        Expansion first = ahead.isEmpty() ? new Expansion() : ahead.remove();
        boolean helped = states.size() > MIN_STATES_FOR_HELP && System.nanoTime() - began >= NANOSECONDS_ALONE;
        while (helped && ahead.size() < MAX_AHEAD && states.size() - handedOut >= batchStates) {
            ahead.add(new Expansion());
            ahead.getLast().offer();
        }
        first.run();
        for (Iterator<Expansion> later = ahead.iterator(); !first.isDone() && later.hasNext(); ) {
            later.next().run();
        }
        first.finish();
        current = first.batch;
        return current;
    }

    private Batch load() {
        Batch batch = spare.isEmpty() ? new Batch(states.width()) : spare.pop();
        batch.load(states, handedOut, Math.min(batchStates, states.size() - handedOut));
        handedOut += batch.size;
        return batch;
    }
}
