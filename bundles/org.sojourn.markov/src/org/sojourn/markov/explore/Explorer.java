package org.sojourn.markov.explore;

import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.Words;
import org.sojourn.markov.Chain;
import org.sojourn.markov.internal.Garbage;

/**
 * Finds the reachable states, breadth first, and writes the chain row by row.
 *
 * <p>Only the calling thread numbers states, always in the same order, so the chain does not depend on the number of
 * processors. Idle ones expand states ahead of it.
 *
 * <pre>{@code
 * SuccessorFunction queue = (state, out) -> {
 *     if (state[0] < 100) out.add(new long[] {state[0] + 1}, 2);
 *     if (state[0] > 0) out.add(new long[] {state[0] - 1}, 3);
 * };
 * Chain chain = Explorer.of(7, () -> queue).explore(List.of(new long[1]), progress).chain();
 * }</pre>
 *
 * @since 1.1
 */
public final class Explorer {
    private static final int STATES_PER_REPORT = 100_000;

    private final int bits;
    private final Supplier<? extends SuccessorFunction> functions;
    private final int maxStates;
    private final String remedy;

    private Explorer(int bits, Supplier<? extends SuccessorFunction> functions, int maxStates, String remedy) {
        this.bits = bits;
        this.functions = functions;
        this.maxStates = maxStates;
        this.remedy = remedy;
    }

    /**
     * An explorer of states that lie in the lowest bits of as few longs as hold them. All other bits are 0.
     *
     * @param functions gives each thread that helps a function of its own
     */
    public static Explorer of(int bits, Supplier<? extends SuccessorFunction> functions) {
        return new Explorer(bits, functions, StateNumbering.MAX_STATES, "Make the model smaller.");
    }

    /** Refuses more states than this. */
    public Explorer withMaxStates(int limit) {
        return new Explorer(bits, functions, Math.min(limit, StateNumbering.MAX_STATES), remedy);
    }

    /** The sentence that ends the message about too many states or too little memory. */
    public Explorer withRemedy(String sentence) {
        return new Explorer(bits, functions, maxStates, sentence);
    }

    /**
     * The states that can be reached from the initial ones, with their transitions.
     *
     * @throws LimitException if they are too many, or do not fit into memory
     */
    public Exploration explore(List<long[]> initial, Progress progress) {
        PackedStates states = new PackedStates(Math.max(1, Math.ceilDiv(bits, Long.SIZE)));
        boolean complete = false;
        try {
            Chain.RowBuilder rows = Chain.byRows();
            BitSet selfLoops = search(initial, states, rows, progress);
            complete = true;
            Chain chain = rows.build();
            Garbage.collect(chain.transitions());
            return new Exploration(chain, states, selfLoops);
        } catch (OutOfMemoryError e) {
            int size = states.size();
            states.clear();
            String found = Words.count(size, "state");
            throw new LimitException(
                    "Memory (" + Numbers.grouped(Runtime.getRuntime().maxMemory() / 1e9, 2) + " GB) ran out "
                            + (complete
                                    ? "while storing the chain of " + found
                                    : "after " + found + ", with more to come")
                            + ".",
                    remedy + " SOJOURN_MEMORY allows more memory.");
        }
    }

    /** Gives the states with a self-loop. */
    private BitSet search(List<long[]> initial, PackedStates states, Chain.RowBuilder rows, Progress progress) {
        StateNumbering numbering = new StateNumbering(states, bits);
        for (long[] state : initial) {
            numbering.number(state, 1, new int[1]);
        }
        Frontier frontier = new Frontier(functions, states);
        BitSet selfLoops = new BitSet();
        int written = 0;
        int reported = 0;
        while (frontier.hasNext()) {
            progress.check();
            Batch batch = frontier.next();
            batch.number(numbering);
            if (states.size() > maxStates) {
                throw new LimitException(
                        "The model has more than " + Words.count(maxStates, "state") + ", which is the limit.", remedy);
            }
            batch.write(rows, written, selfLoops);
            written += batch.size;
            if (states.size() - reported >= STATES_PER_REPORT) {
                reported = states.size();
                progress.report("Exploring: " + Numbers.grouped(reported / 1e6, 3) + " million states", -1);
            }
        }
        return selfLoops;
    }
}
