package org.sojourn.model.resort.internal.independent;

import java.util.List;

/**
 * A reduced ordered decision diagram. Each node asks how many parts of one input are down, so it is a binary one where
 * the inputs are single units. Nodes are numbered so that children come before their parents.
 *
 * @param nodes from the number 2 on; the last is the root
 */
record DecisionDiagram(List<Members> inputs, List<Choice> nodes) implements Subsystem {
    static final int DOWN = 0;
    static final int UP = 1;

    /** A node: the index of its input, and its child for each number of down parts. */
    record Choice(int variable, List<Integer> children) {}

    @Override
    public PartChances chances(PartChances[] known) {
        double[][] all = new double[inputs.size()][];
        double[][] others = new double[inputs.size()][];
        for (int v = 0; v < all.length; v++) {
            all[v] = known[inputs.get(v).index()].downAmong(inputs.get(v).count());
            others[v] = known[inputs.get(v).index()].downAmong(inputs.get(v).count() - 1);
        }
        int size = nodes.size() + 2;
        double[] up = new double[size];
        double[] down = new double[size];
        double[] flow = new double[size];
        up[UP] = 1;
        down[DOWN] = 1;
        for (int n = 2; n < size; n++) {
            Choice node = nodes.get(n - 2);
            Members input = inputs.get(node.variable());
            for (int k = 0; k <= input.count(); k++) {
                int child = node.children().get(k);
                double p = all[node.variable()][k];
                up[n] += p * up[child];
                down[n] += p * down[child];
                flow[n] += p * flow[child];
                if (k < input.count()) {
                    // The chance that one more failure here is decisive, from the pair that cancels less.
                    int worse = node.children().get(k + 1);
                    double decisive = down[worse] < up[child] ? down[worse] - down[child] : up[child] - up[worse];
                    flow[n] += input.count()
                            * known[input.index()].flow()
                            * others[node.variable()][k]
                            * Math.max(decisive, 0);
                }
            }
        }
        return new PartChances(up[size - 1], down[size - 1], flow[size - 1]);
    }
}
