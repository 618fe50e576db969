package org.sojourn.markov.explore;

import java.util.BitSet;
import org.sojourn.markov.Chain;

/** A few states in a row, with the transitions out of them. It is used again and again, by one thread at a time. */
final class Batch {
    static final int MAX_STATES = 256;

    final Successors successors;

    /** For each state, the index after its last transition. */
    private final int[] ends = new int[MAX_STATES];

    /** For each transition, the number of its target. */
    private int[] targets = {};

    int size;

    private final long[] sources;
    private final long[] state;

    Batch(int words) {
        successors = new Successors(words);
        sources = new long[MAX_STATES * words];
        state = new long[words];
    }

    /** Copies the states, so that another thread may expand them while more are found. */
    void load(PackedStates states, int first, int count) {
        size = count;
        for (int i = 0; i < count; i++) {
            states.load(first + i, sources, i * state.length);
        }
    }

    void expand(SuccessorFunction function) {
        successors.clear();
        for (int i = 0; i < size; i++) {
            PackedStates.copy(sources, i * state.length, state, 0, state.length);
            function.expand(state, successors);
            ends[i] = successors.size;
        }
    }

    void number(StateNumbering numbering) {
        if (targets.length < successors.size) {
            targets = new int[successors.rates.length];
        }
        numbering.number(successors.targets, successors.size, targets);
    }

    /** Writes the rows of these states, of which the first has the given number, and notes those with a self-loop. */
    void write(Chain.RowBuilder rows, int first, BitSet selfLoops) {
        for (int i = 0, begin = 0; i < size; begin = ends[i++]) {
            if (rows.addRow(targets, successors.rates, begin, ends[i])) {
                selfLoops.set(first + i);
            }
        }
    }
}
