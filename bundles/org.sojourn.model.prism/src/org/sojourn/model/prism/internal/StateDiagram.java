package org.sojourn.model.prism.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.sojourn.core.Progress;
import org.sojourn.core.result.Diagram;
import org.sojourn.core.text.Numbers;
import org.sojourn.markov.Chain;
import org.sojourn.model.prism.internal.check.Term;
import org.sojourn.model.prism.internal.check.Variable;
import org.sojourn.model.prism.internal.explore.StateSpace;

/** The picture of a small chain. */
final class StateDiagram {
    private static final int MAX_STATES = 24;
    private static final int MAX_TRANSITIONS = 80;

    /** Longer names of states give only the values, and the title names the variables. */
    private static final int MAX_LABEL = 24;

    private StateDiagram() {}

    /** The diagram if the chain is small enough. States where {@code down} holds are drawn as failures. */
    static Optional<Diagram> of(StateSpace space, Optional<Term> down) {
        Chain chain = space.chain();
        if (chain.states() > MAX_STATES || chain.transitions() > MAX_TRANSITIONS) {
            return Optional.empty();
        }
        BitSet failed = down.filter(term -> !term.isDerived())
                .map(term -> space.satisfying(term, Progress.NONE))
                .orElseGet(BitSet::new);
        boolean named = space.describe(StateSpace.INITIAL).length() <= MAX_LABEL;
        List<Diagram.Vertex> vertices = new ArrayList<>();
        List<Diagram.Edge> edges = new ArrayList<>();
        for (int s = 0; s < chain.states(); s++) {
            int state = s;
            String label = named ? space.describe(s) : tuple(space, v -> v.text(space.value(state, v)));
            vertices.add(new Diagram.Vertex(label, failed.get(s), s < space.initialStates()));
            for (int k = chain.begin(s); k < chain.end(s); k++) {
                edges.add(new Diagram.Edge(s, chain.target(k), Numbers.format(chain.rate(k), 3)));
            }
        }
        String title = named ? "States and rates" : "States " + tuple(space, Variable::name) + " and rates";
        return Optional.of(new Diagram.Graph("states", title, vertices, edges));
    }

    private static String tuple(StateSpace space, Function<Variable, String> text) {
        return space.variables().stream().map(text).collect(Collectors.joining(", ", "(", ")"));
    }
}
