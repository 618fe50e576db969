package org.sojourn.model.prism.internal.explore;

import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.sojourn.model.prism.internal.check.Term;

/** A function of a few variables that remembers its values. */
final class TabledTerm {
    private final ToDoubleFunction<State> function;
    private final Memo memo;

    TabledTerm(Term term, StatePacking packing) {
        this(term::value, List.of(term), packing);
    }

    /** A function that reads no more of a state than the terms do. */
    TabledTerm(ToDoubleFunction<State> function, List<Term> read, StatePacking packing) {
        this.function = function;
        BitSet variables = new BitSet();
        boolean decided = true;
        for (Term term : read) {
            variables.or(term.variables());
            decided &= term.dependsOnVariablesOnly();
        }
        memo = new Memo(variables, decided, packing, 1);
    }

    double value(State state) {
        int at = memo.find(state.words);
        return at == Memo.UNKNOWN ? workOut(state) : Double.longBitsToDouble(memo.get(at));
    }

    boolean holds(State state) {
        return value(state) != 0;
    }

    private double workOut(State state) {
        double value = function.applyAsDouble(state);
        memo.set(memo.claim(state.words), Double.doubleToRawLongBits(value));
        return value;
    }
}
