package org.sojourn.markov.internal.balance;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.sojourn.markov.internal.Dense;
import org.sojourn.markov.internal.Rates;
import org.sojourn.markov.internal.SlicedMatrix;

/**
 * An order of the states in which likely jumps lead forward, so that one Gauss–Seidel sweep carries probability along
 * whole paths. The order in which a generator found the states often is one. Otherwise they go by falling number of
 * likely jumps to a state where those end up. Close neighbours in either order hardly depend on each other, so they are sorted to
 * suit {@link SlicedMatrix}.
 */
final class FlowOrder {
    /** A jump is likely if it has at least this probability. */
    static final double LIKELY = 0.05;
    /** The states' own order is promising if this share of the jumps leads forward in it. */
    private static final double GOOD_SHARE = 0.68;

    private static final double REVERSIBLE = 0.3;

    private static final int SAMPLE = 4000;
    private static final long SEED = 1;

    private static final int STRETCH = 512;

    /** The states in this order, and the place of each state in it. */
    final int[] order;

    final int[] place;

    /** Whether it has been shown that likely jumps alone lead from every state to one and the same. */
    boolean trapless;

    /** Whether a good part of the jumps backward in this order can be undone by one jump. */
    final boolean reversible;

    private final SlicedMatrix.Rows rows;
    /** Null in the states' own order, as are the exit rates. */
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

    FlowOrder(Rates rates, SlicedMatrix.Rows rows, boolean ownOrder) {
        this.rows = rows;
        incoming = ownOrder ? null : rates.transposed();
        exits = ownOrder ? null : rates.exits();
        int n = rates.size();
        order = new int[n];
        seen = new boolean[n];
        SplittableRandom random = new SplittableRandom(SEED);
        int state = rates.walk(0, SAMPLE, random);
        if (ownOrder) {
            Arrays.setAll(order, s -> s);
            sortByLength(0, n);
        } else {
            orderByDistance(rates.followLikeliest(state, SAMPLE));
        }
        place = Dense.inverse(order);
        for (int next = rates.jump(state, random.nextDouble());
                place[next] > place[state];
                next = rates.jump(state, random.nextDouble())) {
            state = next;
        }
        home = state;
        reversible = isReversible(rates, random);
    }

    private boolean isReversible(Rates rates, SplittableRandom random) {
        int backward = 0;
        int undone = 0;
        for (int i = 0, state = home; i < SAMPLE / 4; i++) {
            int next = rates.jump(state, random.nextDouble());
            if (place[next] < place[state]) {
                backward++;
                for (int k = rates.begin(next); k < rates.end(next); k++) {
                    undone += rates.target(k) == state ? 1 : 0;
                }
            }
            state = next;
        }
        return undone >= REVERSIBLE * backward;
    }

    /** Whether most jumps lead to a state of a higher number, judged by a sample of the states. */
    static boolean isOwnOrderPromising(Rates rates) {
        SplittableRandom random = new SplittableRandom(SEED);
        double sum = 0;
        for (int i = 0; i < SAMPLE; i++) {
            int state = random.nextInt(rates.size());
            double forward = 0;
            for (int k = rates.begin(state); k < rates.end(state); k++) {
                forward += rates.target(k) > state ? rates.rate(k) : 0;
            }
            sum += forward / rates.exit(state);
        }
        return sum >= GOOD_SHARE * SAMPLE;
    }

    /** Searches breadth first against the likely jumps, and against the others only where those lead no further. */
    private void orderByDistance(int centre) {
        trapless = true;
        first = order.length;
        add(centre);
        for (int likelyDone = order.length, allDone = order.length; first > 0; ) {
            int level = first;
            if (level < likelyDone) {
                addSources(level, likelyDone, LIKELY);
                likelyDone = level;
            } else {
                trapless = false;
                addSources(level, allDone, 0);
                allDone = level;
            }
            sortByLength(first, level);
        }
    }

    private void sortByLength(int from, int to) {
        for (int i = from; i < to - SlicedMatrix.SLICE; i += STRETCH) {
            SlicedMatrix.sortByLength(rows, order, i, Math.min(to, i + STRETCH));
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
}
