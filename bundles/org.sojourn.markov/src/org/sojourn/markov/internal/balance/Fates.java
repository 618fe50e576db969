package org.sojourn.markov.internal.balance;

import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.sojourn.markov.internal.Rates;

/** For each component, the end that all paths from it share, where the graph alone decides that. */
final class Fates {
    /** The fate of a component from which there are several. */
    static final int UNDECIDED = -1;

    private final Rates rates;
    private final Components components;
    private final int[] fates;

    /**
     * @param fateOfClosed for each closed class, a number that is not negative
     * @param needed the open components that count as undecided whatever follows them
     */
    Fates(Rates rates, Components components, IntUnaryOperator fateOfClosed, IntPredicate needed) {
        this.rates = rates;
        this.components = components;
        fates = new int[components.count()];
        for (int c = 0; c < fates.length; c++) {
            fates[c] = components.isClosed(c) ? fateOfClosed.applyAsInt(c) : needed.test(c) ? UNDECIDED : commonFate(c);
        }
    }

    int of(int component) {
        return fates[component];
    }

    /** The fate that all exits of a component share. */
    private int commonFate(int c) {
        int common = UNDECIDED;
        for (int state : components.members(c)) {
            for (int k = rates.begin(state); k < rates.end(state); k++) {
                int next = components.of(rates.target(k));
                if (next != c) {
                    if (fates[next] == UNDECIDED || common != UNDECIDED && common != fates[next]) {
                        return UNDECIDED;
                    }
                    common = fates[next];
                }
            }
        }
        return common;
    }
}
