package org.sojourn.bdd;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.sojourn.stochastic.Chance;

/** Takes out of a diagram the questions that matter least to its probability, so that it errs only upwards. */
final class Coarsening {
    private static final int KEEP = -1;

    private final BddBuilder builder;
    private final NodeTable table;

    /** For each edge of the table, its place in {@link #edges}; 0 for all but those of the function at hand. */
    private int[] places = new int[0];

    private int[] edges = new int[64];
    private int count;

    Coarsening(BddBuilder builder, NodeTable table) {
        this.builder = builder;
        this.table = table;
    }

    /** The edges that the last call visited. */
    int count() {
        return count;
    }

    int above(int f, Chance[] variables, IntUnaryOperator trend, double tolerance) {
        try {
            collect(f);
            int[] replaced = decide(variables, trend, tolerance);
            int[] results = new int[count];
            results[1] = BddBuilder.TRUE;
            for (int i = 2; i < count; i++) {
                results[i] = replaced[i] == KEEP
                        ? builder.node(table.variable(edges[i]), results[low(i)], results[high(i)])
                        : results[replaced[i]];
            }
            return results[places[f]];
        } finally {
            for (int i = 2; i < count; i++) {
                places[edges[i]] = 0;
            }
        }
    }

    private void collect(int f) {
        if (places.length < 2 * table.size()) {
            places = new int[3 * table.size()];
        }
        edges[1] = BddBuilder.TRUE;
        count = 2;
        add(f);
        for (int i = 2; i < count; i++) {
            add(table.low(edges[i]) ^ edges[i] & 1);
            add(table.high(edges[i]) ^ edges[i] & 1);
        }
        Arrays.sort(edges, 0, count);
        for (int i = 0; i < count; i++) {
            places[edges[i]] = i;
        }
    }

    private void add(int edge) {
        if (edge > BddBuilder.TRUE && places[edge] == 0) {
            edges = count == edges.length ? Arrays.copyOf(edges, 2 * count) : edges;
            edges[count++] = edge;
            places[edge] = 1;
        }
    }

    /** From the top down, since a node that is passed by sends all who reach it to one side. */
    private int[] decide(Chance[] variables, IntUnaryOperator trend, double tolerance) {
        double[] yes = new double[count];
        double[] no = new double[count];
        yes[1] = 1;
        no[0] = 1;
        for (int i = 2; i < count; i++) {
            Chance chance = variables[table.variable(edges[i])];
            yes[i] = chance.value() * yes[high(i)] + chance.complement() * yes[low(i)];
            no[i] = chance.value() * no[high(i)] + chance.complement() * no[low(i)];
        }
        double[] reach = new double[count];
        int[] replaced = new int[count];
        reach[count - 1] = 1;
        for (int i = count - 1; i >= 2; i--) {
            int variable = table.variable(edges[i]);
            int rises = trend.applyAsInt(variable);
            int greater = rises > 0 ? high(i) : rises < 0 ? low(i) : 1;
            double gain = yes[i] < no[i] ? yes[greater] - yes[i] : no[i] - no[greater];
            if (reach[i] * Math.abs(gain) <= tolerance) {
                replaced[i] = greater;
                reach[greater] += reach[i];
            } else {
                replaced[i] = KEEP;
                reach[high(i)] += reach[i] * variables[variable].value();
                reach[low(i)] += reach[i] * variables[variable].complement();
            }
        }
        return replaced;
    }

    private int low(int place) {
        return places[table.low(edges[place]) ^ edges[place] & 1];
    }

    private int high(int place) {
        return places[table.high(edges[place]) ^ edges[place] & 1];
    }
}
