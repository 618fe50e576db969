package org.sojourn.markov.explore;

import java.util.BitSet;
import java.util.Objects;
import org.sojourn.markov.Chain;

/**
 * A generated chain, with the packed state behind each number. The distinct initial states come first, in their order.
 *
 * @since 1.1
 */
public final class Exploration {
    private final Chain chain;
    private final PackedStates states;
    private final BitSet selfLoops;

    Exploration(Chain chain, PackedStates states, BitSet selfLoops) {
        this.chain = chain;
        this.states = states;
        this.selfLoops = selfLoops;
    }

    public Chain chain() {
        return chain;
    }

    /** Copies the state with that number into the array. */
    public void load(int number, long[] state) {
        states.load(Objects.checkIndex(number, states.size()), state, 0);
    }

    /** The states with a transition to themselves, which the chain leaves out. */
    public BitSet selfLoops() {
        return (BitSet) selfLoops.clone();
    }
}
