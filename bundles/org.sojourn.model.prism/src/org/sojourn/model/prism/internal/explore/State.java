package org.sojourn.model.prism.internal.explore;

import java.util.StringJoiner;
import org.sojourn.model.prism.internal.check.Valuation;
import org.sojourn.model.prism.internal.check.Variable;

/** One packed state at a time, for terms to read. */
final class State implements Valuation {
    final long[] words;
    private final StatePacking packing;
    private boolean deadlock;

    /** Starts as the initial state. */
    State(StatePacking packing) {
        this.packing = packing;
        this.words = new long[packing.words()];
        for (Variable variable : packing.variables()) {
            packing.write(variable.index(), variable.initial(), words, 0);
        }
    }

    @Override
    public int value(int variable) {
        return packing.read(variable, words);
    }

    @Override
    public boolean isDeadlock() {
        return deadlock;
    }

    void load(long[] states, int offset) {
        words[0] = states[offset];
        for (int w = 1; w < words.length; w++) {
            words[w] = states[offset + w];
        }
    }

    void setDeadlock(boolean value) {
        deadlock = value;
    }

    /** Such as {@code x=1, up=true}. */
    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ");
        for (Variable variable : packing.variables()) {
            text.add(variable.name() + "=" + variable.text(value(variable.index())));
        }
        return text.toString();
    }
}
