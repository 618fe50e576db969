package org.sojourn.bdd;

import java.util.function.IntPredicate;
import org.sojourn.core.Progress;
import org.sojourn.stochastic.Chance;

/**
 * A Boolean function of independent events, as a binary decision diagram. It is immutable. The arrays that its methods
 * take have an entry for each variable, by its number.
 *
 * @since 1.1
 */
public final class Bdd {
    private final int[] nodes;
    private final int root;

    Bdd(int[] nodes, int root) {
        this.nodes = nodes;
        this.root = root;
    }

    /** The number of nodes that a pass visits, with the terminal. */
    public int size() {
        return (root >> 1) + 1;
    }

    /** That the function is true, and that it is false. Each is a sum of positive terms, so it keeps its digits. */
    public Chance probability(Chance[] variables) {
        double[] of = edgeProbabilities(nodes, size(), variables);
        return Chance.of(of[root], of[root ^ 1]);
    }

    /** The importance of every variable, from one pass up the diagram and one down. */
    public Importance[] importance(Chance[] variables) {
        return new ImportancePass(nodes, root, variables).run();
    }

    /**
     * The minimal sets of variables that make the function true while all others are false.
     *
     * @param monotone the variables whose becoming true is known never to make the function false. Naming them only
     *     saves time; naming others gives sets that are not minimal.
     * @param maxNodes more than these throw {@link org.sojourn.core.LimitException}
     */
    public CutSets minimalCutSets(IntPredicate monotone, int maxNodes, Progress progress) {
        return new CutSetBuilder(nodes, size(), monotone, maxNodes, progress).build(root);
    }

    static double[] edgeProbabilities(int[] nodes, int size, Chance[] variables) {
        double[] of = new double[2 * size];
        of[BddBuilder.TRUE] = 1;
        for (int n = 1; n < size; n++) {
            Chance chance = variables[nodes[3 * n]];
            int low = nodes[3 * n + 1];
            int high = nodes[3 * n + 2];
            of[2 * n] = chance.value() * of[high] + chance.complement() * of[low];
            of[2 * n + 1] = chance.value() * of[high ^ 1] + chance.complement() * of[low ^ 1];
        }
        return of;
    }
}
