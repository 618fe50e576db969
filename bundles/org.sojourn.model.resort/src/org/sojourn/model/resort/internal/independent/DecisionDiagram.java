package org.sojourn.model.resort.internal.independent;

import java.util.List;
import org.sojourn.bdd.Bdd;
import org.sojourn.bdd.Importance;
import org.sojourn.stochastic.Chance;

/**
 * A part whose members are linked by shared or pooled units.
 *
 * @param inputs one for each variable, which is true while that unit or module is down
 * @param down true while the part is down
 */
record DecisionDiagram(List<Members> inputs, Bdd down) implements Subsystem {
    static final int MAX_NODES = 500_000;

    /** The part goes down when a variable does while it is decisive, the chance of which is Birnbaum's importance. */
    @Override
    public PartChances chances(PartChances[] known) {
        Chance[] variables = inputs.stream()
                .map(input -> Chance.of(known[input.index()].down(), known[input.index()].up()))
                .toArray(Chance[]::new);
        Importance[] importance = down.importance(variables);
        double flow = 0;
        for (int v = 0; v < importance.length; v++) {
            flow += importance[v].birnbaum() * known[inputs.get(v).index()].flow();
        }
        Chance whole = down.probability(variables);
        return new PartChances(whole.complement(), whole.value(), flow);
    }
}
