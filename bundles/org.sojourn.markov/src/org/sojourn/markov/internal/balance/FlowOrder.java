package org.sojourn.markov.internal.balance;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.sojourn.markov.internal.Rates;
import org.sojourn.markov.internal.SlicedMatrix;

/**
 * An order of the states in which likely jumps lead forward, so that one Gauss–Seidel sweep carries probability along
 * whole paths. The order in which a generator found the states often is one. Otherwise they go by falling number of
 * likely jumps to where a random walk ends. Close neighbours in either order hardly depend on each other, so they are sorted to
 * suit {@link SlicedMatrix}.
 */
final class FlowOrder {
    /** A jump is likely if it has at least this probability. */
    private static final double LIKELY = 0.05;
    /** The states' own order is kept if this share of the jumps leads forward in it. */
    private static final double GOOD_SHARE = 0.6;

    private static final int SAMPLE = 4000;
    private static final long SEED = 1;

    private static final int STRETCH = 512;

    /** The states in this order, and the place of each state in it. */
    final int[] order;

    final int[] place;

    private final Rates incoming;
    private final double[] exits;
    private final boolean[] seen;
    /** The order is filled from its end down to here. */
    private int first;

    /**
     * A state that is typical of the long run, with a jump backward in this order. A sweep replaces a state's
     * probability before the later states read it, so probability that starts in any other state would be lost.
     */
    final int home;

    FlowOrder(Rates rates, Rates incoming, double[] exits) {
        this.incoming = incoming;
        this.exits = exits;
        int n = exits.length;
        order = new int[n];
        seen = new boolean[n];
        SplittableRandom random = new SplittableRandom(SEED);
        int state = 0;
        for (int i = 0; i < SAMPLE; i++) {
            state = jump(rates, state, random);
        }
        if (forwardShare(rates, random) >= GOOD_SHARE) {
            Arrays.setAll(order, s -> s);
            sortByLength(0, n);
        } else {
            orderByDistance(state);
        }
        place = new int[n];
        for (int i = 0; i < n; i++) {
            place[order[i]] = i;
        }
        for (int next = jump(rates, state, random); place[next] > place[state]; next = jump(rates, state, random)) {
            state = next;
        }
        home = state;
    }

    /** The mean probability of a jump to a state of a higher number, over a sample of the states. */
    private double forwardShare(Rates rates, SplittableRandom random) {
        double sum = 0;
        for (int i = 0; i < SAMPLE; i++) {
            int state = random.nextInt(exits.length);
            for (int k = rates.begin(state); k < rates.end(state); k++) {
                sum += rates.target(k) > state ? rates.rate(k) / exits[state] : 0;
            }
        }
        return sum / SAMPLE;
    }

    /** Searches breadth first against the likely jumps, and against the others only where those lead no further. */
    private void orderByDistance(int centre) {
        first = order.length;
        add(centre);
        for (int likelyDone = order.length, allDone = order.length; first > 0; ) {
            int level = first;
            if (level < likelyDone) {
                addSources(level, likelyDone, LIKELY);
                likelyDone = level;
            } else {
                addSources(level, allDone, 0);
                allDone = level;
            }
            sortByLength(first, level);
        }
    }

    private void sortByLength(int from, int to) {
        for (int i = from; i < to - SlicedMatrix.SLICE; i += STRETCH) {
            SlicedMatrix.sortByLength(incoming, order, i, Math.min(to, i + STRETCH));
        }
    }

    private void add(int state) {
        seen[state] = true;
        order[--first] = state;
    }

    private void addSources(int from, int to, double leastProbability) {
        for (int i = to - 1; i >= from; i--) {
            for (int k = incoming.begin(order[i]), end = incoming.end(order[i]); k < end; k++) {
                int source = incoming.target(k);
                if (!seen[source] && incoming.rate(k) >= leastProbability * exits[source]) {
                    add(source);
                }
            }
        }
    }

    private int jump(Rates rates, int state, SplittableRandom random) {
        int k = rates.begin(state);
        double rest = random.nextDouble() * exits[state] - rates.rate(k);
        while (rest > 0 && k + 1 < rates.end(state)) {
            rest -= rates.rate(++k);
        }
        return rates.target(k);
    }
}
