package org.sojourn.model.prism.internal.evaluate;

import java.util.BitSet;
import java.util.function.IntFunction;
import org.sojourn.model.prism.internal.check.Bounds;

/** The states in which a condition holds: for sure, at the best guess, and perhaps. */
record Members(BitSet surely, BitSet likely, BitSet possibly) {
    static Members exactly(BitSet states) {
        return new Members(states, states, states);
    }

    static Members of(int states, IntFunction<Bounds> truths) {
        Members members = new Members(new BitSet(), new BitSet(), new BitSet());
        for (int s = 0; s < states; s++) {
            Bounds truth = truths.apply(s);
            members.surely.set(s, truth.low() > 0);
            members.likely.set(s, truth.value() != 0);
            members.possibly.set(s, truth.high() != 0);
        }
        return members.surely.equals(members.possibly) ? exactly(members.surely) : members;
    }

    Bounds at(int state) {
        return new Bounds(likely.get(state) ? 1 : 0, surely.get(state) ? 1 : 0, possibly.get(state) ? 1 : 0);
    }

    boolean isDecided() {
        return surely == possibly;
    }

    BitSet undecided() {
        BitSet states = (BitSet) possibly.clone();
        states.andNot(surely);
        return states;
    }
}
