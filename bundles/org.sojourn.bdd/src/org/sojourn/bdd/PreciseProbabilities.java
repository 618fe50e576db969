package org.sojourn.bdd;

import java.util.Map;
import java.util.TreeMap;
import org.sojourn.stochastic.Chance;

/** The probability of each edge of a diagram as the sum of two doubles, so that differences keep their digits. */
final class PreciseProbabilities {
    /** Of 32 digits, a difference below this share has fewer than 10 left. */
    private static final double CANCELLED = 1e-21;

    /** The rounding of a term below this cannot show in the first 8 digits of 1e-30. */
    private static final double HARMLESS = 1e-9;

    private static final int MOST_EXPANSIONS = 1_000_000;

    private final int[] nodes;
    private final Chance[] variables;

    /** The leading and the trailing part for each edge in turn. */
    private final double[] parts;

    private int expansions;

    PreciseProbabilities(int[] nodes, int size, Chance[] variables) {
        this.nodes = nodes;
        this.variables = variables;
        parts = new double[4 * size];
        parts[2 * BddBuilder.TRUE] = 1;
        for (int n = 1; n < size; n++) {
            Chance chance = variables[nodes[3 * n]];
            boolean rare = chance.value() <= chance.complement();
            double share = rare ? chance.value() : chance.complement();
            int likely = nodes[3 * n + (rare ? 1 : 2)];
            int unlikely = nodes[3 * n + (rare ? 2 : 1)];
            blend(2 * n, likely, unlikely, share);
            blend(2 * n + 1, likely ^ 1, unlikely ^ 1, share);
        }
    }

    double of(int edge) {
        return parts[2 * edge];
    }

    /** weight · (P(f) − P(g)). */
    double difference(int f, int g, double weight) {
        return isLost(f, g, weight) ? expanded(f, g, weight) : weight * subtract(f, g);
    }

    /** P(to) = P(from) + share · (P(other) − P(from)), with the errors of each sum and product carried along. */
    private void blend(int to, int from, int other, double share) {
        double base = parts[2 * from];
        double gap = parts[2 * other] - base;
        double gapRest = sumError(parts[2 * other], -base, gap) + (parts[2 * other + 1] - parts[2 * from + 1]);
        double step = share * gap;
        double stepRest = Math.fma(share, gap, -step) + share * gapRest;
        double sum = base + step;
        double rest = sumError(base, step, sum) + stepRest + parts[2 * from + 1];
        parts[2 * to] = sum + rest;
        parts[2 * to + 1] = rest - (parts[2 * to] - sum);
    }

    private static double sumError(double a, double b, double sum) {
        double fromB = sum - a;
        return (a - (sum - fromB)) + (b - fromB);
    }

    /** From the probabilities or from their complements, whichever are smaller. */
    private double subtract(int f, int g) {
        boolean direct = of(f) + of(g) <= 1;
        int a = direct ? f : g ^ 1;
        int b = direct ? g : f ^ 1;
        return (parts[2 * a] - parts[2 * b]) + (parts[2 * a + 1] - parts[2 * b + 1]);
    }

    private boolean isLost(int f, int g, double weight) {
        double size = Math.min(of(f), of(f ^ 1));
        return f != g
                && weight * size > HARMLESS
                && Math.abs(subtract(f, g)) < CANCELLED * size
                && expansions < MOST_EXPANSIONS;
    }

    /** Follows both functions down together until they are the same, which adds nothing, or differ enough. */
    private double expanded(int f, int g, double weight) {
        TreeMap<Long, Double> open = new TreeMap<>(Map.of((long) f << 32 | g, weight));
        double sum = 0;
        while (!open.isEmpty()) {
            Map.Entry<Long, Double> pair = open.pollLastEntry();
            int a = (int) (pair.getKey() >> 32);
            int b = pair.getKey().intValue();
            if (isLost(a, b, pair.getValue())) {
                expansions++;
                int variable = Math.min(nodes[3 * (a >> 1)], nodes[3 * (b >> 1)]);
                for (int side = 1; side <= 2; side++) {
                    double p = side == 1 ? variables[variable].complement() : variables[variable].value();
                    long key = (long) child(a, variable, side) << 32 | child(b, variable, side);
                    open.merge(key, p * pair.getValue(), Double::sum);
                }
            } else {
                sum += pair.getValue() * subtract(a, b);
            }
        }
        return sum;
    }

    private int child(int edge, int variable, int side) {
        return nodes[3 * (edge >> 1)] == variable ? nodes[3 * (edge >> 1) + side] ^ edge & 1 : edge;
    }
}
