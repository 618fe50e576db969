package org.sojourn.bdd;

import java.util.Arrays;
import org.sojourn.stochastic.Chance;

/**
 * Several functions whose diagrams share their nodes. It is immutable.
 *
 * @since 1.1
 */
public final class BddForest {
    private final int[] nodes;
    private final int[] roots;

    BddForest(int[] nodes, int[] roots) {
        this.nodes = nodes;
        this.roots = roots;
    }

    /** One of the functions, by its place in {@link BddBuilder#buildAll}. */
    public Bdd root(int index) {
        return new Bdd(nodes, roots[index]);
    }

    /** The {@linkplain Bdd#probability probability} of each function, from one pass. */
    public Chance[] probabilities(Chance[] variables) {
        double[] of = Bdd.edgeProbabilities(nodes, nodes.length / 3, variables);
        return Arrays.stream(roots)
                .mapToObj(root -> Chance.of(of[root], of[root ^ 1]))
                .toArray(Chance[]::new);
    }
}
