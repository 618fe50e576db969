package org.sojourn.bdd;

import java.util.Arrays;
import org.sojourn.stochastic.Chance;

/**
 * Sends the probability of reaching each edge down a diagram. A path either asks a variable or skips it, so the
 * probability given that variable is a sum over its nodes and over the edges that pass its level.
 */
final class ImportancePass {
    private final int[] nodes;
    private final int root;
    private final Chance[] variables;
    private final PreciseProbabilities probabilities;
    private final RangeSums skippedTrue;
    private final RangeSums skippedFalse;
    private final double[] reach;

    /** For each variable in turn: P and 1 − P given that it is true, the same given that it is false, and P1 − P0. */
    private final double[] asked;

    ImportancePass(int[] nodes, int root, Chance[] variables) {
        this.nodes = nodes;
        this.root = root;
        this.variables = variables;
        probabilities = new PreciseProbabilities(nodes, (root >> 1) + 1, variables);
        skippedTrue = new RangeSums(variables.length);
        skippedFalse = new RangeSums(variables.length);
        reach = new double[(root | 1) + 1];
        asked = new double[5 * variables.length];
    }

    Importance[] run() {
        follow(-1, root, 1);
        for (int edge = root; edge > BddBuilder.TRUE; edge--) {
            if (reach[edge] > 0) {
                visit(edge, reach[edge]);
            }
        }
        double[] yes = skippedTrue.totals();
        double[] no = skippedFalse.totals();
        Importance[] all = new Importance[variables.length];
        Arrays.setAll(
                all,
                v -> new Importance(
                        Chance.of(yes[v] + asked[5 * v], no[v] + asked[5 * v + 1]),
                        Chance.of(yes[v] + asked[5 * v + 2], no[v] + asked[5 * v + 3]),
                        asked[5 * v + 4]));
        return all;
    }

    private void visit(int edge, double weight) {
        int v = nodes[3 * (edge >> 1)];
        int low = nodes[3 * (edge >> 1) + 1] ^ edge & 1;
        int high = nodes[3 * (edge >> 1) + 2] ^ edge & 1;
        asked[5 * v] += weight * probabilities.of(high);
        asked[5 * v + 1] += weight * probabilities.of(high ^ 1);
        asked[5 * v + 2] += weight * probabilities.of(low);
        asked[5 * v + 3] += weight * probabilities.of(low ^ 1);
        asked[5 * v + 4] += probabilities.difference(high, low, weight);
        follow(v, high, weight * variables[v].value());
        follow(v, low, weight * variables[v].complement());
    }

    private void follow(int variable, int edge, double weight) {
        reach[edge] += weight;
        int last = Math.min(nodes[3 * (edge >> 1)], variables.length) - 1;
        skippedTrue.add(variable + 1, last, weight * probabilities.of(edge));
        skippedFalse.add(variable + 1, last, weight * probabilities.of(edge ^ 1));
    }
}
