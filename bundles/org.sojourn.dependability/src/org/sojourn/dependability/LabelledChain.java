package org.sojourn.dependability;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.sojourn.core.result.Diagram;
import org.sojourn.core.text.Numbers;
import org.sojourn.markov.Chain;

/**
 * A chain with all that its measures need.
 *
 * @param initial the probability of each state at time 0
 * @param down the states in which the system does not work; empty if the study does not say
 * @param rewards for each reward, the rate at which each state earns it
 */
public record LabelledChain(
        Chain chain,
        IntFunction<String> names,
        double[] initial,
        Optional<BitSet> down,
        Map<String, double[]> rewards) {
    private static final int MOST_DRAWN_STATES = 24;
    private static final int MOST_DRAWN_TRANSITIONS = 72;

    /** A chain that starts in state 0 and has no rewards. */
    public static LabelledChain of(Chain chain, IntFunction<String> names, BitSet down) {
        double[] initial = new double[chain.states()];
        initial[0] = 1;
        return new LabelledChain(chain, names, initial, Optional.of(down), Map.of());
    }

    public boolean isDown(int state) {
        return down.isPresent() && down.get().get(state);
    }

    /** The state diagram, if the chain is small enough to read as one. */
    public Optional<Diagram> diagram() {
        if (chain.states() > MOST_DRAWN_STATES || chain.transitions() > MOST_DRAWN_TRANSITIONS) {
            return Optional.empty();
        }
        List<Diagram.Vertex> vertices = new ArrayList<>();
        List<Diagram.Edge> edges = new ArrayList<>();
        for (int s = 0; s < chain.states(); s++) {
            vertices.add(new Diagram.Vertex(names.apply(s), isDown(s), initial[s] > 0));
            for (int k = chain.begin(s); k < chain.end(s); k++) {
                edges.add(new Diagram.Edge(s, chain.target(k), Numbers.format(chain.rate(k), 3)));
            }
        }
        return Optional.of(new Diagram.Graph("state-diagram", "State diagram", vertices, edges));
    }
}
