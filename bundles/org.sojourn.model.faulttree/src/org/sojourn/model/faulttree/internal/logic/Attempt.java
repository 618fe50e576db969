package org.sojourn.model.faulttree.internal.logic;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import org.sojourn.bdd.BddBuilder;
import org.sojourn.bdd.BddForest;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;

/** Builds the diagram of a module in one variable order, gate by gate. It can be stopped and taken up again. */
final class Attempt {
    /** Below this many nodes, collecting garbage is not worth the loss of the cached results. */
    private static final int TIDY = 1 << 21;

    private final Subformula module;
    private final int[] levels;
    private final BddBuilder builder;
    private final Progress progress;
    private final int[] edges;
    private final int[] lastUse;
    private int next;
    private int kept;
    private long allowance;
    private long stepsForThose;

    /**
     * @param flipped for each leaf, 1 if its variable is its negation
     * @param wanted the gates whose functions are kept, beside the root
     */
    Attempt(Subformula module, int[] levels, int[] flipped, int[] wanted, int maxNodes, Progress progress) {
        this.module = module;
        this.levels = levels;
        this.progress = progress;
        builder = new BddBuilder(maxNodes, Progress.silent(() -> steps() > allowance || progress.isCancelled()));
        edges = new int[module.size()];
        lastUse = module.lastUses();
        for (next = 0; next < module.leaves(); next++) {
            edges[next] = builder.variable(levels[next]) ^ flipped[next];
        }
        Arrays.stream(wanted).forEach(gate -> lastUse[gate] = Integer.MAX_VALUE);
    }

    /**
     * Works until it is done or cancelled, or has taken so many steps in all.
     *
     * @throws LimitException if there are too many nodes
     */
    void advance(long steps) {
        allowance = steps;
        while (!isDone()) {
            int before = builder.size();
            try {
                edges[next] =
                        builder.atLeast(module.thresholds()[next], Circuit.translate(module.inputs()[next], edges));
                next++;
                stepsForThose = steps();
                if (!isDone() && builder.size() > Math.max(TIDY, 2 * kept)) {
                    tidy();
                    progress.show("Building the decision diagram", (double) next / module.size());
                }
            } catch (CancellationException stopped) {
                return;
            } catch (LimitException full) {
                tidy();
                if (kept > 0.8 * before) {
                    throw full;
                }
            }
        }
    }

    boolean isDone() {
        return next == module.size();
    }

    int gatesDone() {
        return next - module.leaves();
    }

    /** The steps that the finished gates took. */
    long stepsForThose() {
        return stepsForThose;
    }

    long steps() {
        return builder.steps();
    }

    int[] levels() {
        return levels;
    }

    /** The diagrams of some literals of the root and the wanted gates. */
    BddForest forest(int[] literals) {
        return builder.buildAll(Circuit.translate(literals, edges));
    }

    private void tidy() {
        for (int i = 0; i < next; i++) {
            edges[i] = lastUse[i] < next ? BddBuilder.FALSE : edges[i];
        }
        builder.keepOnly(edges);
        kept = builder.size();
    }
}
