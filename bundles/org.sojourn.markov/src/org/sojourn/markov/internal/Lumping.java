package org.sojourn.markov.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sojourn.core.Progress;

/**
 * A smaller chain whose states are blocks of states that a question cannot tell apart: they have the same weights, and
 * the same total rate into each other block. Sums with those weights are then the same in both chains, at all times.
 * {@link Refinement} proposes the blocks, and their rates are then compared one by one.
 */
public final class Lumping {
    /** With more blocks than this share of the states, it does not pay. */
    private static final double WORTHWHILE = 0.6;

    private static final int SAMPLE = 800;
    private static final int SEQUEL = 1000;
    private static final double DOMINANT = 0.9;
    private static final double PROMISING = 0.7;

    private final Rates whole;
    private final int[] block;
    /** The first state of each block. */
    private final int[] leaders;

    /** Numbers the blocks anew, in the order of their first states. */
    private Lumping(Rates whole, int[] block) {
        this.whole = whole;
        this.block = block;
        int[] number = new int[block.length];
        int[] first = new int[block.length];
        int count = 0;
        for (int s = 0; s < block.length; s++) {
            if (number[block[s]] == 0) {
                first[count] = s;
                number[block[s]] = ++count;
            }
            block[s] = number[block[s]] - 1;
        }
        leaders = Arrays.copyOf(first, count);
    }

    /** The coarsest such blocks, or nothing if they are too many, or not found within the budget. */
    public static Optional<Lumping> of(Rates rates, List<double[]> weights, Budget budget) {
        return Refinement.blocks(rates, weights, WORTHWHILE, budget)
                .map(blocks -> new Lumping(rates, blocks))
                .filter(lumping -> lumping.holds(weights));
    }

    /** A quick guess whether {@link #of} would succeed, from the states that are a few jumps from state 0. */
    public static boolean isPromising(Rates rates, List<double[]> weights, Progress progress) {
        Map<Integer, Integer> place = new HashMap<>(Map.of(0, 0));
        List<Integer> near = new ArrayList<>(List.of(0));
        for (int from = 0, to = 1; from < to && to < SAMPLE; from = to, to = near.size()) {
            for (int state : List.copyOf(near.subList(from, to))) {
                for (int k = rates.begin(state); k < rates.end(state); k++) {
                    addWithSequel(rates, rates.target(k), near, place);
                }
            }
        }
        RatesBuilder rows = new RatesBuilder();
        for (int state : near) {
            for (int k = rates.begin(state); k < rates.end(state); k++) {
                rows.add(place.getOrDefault(rates.target(k), near.size()), rates.rate(k));
            }
            rows.endRow();
        }
        rows.endRow();
        int[] states = near.stream().mapToInt(Integer::intValue).toArray();
        List<double[]> parts = new ArrayList<>(List.of(new double[states.length + 1]));
        parts.getFirst()[states.length] = 1;
        weights.forEach(vector -> parts.add(Dense.gather(vector, states, states.length + 1)));
        return Refinement.blocks(rows.build(), parts, PROMISING, new Budget(1, progress))
                .isPresent();
    }

    /** A nearly certain jump comes for free, so that a long passage is seen to its end. */
    private static void addWithSequel(Rates rates, int first, List<Integer> near, Map<Integer, Integer> place) {
        int state = first;
        for (int i = 0; i < SEQUEL && place.putIfAbsent(state, near.size()) == null; i++) {
            near.add(state);
            if (rates.length(state) > 0 && rates.rate(rates.likeliest(state)) > DOMINANT * rates.exit(state)) {
                state = rates.target(rates.likeliest(state));
            }
        }
    }

    private boolean holds(List<double[]> weights) {
        double[] own = new double[leaders.length];
        double[] other = new double[leaders.length];
        for (int s = 0; s < block.length; s++) {
            int leader = leaders[block[s]];
            for (double[] vector : weights) {
                if (vector[s] != vector[leader]) {
                    return false;
                }
            }
            if (leader != s) {
                addRow(s, own);
                addRow(leader, other);
                if (!agree(s, own, other) || !agree(leader, own, other)) {
                    return false;
                }
            }
        }
        return true;
    }

    private void addRow(int state, double[] totals) {
        for (int k = whole.begin(state), end = whole.end(state); k < end; k++) {
            totals[block[whole.target(k)]] += whole.rate(k);
        }
    }

    /** Compares the totals, up to their rounding, in the blocks that a state leads to, and clears them. */
    private boolean agree(int state, double[] own, double[] other) {
        double tolerance = 2 * Precision.ROUNDING * (whole.length(state) + 2);
        for (int k = whole.begin(state), end = whole.end(state); k < end; k++) {
            int b = block[whole.target(k)];
            if (b != block[state] && Math.abs(own[b] - other[b]) > tolerance * own[b]) {
                return false;
            }
            own[b] = 0;
            other[b] = 0;
        }
        return true;
    }

    /** The chain of the blocks. */
    public Rates rates() {
        RatesBuilder rows = new RatesBuilder(
                leaders.length, Arrays.stream(leaders).map(whole::length).sum());
        for (int leader : leaders) {
            for (int k = whole.begin(leader), end = whole.end(leader); k < end; k++) {
                rows.add(block[whole.target(k)], whole.rate(k));
            }
            rows.endRow();
        }
        return rows.build();
    }

    /** The first state of each block, in a vector that must not be changed. */
    public int[] leaders() {
        return leaders;
    }

    public int block(int state) {
        return block[state];
    }

    /** The probability of each block. */
    public double[] totals(double[] probabilities) {
        double[] totals = new double[leaders.length];
        for (int s = 0; s < block.length; s++) {
            totals[block[s]] += probabilities[s];
        }
        return totals;
    }

    /** A distribution with the same sums, in which each block's probability lies in its first state. */
    public double[] spread(double[] totals) {
        double[] probabilities = new double[block.length];
        for (int b = 0; b < leaders.length; b++) {
            probabilities[leaders[b]] = totals[b];
        }
        return probabilities;
    }
}
