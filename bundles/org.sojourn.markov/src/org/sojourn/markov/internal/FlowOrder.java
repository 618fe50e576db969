package org.sojourn.markov.internal;

import java.util.BitSet;

/**
 * An order of the states in which the likely jumps lead forward, so that one Gauss–Seidel sweep carries probability
 * along whole paths: the reverse postorder of a depth-first search that follows only those jumps.
 *
 * @param order the states in that order
 * @param place the place of each state
 */
public record FlowOrder(int[] order, int[] place) {
    /** A jump is likely if its rate is at least this share of the largest in its row. */
    private static final double LIKELY = 0.2;

    public static FlowOrder of(Rates rates) {
        int n = rates.size();
        int[] order = new int[n];
        int[] place = new int[n];
        // The path grows from the front of the order while finished states fill it from the back.
        int[] nextEntry = place;
        BitSet seen = new BitSet(n);
        int unfinished = n;
        for (int root = 0; root < n; root = seen.nextClearBit(root)) {
            int depth = 0;
            order[0] = root;
            seen.set(root);
            nextEntry[root] = rates.begin(root);
            while (depth >= 0) {
                int state = order[depth];
                int k = nextLikely(rates, state, nextEntry[state], seen);
                if (k < 0) {
                    depth--;
                    order[--unfinished] = state;
                } else {
                    nextEntry[state] = k + 1;
                    order[++depth] = rates.target(k);
                    seen.set(rates.target(k));
                    nextEntry[rates.target(k)] = rates.begin(rates.target(k));
                }
            }
        }
        for (int i = 0; i < n; i++) {
            place[order[i]] = i;
        }
        return new FlowOrder(order, place);
    }

    private static int nextLikely(Rates rates, int state, int from, BitSet seen) {
        double largest = 0;
        for (int k = rates.begin(state); k < rates.end(state); k++) {
            largest = Math.max(largest, rates.rate(k));
        }
        for (int k = from; k < rates.end(state); k++) {
            if (rates.rate(k) >= LIKELY * largest && !seen.get(rates.target(k))) {
                return k;
            }
        }
        return -1;
    }
}
