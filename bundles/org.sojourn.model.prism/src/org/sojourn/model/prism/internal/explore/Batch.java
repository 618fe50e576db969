package org.sojourn.model.prism.internal.explore;

import org.sojourn.model.prism.internal.check.Undefined;

/** A few states in a row, with the transitions out of them. It is used again and again, by one thread at a time. */
final class Batch {
    static final int MAX_STATES = 256;

    final Successors successors;

    /** For each state, the index after its last transition. */
    final int[] ends = new int[MAX_STATES];

    /** For each transition, the number of its target. */
    int[] targets = {};

    int size;

    private final long[] sources;
    private final State state;

    Batch(Layout layout) {
        successors = new Successors(layout);
        sources = new long[MAX_STATES * layout.words()];
        state = new State(layout);
    }

    /** Copies the states, so that another thread may expand them while more are found. */
    void load(PackedStates states, int first, int count) {
        size = count;
        for (int i = 0; i < count; i++) {
            states.load(first + i, sources, i * state.words.length);
        }
    }

    void expand(Generator generator) {
        successors.size = 0;
        try {
            for (int i = 0; i < size; i++) {
                state.load(sources, i * state.words.length);
                generator.expand(state, successors);
                ends[i] = successors.size;
            }
        } catch (Undefined e) {
            throw e.in(state.toString());
        }
    }

    void number(Numbering numbering) {
        if (targets.length < successors.size) {
            targets = new int[successors.rates.length];
        }
        numbering.number(successors.targets, successors.size, targets);
    }
}
