package org.sojourn.markov.internal.balance;

import java.util.Arrays;
import org.sojourn.markov.internal.Rates;

/**
 * A quick proof that all states lead to state 0, and that it leads to all. For states in the order in which they were
 * found it mostly succeeds, at a fraction of the cost of finding {@link Components}.
 */
final class Irreducibility {
    private final Rates rates;
    /** Whether a state is known to lead to state 0. */
    private final boolean[] returns;
    /** For each state, the start of the last search that came by. */
    private final int[] visitor;

    private int[] path = new int[64];
    /** The transitions that searches may still look at. */
    private long allowance;

    private Irreducibility(Rates rates) {
        this.rates = rates;
        returns = new boolean[rates.size()];
        returns[0] = true;
        visitor = new int[rates.size()];
        allowance = 2L * rates.entries();
    }

    static boolean isPlain(Rates rates) {
        return rates.isInOrderOfDiscovery() && new Irreducibility(rates).allReturn();
    }

    private boolean allReturn() {
        // Nearly every state has a jump to a later one.
        for (int s = returns.length - 1; s > 0; s--) {
            if (!returns[s] && !search(s)) {
                return false;
            }
        }
        return true;
    }

    /** Goes depth first, always to the lowest number, until it meets a state that returns. So does the path, then. */
    private boolean search(int root) {
        int depth = 0;
        path[0] = root;
        while (depth >= 0 && allowance > 0) {
            visitor[path[depth]] = root;
            int next = next(path[depth], root);
            if (next == Integer.MAX_VALUE) {
                depth--;
            } else if (returns[next]) {
                while (depth >= 0) {
                    returns[path[depth--]] = true;
                }
                return true;
            } else {
                path = ++depth < path.length ? path : Arrays.copyOf(path, 2 * depth);
                path[depth] = next;
            }
        }
        return false;
    }

    /** A target that returns, or else the lowest that this search has not seen. */
    private int next(int state, int root) {
        int lowest = Integer.MAX_VALUE;
        for (int k = rates.begin(state), end = rates.end(state); k < end; k++) {
            int target = rates.target(k);
            if (returns[target]) {
                return target;
            }
            lowest = visitor[target] == root ? lowest : Math.min(lowest, target);
        }
        allowance -= rates.length(state) + 1;
        return lowest;
    }
}
