package org.sojourn.markov.internal.balance;

import org.sojourn.markov.internal.Rates;
import org.sojourn.markov.internal.StateHeap;

/**
 * A quick proof that all states lead to state 0, and that it leads to all. For states in the order in which they were
 * found it mostly succeeds, at a fraction of the cost of finding {@link Components}.
 *
 * <p>It is enough that each state leads to a later one or to state 0. Nearly all do so with one jump.
 */
final class Irreducibility {
    private final Rates rates;
    /** For each state, the start of the last search that came by. */
    private final int[] visitor;
    /** The transitions that searches may still look at. */
    private long allowance;

    private Irreducibility(Rates rates) {
        this.rates = rates;
        visitor = new int[rates.size()];
        allowance = rates.entries() / 4 + 100;
    }

    static boolean isPlain(Rates rates) {
        return rates.size() > 1 && rates.isInOrderOfDiscovery() && new Irreducibility(rates).allReturn();
    }

    private boolean allReturn() {
        for (int s = rates.size() - 1; s > 0; s--) {
            if (!jumpsBeyond(s, s) && !leadsBeyond(s)) {
                return false;
            }
        }
        return true;
    }

    /** Whether a state has a jump to state 0, or to one after the root. */
    private boolean jumpsBeyond(int state, int root) {
        for (int k = rates.begin(state), end = rates.end(state); k < end; k++) {
            if (rates.target(k) > root || rates.target(k) == 0) {
                return true;
            }
        }
        return false;
    }

    /** Searches the latest states first; but from the very last, which can only lead to state 0, the earliest. */
    private boolean leadsBeyond(int root) {
        int direction = root == rates.size() - 1 ? 1 : -1;
        StateHeap frontier = new StateHeap();
        frontier.add(0, root);
        visitor[root] = root;
        while (!frontier.isEmpty() && allowance > 0) {
            int state = frontier.poll();
            if (jumpsBeyond(state, root)) {
                return true;
            }
            for (int k = rates.begin(state); k < rates.end(state); k++) {
                if (visitor[rates.target(k)] != root) {
                    visitor[rates.target(k)] = root;
                    frontier.add(direction * rates.target(k), rates.target(k));
                }
            }
            allowance -= rates.length(state) + 1;
        }
        return false;
    }
}
