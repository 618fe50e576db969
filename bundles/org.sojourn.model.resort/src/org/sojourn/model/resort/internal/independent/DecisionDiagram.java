package org.sojourn.model.resort.internal.independent;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sojourn.bdd.Bdd;
import org.sojourn.bdd.CutSets;
import org.sojourn.bdd.Importance;
import org.sojourn.core.Progress;
import org.sojourn.stochastic.Chance;

/**
 * A part whose members are linked by shared or pooled units.
 *
 * @param inputs one for each variable, which is true while that unit or module is down
 * @param down true while the part is down
 */
record DecisionDiagram(List<Members> inputs, Bdd down) implements Subsystem {
    static final int MAX_NODES = 500_000;
    private static final int MOST_CUTS = 2_000;

    /** The part goes down when a variable does while it is decisive, the chance of which is Birnbaum's importance. */
    @Override
    public PartChances chances(PartChances[] known, double t) {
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

    @Override
    public CauseWeights causes(IntFunction<CauseWeights> ofInput, Progress progress) {
        double[] weights = inputs.stream()
                .mapToDouble(input -> ofInput.apply(input.index()).total())
                .toArray();
        CutSets cuts = down.minimalCutSets(variable -> true, MAX_NODES, progress);
        CauseWeights sum = CauseWeights.NONE;
        for (int[] cut : cuts.likeliest(weights, MOST_CUTS)) {
            sum = sum.or(IntStream.of(cut)
                    .mapToObj(variable -> ofInput.apply(inputs.get(variable).index()))
                    .reduce(CauseWeights.CERTAIN, CauseWeights::and));
        }
        return new CauseWeights(sum.likeliest(), cuts.sum(weights));
    }
}
