package org.sojourn.markov.internal.timed;

import java.util.BitSet;
import org.sojourn.markov.internal.Rates;
import org.sojourn.markov.internal.StateHeap;

/**
 * Ranks the states by the likeliest path of jumps that leads to them, by Dijkstra's method. A jump's length is mainly
 * the logarithm of how much rarer it is than the likeliest one beside it. A choice among equals counts for little,
 * since a chain that has time to wander takes each of them.
 */
final class LikelyStates {
    private static final double CHOICE = 0.1;

    private final Rates rates;
    /** For each state that has been seen, 1 plus the length of that path; 0 for the others. */
    private final float[] distance;

    private final StateHeap frontier = new StateHeap();
    private final BitSet chosen = new BitSet();
    private int count;

    LikelyStates(Rates rates, double[] initial) {
        this.rates = rates;
        distance = new float[rates.size()];
        for (int s = 0; s < initial.length; s++) {
            if (initial[s] > 0) {
                offer(s, 1 - Math.log(initial[s]));
            }
        }
    }

    private void offer(int state, double through) {
        if (distance[state] == 0 || (float) through < distance[state]) {
            distance[state] = (float) through;
            frontier.add(through, state);
        }
    }

    /** The likeliest states, so many of which can be left. Ask for rising numbers: the set is the same object. */
    BitSet likeliest(int wanted) {
        while (count < wanted && !frontier.isEmpty()) {
            int state = frontier.poll();
            if (!chosen.get(state)) {
                chosen.set(state);
                count += rates.begin(state) < rates.end(state) ? 1 : 0;
                double exit = rates.exit(state);
                double fastest = 0;
                for (int k = rates.begin(state); k < rates.end(state); k++) {
                    fastest = Math.max(fastest, rates.rate(k));
                }
                double toll = distance[state] + CHOICE * Math.log(exit / fastest) + Math.log(fastest);
                for (int k = rates.begin(state); k < rates.end(state); k++) {
                    int target = rates.target(k);
                    if (rates.begin(target) == rates.end(target)) {
                        // Absorbing states cost nothing to keep, and are often what the question is about.
                        chosen.set(target);
                    } else if (!chosen.get(target)) {
                        offer(target, toll - Math.log(rates.rate(k)));
                    }
                }
            }
        }
        return chosen;
    }

    /** Whether all states that can be reached have been chosen. */
    boolean isExhausted() {
        return frontier.isEmpty();
    }
}
