package org.sojourn.bdd;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.Stream;

/**
 * Sets of variables, stored as a zero-suppressed diagram, so that billions can be counted and searched. It is immutable.
 *
 * @since 1.1
 */
public final class CutSets {
    static final int NONE = 0;
    static final int EMPTY_SET = 1;

    private record Chosen(int variable, Chosen before) {}

    /** The sets below an edge, after some choices; the best of them has the log weight {@code bound}. */
    private record Branch(int edge, Chosen chosen, double weight, double bound, long number)
            implements Comparable<Branch> {
        @Override
        public int compareTo(Branch other) {
            int byWeight = Double.compare(other.bound, bound);
            return byWeight != 0 ? byWeight : Long.compare(number, other.number);
        }
    }

    private final int[] nodes;
    private final int root;

    CutSets(int[] nodes, int root) {
        this.nodes = nodes;
        this.root = root;
    }

    /** How many sets there are; exact up to 2^53. */
    public double count() {
        double[] ones = new double[variables()];
        Arrays.fill(ones, 1);
        return sum(ones);
    }

    /** The sum over the sets of the product of their variables' weights. */
    public double sum(double[] weights) {
        double[] sums = new double[(root | 1) + 1];
        sums[EMPTY_SET] = 1;
        for (int edge = 2; edge <= root; edge += 2) {
            double weight = weights[variable(edge)];
            sums[edge] = sums[low(edge)] + (weight == 0 || sums[high(edge)] == 0 ? 0 : weight * sums[high(edge)]);
        }
        return sums[root];
    }

    /** Up to {@code limit} sets with the greatest products of weights, greatest first, each as rising variables. */
    public List<int[]> likeliest(double[] weights, int limit) {
        double[] logs = Arrays.stream(weights).map(Math::log).toArray();
        double[] best = new double[(root | 1) + 1];
        best[NONE] = Double.NEGATIVE_INFINITY;
        for (int edge = 2; edge <= root; edge += 2) {
            best[edge] = Math.max(best[low(edge)], logs[variable(edge)] + best[high(edge)]);
        }
        List<int[]> found = new ArrayList<>();
        PriorityQueue<Branch> open = new PriorityQueue<>();
        long number = 0;
        if (root != NONE) {
            open.add(new Branch(root, null, 0, best[root], number++));
        }
        while (found.size() < limit && !open.isEmpty()) {
            Branch at = open.poll();
            while (at.edge() != EMPTY_SET) {
                int low = low(at.edge());
                int high = high(at.edge());
                double weight = at.weight() + logs[variable(at.edge())];
                Chosen chosen = new Chosen(variable(at.edge()), at.chosen());
                Branch with = new Branch(high, chosen, weight, weight + best[high], number++);
                Branch lacking = new Branch(low, at.chosen(), at.weight(), at.weight() + best[low], number++);
                at = lacking.bound() > with.bound() ? lacking : with;
                if (low != NONE) {
                    open.add(at == with ? lacking : with);
                }
            }
            found.add(Stream.iterate(at.chosen(), chosen -> chosen != null, Chosen::before)
                    .mapToInt(Chosen::variable)
                    .sorted()
                    .toArray());
        }
        return found;
    }

    private int variables() {
        int count = 0;
        for (int edge = 2; edge <= root; edge += 2) {
            count = Math.max(count, variable(edge) + 1);
        }
        return count;
    }

    private int variable(int edge) {
        return nodes[3 * (edge >> 1)];
    }

    private int low(int edge) {
        return nodes[3 * (edge >> 1) + 1];
    }

    private int high(int edge) {
        return nodes[3 * (edge >> 1) + 2];
    }
}
