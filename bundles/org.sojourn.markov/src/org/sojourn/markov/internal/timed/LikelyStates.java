package org.sojourn.markov.internal.timed;

import java.util.BitSet;
import org.sojourn.markov.internal.Rates;
import org.sojourn.markov.internal.StateHeap;

/** Ranks the states by the probability of the likeliest path of jumps that leads to them, by Dijkstra's method. */
final class LikelyStates {
    private final Rates rates;
    /** For each state that has been seen, 1 − log of that probability; 0 for the others. */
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
                for (int k = rates.begin(state); k < rates.end(state); k++) {
                    int target = rates.target(k);
                    if (rates.begin(target) == rates.end(target)) {
                        // Absorbing states cost nothing to keep, and are often what the question is about.
                        chosen.set(target);
                    } else if (!chosen.get(target)) {
                        offer(target, distance[state] - Math.log(rates.rate(k) / exit));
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
