package org.sojourn.model.faulttree.internal.logic;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sojourn.bdd.Bdd;
import org.sojourn.bdd.BddForest;
import org.sojourn.core.Progress;
import org.sojourn.stochastic.Chance;

/**
 * A module with its diagram. Its variables and its function are negated where need be, so that all are false while no
 * event has occurred. That lets minimal cut sets be put together from those of the modules.
 *
 * @param node the circuit's node of its root
 * @param leaves the circuit's node of each variable of the diagram
 * @param monotone the variables with which the function never falls
 * @param forest its function, and then those of the {@code watched} nodes
 */
record SolvedModule(int node, int[] leaves, BitSet monotone, BddForest forest, int[] watched) {
    /** @param flips for each node, 1 if it stands as its negation */
    static Optional<SolvedModule> of(Subformula module, int[] flips, BitSet watched, int maxNodes, Progress progress) {
        int[] nodes = module.nodes();
        int root = module.root();
        int[] flipped = Arrays.stream(nodes).map(node -> flips[node]).toArray();
        int[] wanted = IntStream.range(module.leaves(), root)
                .filter(gate -> watched.get(nodes[gate]))
                .toArray();
        return Race.run(
                        order -> new Attempt(module, order.levels(module), flipped, wanted, maxNodes, progress),
                        maxNodes,
                        progress)
                .map(winner -> {
                    int[] trends = module.trends();
                    int[] leaves = new int[module.leaves()];
                    BitSet monotone = new BitSet();
                    for (int leaf = 0; leaf < leaves.length; leaf++) {
                        leaves[winner.levels()[leaf]] = nodes[leaf];
                        monotone.set(winner.levels()[leaf], trends[leaf] == (flipped[leaf] == flipped[root] ? 1 : -1));
                    }
                    BddForest forest = winner.forest(IntStream.concat(IntStream.of(root), Arrays.stream(wanted))
                            .map(gate -> 2 * gate + flipped[gate])
                            .toArray());
                    return new SolvedModule(
                            nodes[root],
                            leaves,
                            monotone,
                            forest,
                            Arrays.stream(wanted).map(gate -> nodes[gate]).toArray());
                });
    }

    Bdd diagram() {
        return forest.root(0);
    }

    Chance[] variables(Chance[] byNode) {
        Chance[] variables = new Chance[leaves.length];
        Arrays.setAll(variables, v -> byNode[leaves[v]]);
        return variables;
    }
}
