package org.sojourn.markov.internal.balance;

import java.util.Arrays;
import java.util.List;
import org.sojourn.markov.internal.Rates;

/** A partition of the states into small groups that exchange much probability among themselves. */
public final class Aggregates {
    /** A flow is strong if it is at least this share of a state's strongest. */
    private static final double STRONG = 0.5;

    /** For each state, its group. */
    public final int[] group;

    public int count;

    private final Rates incoming;
    private final Rates outgoing;
    private final double[] x;
    /** The flow to and from each neighbour of the state at hand. */
    private final double[] exchange;

    /** Pairs the states, the busiest first. One whose strong neighbours are all taken joins its strongest. */
    public Aggregates(Rates incoming, double[] stays, double[] x) {
        int n = x.length;
        this.x = x;
        this.incoming = incoming;
        outgoing = incoming.transposed();
        exchange = new double[n];
        group = new int[n];
        Arrays.fill(group, -1);
        long[] byFlow = new long[n];
        for (int s = 0; s < n; s++) {
            // The bits of a positive double rise with it.
            byFlow[s] = Double.doubleToLongBits(x[s] / stays[s]) >> Integer.SIZE << Integer.SIZE | s;
        }
        Arrays.sort(byFlow);
        for (int i = n - 1; i >= 0; i--) {
            if (group[(int) byFlow[i]] < 0) {
                place((int) byFlow[i]);
            }
        }
        renumber();
    }

    private void place(int state) {
        for (int k = incoming.begin(state); k < incoming.end(state); k++) {
            exchange[incoming.target(k)] += x[incoming.target(k)] * incoming.rate(k);
        }
        for (int k = outgoing.begin(state); k < outgoing.end(state); k++) {
            exchange[outgoing.target(k)] += x[state] * outgoing.rate(k);
        }
        int strongest = state;
        int free = state;
        for (Rates side : List.of(incoming, outgoing)) {
            for (int k = side.begin(state); k < side.end(state); k++) {
                int other = side.target(k);
                strongest = exchange[other] >= exchange[strongest] ? other : strongest;
                free = group[other] < 0 && exchange[other] >= exchange[free] ? other : free;
            }
        }
        if (exchange[free] >= STRONG * exchange[strongest]) {
            group[free] = count;
            group[state] = count++;
        } else {
            group[state] = group[strongest];
        }
        for (Rates side : List.of(incoming, outgoing)) {
            for (int k = side.begin(state); k < side.end(state); k++) {
                exchange[side.target(k)] = 0;
            }
        }
    }

    /** Numbers the groups in the order of their first states, which suits the sweeps as the states' own order does. */
    private void renumber() {
        int[] number = new int[count];
        Arrays.fill(number, -1);
        for (int s = 0, next = 0; s < group.length; s++) {
            if (number[group[s]] < 0) {
                number[group[s]] = next++;
            }
            group[s] = number[group[s]];
        }
    }
}
