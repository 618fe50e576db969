package org.sojourn.model.faulttree.internal.logic;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.sojourn.bdd.Bdd;
import org.sojourn.bdd.BddBuilder;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;
import org.sojourn.model.faulttree.internal.tree.Walks;
import org.sojourn.stochastic.Chance;

/**
 * A diagram that is true wherever a literal of a module is, and seldom elsewhere. It is built as the exact one would be,
 * but coarsened after every operation.
 *
 * @param levels the variable of each leaf
 * @param steps the work that it took
 */
record Envelope(int[] levels, Bdd diagram, long steps) {
    private static final int TIDY = 1 << 21;

    Chance probability(Chance[] leaves) {
        return diagram.probability(byLevel(levels, leaves));
    }

    /**
     * @param leaves the probabilities at which it should be close
     * @param tolerances for each gate, the probability that taking out one node may add
     * @return empty if that takes more steps or nodes
     */
    static Optional<Envelope> of(
            Subformula module,
            int literal,
            int[] levels,
            Chance[] leaves,
            double[] tolerances,
            long steps,
            int maxNodes,
            Progress progress) {
        BddBuilder[] own = new BddBuilder[1];
        own[0] = new BddBuilder(maxNodes, Progress.silent(() -> own[0].steps() > steps || progress.isCancelled()));
        try {
            int function = new Building(module, levels, byLevel(levels, leaves), tolerances, own[0]).above(literal);
            return Optional.of(new Envelope(levels, own[0].build(function), own[0].steps()));
        } catch (CancellationException | LimitException stopped) {
            progress.check();
            return Optional.empty();
        }
    }

    private static Chance[] byLevel(int[] levels, Chance[] leaves) {
        Chance[] variables = new Chance[levels.length];
        IntStream.range(0, levels.length).forEach(leaf -> variables[levels[leaf]] = leaves[leaf]);
        return variables;
    }

    private record Building(
            Subformula module, int[] levels, Chance[] variables, double[] tolerances, BddBuilder builder) {
        int above(int goal) {
            int[] trends = module.trends();
            int[] trendsByLevel = new int[levels.length];
            IntStream.range(0, levels.length).forEach(leaf -> trendsByLevel[levels[leaf]] = trends[leaf]);
            int[] lastUses = module.lastUses();
            int[] above = new int[2 * module.size()];
            int kept = 0;
            for (int literal : Walks.reach(module::literalsBelow, goal).stream().toArray()) {
                int gate = literal >> 1;
                int sign = literal % 2 == 0 ? 1 : -1;
                int n = module.inputs()[gate].length;
                // Both trends are the root's, so their product is that of the gate in the variable.
                above[literal] = gate < levels.length
                        ? builder.variable(levels[gate]) ^ literal & 1
                        : atLeast(
                                sign > 0 ? module.thresholds()[gate] : n - module.thresholds()[gate] + 1,
                                Arrays.stream(module.literalsBelow(literal))
                                        .map(input -> above[input])
                                        .toArray(),
                                v -> sign * trends[gate] * trendsByLevel[v],
                                tolerances[gate]);
                if (builder.size() > Math.max(TIDY, 2 * kept)) {
                    IntStream.range(0, 2 * gate)
                            .filter(l -> lastUses[l >> 1] < gate)
                            .forEach(l -> above[l] = BddBuilder.FALSE);
                    builder.keepOnly(above);
                    kept = builder.size();
                }
            }
            return above[goal];
        }

        private int atLeast(int k, int[] functions, IntUnaryOperator trend, double tolerance) {
            int n = functions.length;
            int[] reached = new int[k + 1];
            reached[0] = BddBuilder.TRUE;
            for (int taken = 1; taken <= n; taken++) {
                for (int j = Math.min(k, taken); j >= Math.max(1, k - (n - taken)); j--) {
                    int f = builder.or(builder.and(functions[n - taken], reached[j - 1]), reached[j]);
                    reached[j] = taken == 1 ? f : builder.coarsened(f, variables, trend, tolerance);
                }
            }
            return reached[k];
        }
    }
}
